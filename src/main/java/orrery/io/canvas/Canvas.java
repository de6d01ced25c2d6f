package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import orrery.render.annotation.Mark;

/**
 * Something to draw on, back to front. Lengths are in pixels, y runs down, and colours are ARGB.
 */
public interface Canvas {
  /** The halo colour of a text that has none. */
  int NO_HALO = 0;

  /** The shape of a line's ends. Its corners are always round. */
  enum Cap {
    BUTT,
    ROUND
  }

  void fill(Shape shape, int colour);

  void stroke(Shape shape, double width, Cap cap, int colour);

  void text(Mark.Text text);

  /** A label of several lines. */
  default void text(Mark.Wrapped label) {
    label.lines().forEach(this::text);
  }

  /** Transforms whatever the drawing draws on this canvas. */
  void transformed(AffineTransform transform, Runnable drawing);

  static int withOpacity(int colour, double opacity) {
    return (int) Math.round(255 * opacity) << 24 | (colour & 0xFFFFFF);
  }

  static Ellipse2D circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** An open path, given by the x and y of each point in turn. */
  static Path2D polyline(double... coordinates) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, coordinates.length / 2 + 1);
    for (int at = 0; at < coordinates.length; at += 2) {
      if (at == 0) {
        path.moveTo(coordinates[0], coordinates[1]);
      } else {
        path.lineTo(coordinates[at], coordinates[at + 1]);
      }
    }
    return path;
  }

  /** The same, closed. */
  static Path2D polygon(double... coordinates) {
    Path2D path = polyline(coordinates);
    if (coordinates.length > 0) {
      path.closePath();
    }
    return path;
  }
}
