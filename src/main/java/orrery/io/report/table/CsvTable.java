package orrery.io.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import orrery.io.graph.table.CsvText;
import orrery.io.report.table.ReportTable.Cell;
import orrery.io.report.table.ReportTable.Heading;
import orrery.io.report.table.ReportTable.Tone;

/**
 * A table as CSV. Its numbers have all their digits and no mark, so that a spreadsheet can compute
 * with them. Marks go into last columns, which name the columns of a row's best and estimated
 * values.
 */
final class CsvTable {
  private record Mark(String title, Predicate<Cell> isOn) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark("Best", cell -> cell.tone() == Tone.BEST),
          new Mark("Estimated", Cell::isEstimate));

  private CsvTable() {}

  static String of(ReportTable table) {
    List<Mark> used =
        MARKS.stream()
            .filter(mark -> table.rows().stream().anyMatch(row -> row.stream().anyMatch(mark.isOn)))
            .toList();
    StringBuilder text =
        new StringBuilder(
            CsvText.row(
                Stream.concat(
                        table.headings().stream().map(CsvTable::title),
                        used.stream().map(Mark::title))
                    .toList()));
    for (List<Cell> row : table.rows()) {
      List<@Nullable Object> values = new ArrayList<>();
      row.forEach(cell -> values.add(cell.exact()));
      for (Mark mark : used) {
        values.add(
            IntStream.range(0, row.size())
                .filter(at -> mark.isOn.test(row.get(at)))
                .mapToObj(at -> table.headings().get(at).text())
                .collect(Collectors.joining("; ")));
      }
      values.replaceAll(CsvTable::plain);
      text.append(CsvText.row(values));
    }
    return text.toString();
  }

  /** Empty text needs no quotes here, and a number only the digits that tell it from all others. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Double real) {
      return Math.abs(real) < 1e15 && real == Math.rint(real)
          ? Long.toString(real.longValue())
          : real.toString();
    }
    return "".equals(value) ? null : value;
  }

  private static String title(Heading heading) {
    return heading.text() + (heading.unit().isEmpty() ? "" : " (" + heading.unit() + ")");
  }
}
