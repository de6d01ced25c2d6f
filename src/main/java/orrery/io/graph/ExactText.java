package orrery.io.graph;

/**
 * A double as text that parses back to the same bits. Java 17's own way takes a tenth of a short
 * run's time, so coordinates of ordinary size get whole-number arithmetic instead.
 */
final class ExactText {
  private static final int SHORT_DIGITS = 15;
  private static final int ENOUGH_DIGITS = 17;
  private static final long[] TENS = new long[19];

  static {
    TENS[0] = 1;
    for (int power = 1; power < TENS.length; power++) {
      TENS[power] = 10 * TENS[power - 1];
    }
  }

  private ExactText() {}

  static String of(double value) {
    double size = Math.abs(value);
    if (!(size >= 0.01 && size < 1e7)) {
      return Double.toString(value);
    }
    int before = size < 0.1 ? -1 : 0;
    while (size >= TENS[Math.max(0, before)]) {
      before++;
    }
    int decimals = SHORT_DIGITS - before;
    long digits = Math.round(size * TENS[decimals]);
    // Both are exact doubles, so this division rounds as parsing would.
    if (digits / (double) TENS[decimals] != size) {
      decimals = ENOUGH_DIGITS - before;
      digits = roundedProduct(size, TENS[decimals]);
    }
    while (decimals > 1 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    // The leading 1 keeps the fraction's zeros, and then gives way to the point.
    StringBuilder text =
        new StringBuilder(24).append(value < 0 ? "-" : "").append(digits / TENS[decimals]);
    int point = text.length();
    text.append(TENS[decimals] + digits % TENS[decimals]).setCharAt(point, '.');
    return text.toString();
  }

  /** Exact, through the 128-bit product of the factor and the double's 53 bits. */
  private static long roundedProduct(double size, long factor) {
    int shift = 52 - Math.getExponent(size);
    long bits = (Double.doubleToRawLongBits(size) & ((1L << 52) - 1)) | (1L << 52);
    long low = bits * factor;
    long whole = (Math.multiplyHigh(bits, factor) << (Long.SIZE - shift)) | (low >>> shift);
    return whole + ((low >>> (shift - 1)) & 1);
  }
}
