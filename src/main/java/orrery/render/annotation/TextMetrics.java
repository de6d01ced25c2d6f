package orrery.render.annotation;

/** Truncates text and estimates its width without a font, so that all outputs place it alike. */
final class TextMetrics {
  private static final int MAX_LENGTH = 36;

  private TextMetrics() {}

  /** The text on one line. A long one loses its middle, as names tend to differ at their ends. */
  static String oneLine(String text) {
    int[] letters = printable(text).replace('\n', ' ').codePoints().toArray();
    if (letters.length <= MAX_LENGTH) {
      return new String(letters, 0, letters.length);
    }
    int half = MAX_LENGTH / 2;
    return new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }

  /** The text on one line, less as much of its middle as it takes to fit a width. */
  static String fitted(String text, double size, double maxWidth) {
    String line = printable(text).replace('\n', ' ');
    int[] letters = line.codePoints().toArray();
    int kept = (int) Math.min(letters.length, 3 * maxWidth / size);
    while (width(line, size) > maxWidth && --kept >= 0) {
      line =
          new String(letters, 0, kept - kept / 2)
              + "…"
              + new String(letters, letters.length - kept / 2, kept / 2);
    }
    return line;
  }

  /** The text with blanks for its control characters, other than line breaks. */
  static String printable(String text) {
    StringBuilder kept = new StringBuilder();
    for (int codePoint : text.replace("\r\n", "\n").codePoints().toArray()) {
      boolean unprintable =
          (Character.isISOControl(codePoint) && codePoint != '\n')
              || Character.getType(codePoint) == Character.SURROGATE
              || (codePoint & 0xFFFE) == 0xFFFE;
      kept.appendCodePoint(unprintable ? ' ' : codePoint);
    }
    return kept.toString().strip();
  }

  /** An upper estimate of the width in common sans-serif fonts. */
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(TextMetrics::width).sum();
  }

  private static double width(int codePoint) {
    if (codePoint >= 0x2E80 || "mwMW@%…".indexOf(codePoint) >= 0) {
      return 1;
    }
    if ("iljtfrI.,:;'!|() -".indexOf(codePoint) >= 0) {
      return 0.36;
    }
    return Character.isUpperCase(codePoint) ? 0.72 : 0.63;
  }
}
