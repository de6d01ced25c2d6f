package orrery.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Two columns of plain text: a heading, and words that wrap beside it. */
public final class TwoColumnText {
  private static final int WIDTH = 100;

  /** Room for the longest id of a built-in metric. */
  private static final int NAME_WIDTH = 25;

  private TwoColumnText() {}

  /** A name and its value, aligned with those of other rows. */
  public static String row(String name, Object value) {
    return name + " ".repeat(Math.max(1, NAME_WIDTH - name.length())) + value;
  }

  /** The text starts at the given column, or under a heading that reaches into it. */
  public static List<String> wrapped(String heading, int column, String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(heading);
    boolean full = heading.length() >= column;
    for (String word : text.strip().split(" +", -1)) {
      if (full || (line.length() > column && line.length() + 1 + word.length() > WIDTH)) {
        lines.add(line.toString());
        line.setLength(0);
        full = false;
      }
      line.append(" ".repeat(Math.max(1, column - line.length()))).append(word);
    }
    lines.add(line.toString().stripTrailing());
    return lines;
  }

  /** Text wrapped to the width of the help, without an indent. */
  public static List<String> paragraph(String text) {
    return wrapped("", 0, text).stream().map(String::strip).toList();
  }
}
