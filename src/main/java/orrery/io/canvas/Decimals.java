package orrery.io.canvas;

import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes numbers for SVG and PDF: in any locale, without an exponent or trailing zeros. */
final class Decimals {
  private Decimals() {}

  /** To a hundredth of a pixel. */
  static String of(double value) {
    return of(value, 2);
  }

  static String of(double value, int places) {
    long scaled = Math.round(value * Math.pow(10, places));
    return BigDecimal.valueOf(scaled, places).stripTrailingZeros().toPlainString();
  }

  /** The six numbers of a transform, in the order of both formats. */
  static String of(AffineTransform transform) {
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    return Arrays.stream(matrix).mapToObj(value -> of(value, 5)).collect(Collectors.joining(" "));
  }
}
