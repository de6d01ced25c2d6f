package orrery.ui.model.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import orrery.io.graph.table.CsvText;
import orrery.io.report.table.ReportTable;
import orrery.ui.common.Formats;

/** The answer to a {@link TableQuery}: for each row, the number of its node or edge. */
public final class TableRows {
  private final TableQuery query;
  private final List<GraphColumn> columns;
  private final int[] items;

  TableRows(TableQuery query, List<GraphColumn> columns, int[] items) {
    this.query = query;
    this.columns = columns;
    this.items = items;
  }

  public TableQuery query() {
    return query;
  }

  public List<GraphColumn> columns() {
    return columns;
  }

  public int size() {
    return items.length;
  }

  public int item(int row) {
    return items[row];
  }

  /** The headings and these rows, separated by tabs, with every digit of their numbers. */
  public String toText(BitSet rows) {
    StringBuilder text =
        new StringBuilder(CsvText.row(columns.stream().map(GraphColumn::title).toList(), '\t'));
    rows.stream()
        .forEach(
            row -> {
              List<@Nullable Object> cells = new ArrayList<>();
              columns.forEach(column -> cells.add(column.values().apply(items[row])));
              text.append(CsvText.row(cells, '\t'));
            });
    return text.toString();
  }

  /** Every row, in its order. */
  public ReportTable toReport() {
    return new ReportTable(
        columns.stream().map(it -> new ReportTable.Heading(it.title(), it.isNumeric())).toList(),
        Arrays.stream(items)
            .mapToObj(
                item ->
                    columns.stream()
                        .map(
                            it ->
                                new ReportTable.Cell(
                                    it.text(item),
                                    ReportTable.Tone.PLAIN,
                                    it.values().apply(item),
                                    false))
                        .toList())
            .toList());
  }

  /** Such as "12 of 77 nodes". */
  public String summary() {
    int all = query.subject().count(query.graph());
    return (all == size() ? "" : String.format(Locale.ROOT, "%,d of ", size()))
        + Formats.count(all, query.subject().noun());
  }
}
