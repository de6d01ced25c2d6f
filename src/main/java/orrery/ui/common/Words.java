package orrery.ui.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import orrery.graph.InputException;

/** Numbers and names as the window shows them. */
public final class Words {
  private Words() {}

  /** A number to so many significant digits, without trailing zeros; a dash for NaN. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : (value > 0 ? "∞" : "−∞");
    }
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= 1e-4 && size < 1e7);
    int kept = plain && size >= 1 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(kept)).stripTrailingZeros();
    if (plain) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** "1 node", "12,500 nodes". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** "38 ms", "2.4 s". */
  public static String duration(double seconds) {
    return seconds < 1 ? Math.round(seconds * 1000) + " ms" : number(seconds, 3) + " s";
  }

  /** An id or a constant's name as words: "file-scaled" gives "File scaled". */
  public static String sentence(String id) {
    String words = id.replace('-', ' ').replace('_', ' ').toLowerCase(Locale.ROOT);
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** One line for the user about anything that was thrown. */
  public static String problem(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Memory ran out. Delete some runs, or give Java more with -Xmx, such as -Xmx8g.";
    }
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : failure.toString().replaceAll("\\R", " ");
  }
}
