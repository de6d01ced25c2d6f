package orrery.io.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import orrery.io.Rounded;

/**
 * A table of formatted text, which the terminal, the report and the window all show.
 *
 * @param headings those of number columns are right-aligned
 */
public record ReportTable(List<Heading> headings, List<List<Cell>> rows) {
  /**
   * A column's title.
   *
   * @param unit that of the cells' exact values, where their text shows one; otherwise empty
   */
  public record Heading(String text, boolean isNumber, String unit) {
    public Heading(String text, boolean isNumber) {
      this(text, isNumber, "");
    }
  }

  /**
   * One entry.
   *
   * @param exact what a CSV file gets: a number with all its digits, text, or null for no value
   * @param isEstimate whether it was measured on a sample
   */
  public record Cell(String text, Tone tone, @Nullable Object exact, boolean isEstimate) {
    public Cell(String text, Tone tone) {
      this(text, tone, text, false);
    }

    /** The same, marked as the best of its row if it is. */
    public Cell bestIf(boolean isBest) {
      return isBest ? new Cell(text, Tone.BEST, exact, isEstimate) : this;
    }
  }

  /** How a cell is highlighted. */
  public enum Tone {
    PLAIN,
    QUIET,
    GOOD,
    BAD,
    /** The best value of its row. */
    BEST
  }

  /** The first {@code textColumns} columns hold text, and the others numbers. */
  public static List<Heading> headings(int textColumns, List<String> titles) {
    return IntStream.range(0, titles.size())
        .mapToObj(at -> new Heading(titles.get(at), at >= textColumns))
        .toList();
  }

  public static Cell text(Object text) {
    return new Cell(text.toString(), Tone.PLAIN);
  }

  public static Cell number(double value, boolean sampled) {
    return number(value, sampled, 4);
  }

  /** A number that is shown to so many significant digits. */
  public static Cell number(double value, boolean sampled, int digits) {
    boolean estimate = sampled && Double.isFinite(value);
    return new Cell(
        (estimate ? "≈" : "") + Rounded.text(value, digits), Tone.PLAIN, exact(value), estimate);
  }

  /** A number that is shown as this text. */
  public static Cell number(double value, String text) {
    return new Cell(text, Tone.PLAIN, exact(value), false);
  }

  private static @Nullable Object exact(double value) {
    return Double.isNaN(value) ? null : value;
  }

  /** The same table, with another title for a column. */
  public ReportTable retitled(String title, String newTitle) {
    return withHeading(title, it -> new Heading(newTitle, it.isNumber(), it.unit()));
  }

  /** The same table, in which the exact values under this title have a unit. */
  public ReportTable withUnit(String title, String unit) {
    return withHeading(title, it -> new Heading(title, it.isNumber(), unit));
  }

  private ReportTable withHeading(String title, UnaryOperator<Heading> change) {
    return new ReportTable(
        headings.stream().map(it -> it.text().equals(title) ? change.apply(it) : it).toList(),
        rows);
  }

  /** A count of problems, highlighted unless it is 0. */
  public static Cell problemCount(long count) {
    return new Cell(Long.toString(count), count == 0 ? Tone.QUIET : Tone.BAD);
  }

  /** Aligned plain text, a line a row, with a star at the best values. */
  public List<String> lines() {
    List<List<String>> texts = new ArrayList<>();
    texts.add(headings.stream().map(Heading::text).toList());
    rows.forEach(
        row ->
            texts.add(
                row.stream().map(it -> (it.tone() == Tone.BEST ? "* " : "") + it.text()).toList()));
    List<StringBuilder> lines = texts.stream().map(row -> new StringBuilder()).toList();
    for (int at = 0; at < headings.size(); at++) {
      int column = at;
      int width = texts.stream().mapToInt(row -> row.get(column).length()).max().orElse(1);
      String format = (headings.get(at).isNumber() ? "%" : "%-") + width + "s  ";
      for (int row = 0; row < texts.size(); row++) {
        lines.get(row).append(String.format(format, texts.get(row).get(at)));
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }
}
