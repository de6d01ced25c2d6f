package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * Fits text into a plot. An SVG file is set in its reader's font, so widths are estimated for a
 * wide one, DejaVu Sans.
 */
final class PlotText {
  static final double LINE = 16;

  private PlotText() {}

  static double width(String text) {
    return Figure.FONT_SIZE * text.codePoints().mapToDouble(PlotText::ems).sum();
  }

  static double widest(List<String> texts) {
    return texts.stream().mapToDouble(PlotText::width).max().orElse(0);
  }

  /** Shortens text by an ellipsis in the middle, as variants' names differ at their two ends. */
  static String elided(String text, double room) {
    int[] letters = text.codePoints().toArray();
    String shown = text;
    for (int kept = (int) Math.min(letters.length - 1, room);
        kept >= 2 && width(shown) > room;
        kept--) {
      int tail = kept - kept / 2;
      shown =
          new String(letters, 0, kept / 2) + "…" + new String(letters, letters.length - tail, tail);
    }
    return shown;
  }

  /** Breaks text into lines, at spaces or after commas where it can. */
  static List<String> wrapped(String text, double room) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("\\R|\\p{Cntrl}", " ").strip();
    while (width(rest) > room) {
      int end = rest.offsetByCodePoints(0, 1);
      while (width(rest.substring(0, Math.min(rest.length(), end + 1))) <= room) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int gap = Math.max(rest.lastIndexOf(' ', end), rest.lastIndexOf(',', end - 1) + 1);
      end = gap > 0 ? gap : end;
      lines.add(rest.substring(0, end).strip());
      rest = rest.substring(end).strip();
    }
    lines.add(rest);
    return lines;
  }

  private static double ems(int letter) {
    if (" ijlIJ.,:;'|/\\".indexOf(letter) >= 0) {
      return 0.34;
    }
    if ("ftr()[]-!".indexOf(letter) >= 0) {
      return 0.42;
    }
    if ("mMW@%…—".indexOf(letter) >= 0 || letter >= 0x2E80) {
      return 1;
    }
    return letter != 'w' && (Character.isLowerCase(letter) || Character.isDigit(letter))
        ? 0.64
        : 0.82;
  }
}
