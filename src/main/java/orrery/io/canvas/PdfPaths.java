package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Writes shapes as PDF's path operators. */
final class PdfPaths {
  private PdfPaths() {}

  /** The operators that build a shape's path, with coordinates to so many decimal places. */
  static String of(Shape shape, int places) {
    StringBuilder text = new StringBuilder();
    double[] to = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      if (kind == PathIterator.SEG_CLOSE) {
        text.append("h ");
        continue;
      }
      if (kind == PathIterator.SEG_QUADTO) {
        // PDF has only cubic curves.
        to =
            new double[] {
              (x + 2 * to[0]) / 3,
              (y + 2 * to[1]) / 3,
              (to[2] + 2 * to[0]) / 3,
              (to[3] + 2 * to[1]) / 3,
              to[2],
              to[3]
            };
      }
      boolean straight = kind == PathIterator.SEG_MOVETO || kind == PathIterator.SEG_LINETO;
      int count = straight ? 2 : 6;
      for (int at = 0; at < count; at++) {
        text.append(Decimals.of(to[at], places)).append(' ');
      }
      text.append(kind == PathIterator.SEG_MOVETO ? "m " : straight ? "l " : "c ");
      x = to[count - 2];
      y = to[count - 1];
    }
    return text.toString();
  }
}
