package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.List;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.plot.Figure.Caption;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.plot.Figure.Rect;
import orrery.io.report.plot.Figure.Stroke;
import orrery.render.style.Palette;

/** Places names beside the dots of a plot, so that they cover no dot and no other name. */
final class ScatterLabels {
  private static final double LINE = 13;
  private static final int PLACES = 42;

  private final PlotAxes axes;
  private final List<Rect> taken = new ArrayList<>();

  ScatterLabels(PlotAxes axes, List<Dot> dots) {
    this.axes = axes;
    dots.forEach(dot -> taken.add(new Rect(dot.x() - 4, dot.y() - 4, 8, 8, 0)));
  }

  /**
   * Takes the nearest free place beside the dot, with a line to it if that is far; else none.
   * Returns whether the name is shown in full.
   */
  boolean add(Dot dot, String name, int colour, List<Figure.Part> parts) {
    String shown = PlotText.elided(name, axes.width() / 2.2);
    double length = PlotText.width(shown);
    for (int step = 0; step < PLACES; step++) {
      int rows = (step / 2 + 1) / 2 * (step / 2 % 2 == 0 ? 1 : -1);
      boolean right = step % 2 == 0;
      double edge = dot.x() + (right ? 8 : -8);
      double y = dot.y() + rows * LINE;
      Rect box = new Rect(right ? edge : edge - length, y - LINE / 2, length, LINE, 0);
      boolean inside =
          box.x() >= axes.across().from()
              && box.x() + length <= axes.width()
              && y >= axes.up().to()
              && y + LINE / 2 <= axes.up().from();
      if (inside && taken.stream().noneMatch(other -> overlap(box, other))) {
        taken.add(box);
        if (rows != 0) {
          parts.add(
              new Stroke(dot.x(), dot.y(), edge, y, Figure.withOpacity(Palette.MISSING, 0.6), 0.8));
        }
        parts.add(new Caption(edge, y, shown, right ? Anchor.START : Anchor.END, colour));
        return shown.equals(name);
      }
    }
    return false;
  }

  private static boolean overlap(Rect a, Rect b) {
    return a.x() < b.x() + b.width()
        && b.x() < a.x() + a.width()
        && a.y() < b.y() + b.height()
        && b.y() < a.y() + a.height();
  }
}
