package orrery.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Formats counts and rounded numbers for display. */
public final class Rounded {
  private Rounded() {}

  /** "1 node", "12,500 nodes". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A number to so many significant digits, without trailing zeros; a dash for NaN. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : (value > 0 ? "∞" : "−∞");
    }
    double magnitude = Math.abs(value);
    boolean plain = magnitude == 0 || (magnitude >= 1e-4 && magnitude < 1e7);
    int precision =
        plain && magnitude >= 1 ? Math.max(digits, (int) Math.log10(magnitude) + 1) : digits;
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(precision)).stripTrailingZeros();
    if (plain) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A number with this many decimals and grouped digits, or a hyphen if it is not known. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : "-";
  }
}
