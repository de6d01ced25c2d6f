package orrery.io.report;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import orrery.io.canvas.Canvas;
import orrery.io.report.plot.Figure;
import orrery.render.annotation.Mark;

/** Draws a figure's parts, for every format. */
final class FigurePainter {
  /** From the middle of a line of text down to its baseline, in units of the font's size. */
  private static final double BASELINE = 0.35;

  private final Canvas canvas;
  private final int textColour;

  private FigurePainter(Canvas canvas, int textColour) {
    this.canvas = canvas;
    this.textColour = textColour;
  }

  static void draw(Figure figure, int textColour, Canvas canvas) {
    figure.parts().forEach(new FigurePainter(canvas, textColour)::draw);
  }

  private void draw(Figure.Part part) {
    if (part instanceof Figure.Stroke it) {
      canvas.stroke(
          new Line2D.Double(it.x1(), it.y1(), it.x2(), it.y2()),
          it.width(),
          Canvas.Cap.BUTT,
          paint(it.colour()));
    } else if (part instanceof Figure.Polyline it) {
      canvas.stroke(path(it), it.width(), Canvas.Cap.BUTT, paint(it.colour()));
    } else if (part instanceof Figure.UprightCaption it) {
      AffineTransform upright = AffineTransform.getTranslateInstance(it.x(), it.y());
      upright.quadrantRotate(-1);
      canvas.transformed(
          upright,
          () -> draw(new Figure.Caption(0, 0, it.text(), Figure.Anchor.MIDDLE, it.colour())));
    } else if (part instanceof Figure.Rect it) {
      canvas.fill(
          new Rectangle2D.Double(it.x(), it.y(), it.width(), it.height()), paint(it.colour()));
    } else if (part instanceof Figure.Dot it) {
      canvas.fill(Canvas.circle(it.x(), it.y(), it.radius()), paint(it.colour()));
    } else if (part instanceof Figure.Polygon it) {
      canvas.fill(
          Canvas.polygon(it.corners().stream().mapToDouble(Double::doubleValue).toArray()),
          paint(it.colour()));
    } else {
      Figure.Caption it = (Figure.Caption) part;
      canvas.text(
          new Mark.Text(
              it.text(),
              it.x(),
              it.y() + BASELINE * Figure.FONT_SIZE,
              Figure.FONT_SIZE,
              Mark.Anchor.valueOf(it.anchor().name()),
              paint(it.colour()),
              Canvas.NO_HALO));
    }
  }

  /** A canvas knows no dashes, so each is a piece of the path. */
  private static Path2D path(Figure.Polyline line) {
    double[] points = line.points().stream().mapToDouble(Double::doubleValue).toArray();
    if (line.dashes().isEmpty()) {
      return Canvas.polyline(points);
    }
    Path2D path = Canvas.polyline(points[0], points[1]);
    boolean inDash = true;
    double left = line.dashes().get(0);
    for (int at = 2; at < points.length; at += 2) {
      double dx = points[at] - points[at - 2];
      double dy = points[at + 1] - points[at - 1];
      double length = Math.sqrt(dx * dx + dy * dy);
      for (; left < length; left += line.dashes().get(inDash ? 0 : 1)) {
        double x = points[at - 2] + dx * left / length;
        double y = points[at - 1] + dy * left / length;
        if (inDash) {
          path.lineTo(x, y);
        } else {
          path.moveTo(x, y);
        }
        inDash = !inDash;
      }
      left -= length;
      if (inDash) {
        path.lineTo(points[at], points[at + 1]);
      }
    }
    return path;
  }

  private int paint(int colour) {
    return colour == Figure.TEXT_COLOUR ? textColour : colour;
  }
}
