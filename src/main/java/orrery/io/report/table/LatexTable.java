package orrery.io.report.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orrery.io.report.table.ReportTable.Cell;
import orrery.io.report.table.ReportTable.Heading;
import orrery.io.report.table.ReportTable.Tone;

/** A table as a {@code tabular} that needs no package, with its best values in bold. */
final class LatexTable {
  /** A hyphen that stands for a minus sign, and not one in an exponent or between two words. */
  private static final Pattern MINUS = Pattern.compile("(?<![\\w.])-(?=\\d)");

  private LatexTable() {}

  static String of(ReportTable table) {
    List<Heading> headings = table.headings();
    StringBuilder text = new StringBuilder("\\begin{tabular}{");
    headings.forEach(heading -> text.append(heading.isNumber() ? 'r' : 'l'));
    text.append("}\n\\hline\n")
        .append(row(headings.stream().map(heading -> LatexText.escape(heading.text()))))
        .append("\\hline\n");
    for (List<Cell> cells : table.rows()) {
      text.append(
          row(
              IntStream.range(0, cells.size())
                  .mapToObj(at -> markup(cells.get(at), headings.get(at)))));
    }
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String markup(Cell cell, Heading heading) {
    String text =
        LatexText.escape(
            heading.isNumber() ? MINUS.matcher(cell.text()).replaceAll("−") : cell.text());
    return cell.tone() == Tone.BEST ? "\\textbf{" + text + "}" : text;
  }
}
