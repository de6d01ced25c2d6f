package orrery.io.report.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import orrery.io.report.table.ReportTable.Cell;
import orrery.io.report.table.ReportTable.Heading;
import orrery.io.report.table.ReportTable.Tone;

/** A table in GitHub's Markdown, written row by row, so that a benchmark can print as it goes. */
public final class MarkdownTable {
  /**
   * What could begin markup, mathematics or an entity, and what would make a link of an address.
   */
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\|*_`<>\\[\\]~&$#]|:(?=//)|(?<=www)\\.", Pattern.CASE_INSENSITIVE);

  /** One long cell does not widen every row. */
  private static final int MAX_PADDED_WIDTH = 40;

  private final Consumer<String> out;
  private final List<Heading> headings;
  private final int[] widths;

  private MarkdownTable(Consumer<String> out, List<Heading> headings, int[] widths) {
    this.out = out;
    this.headings = headings;
    this.widths = widths;
    row(headings.stream().map(Heading::text).toList());
    StringBuilder rule = new StringBuilder("|");
    for (int column = 0; column < widths.length; column++) {
      rule.append("-".repeat(widths[column] + 1))
          .append(headings.get(column).isNumber() ? ":|" : "-|");
    }
    out.accept(rule.toString());
  }

  /** Prints an empty line and the header. The first column is text, and at least this wide. */
  public static MarkdownTable begin(Consumer<String> out, int firstWidth, List<String> header) {
    int[] widths = header.stream().mapToInt(name -> Math.max(7, name.length())).toArray();
    widths[0] = Math.max(widths[0], firstWidth);
    out.accept("");
    return new MarkdownTable(out, ReportTable.headings(1, header), widths);
  }

  /** The whole table, with its best values in bold. */
  static String of(ReportTable table) {
    List<List<String>> rows =
        table.rows().stream().map(row -> row.stream().map(MarkdownTable::markup).toList()).toList();
    int[] widths = new int[table.headings().size()];
    for (int at = 0; at < widths.length; at++) {
      int column = at;
      int longest = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      widths[at] =
          Math.max(
              2,
              Math.min(
                  MAX_PADDED_WIDTH,
                  Math.max(longest, escape(table.headings().get(at).text()).length())));
    }
    StringBuilder text = new StringBuilder();
    MarkdownTable writer =
        new MarkdownTable(line -> text.append(line).append('\n'), table.headings(), widths);
    rows.forEach(writer::print);
    return text.toString();
  }

  /** Text that shows as it is, in a cell or after the start of a line. */
  static String escape(String text) {
    return SPECIAL
        .matcher(text)
        .replaceAll("\\\\$0")
        .replaceAll("\\R", "<br>")
        .replaceAll("\\p{Cntrl}", " ");
  }

  /** Prints a row of plain text. */
  public void row(List<String> cells) {
    print(cells.stream().map(MarkdownTable::escape).toList());
  }

  private static String markup(Cell cell) {
    return cell.tone() == Tone.BEST ? "**" + escape(cell.text()) + "**" : escape(cell.text());
  }

  private void print(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
      line.append(' ')
          .append(headings.get(column).isNumber() ? padding + cell : cell + padding)
          .append(" |");
    }
    out.accept(line.toString());
  }
}
