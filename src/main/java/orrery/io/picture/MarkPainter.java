package orrery.io.picture;

import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import orrery.io.canvas.Canvas;
import orrery.render.annotation.Mark;

/** Draws marks, for every format. */
final class MarkPainter {
  private MarkPainter() {}

  static void draw(List<Mark> marks, Canvas canvas) {
    marks.forEach(mark -> draw(mark, canvas));
  }

  private static void draw(Mark mark, Canvas canvas) {
    if (mark instanceof Mark.Disc disc) {
      canvas.fill(Canvas.circle(disc.x(), disc.y(), disc.radius()), opaque(disc.colour()));
    } else if (mark instanceof Mark.Ring ring) {
      canvas.stroke(
          Canvas.circle(ring.x(), ring.y(), ring.radius()),
          ring.width(),
          Canvas.Cap.BUTT,
          opaque(ring.colour()));
    } else if (mark instanceof Mark.Line line) {
      canvas.stroke(
          new Line2D.Double(line.fromX(), line.fromY(), line.toX(), line.toY()),
          line.width(),
          Canvas.Cap.ROUND,
          opaque(line.colour()));
    } else if (mark instanceof Mark.Panel panel) {
      double arc = 2 * panel.cornerRadius();
      canvas.fill(
          new RoundRectangle2D.Double(
              panel.x(), panel.y(), panel.width(), panel.height(), arc, arc),
          Canvas.withOpacity(panel.colour(), Mark.Panel.OPACITY));
    } else if (mark instanceof Mark.Wrapped label) {
      canvas.text(label);
    } else if (mark instanceof Mark.Text text) {
      canvas.text(text);
    }
  }

  /** In a scene's colours, the alpha channel also tells how a shape is lit. */
  static int opaque(int colour) {
    return Canvas.withOpacity(colour, 1);
  }
}
