package orrery.render;

import java.util.BitSet;
import java.util.stream.Stream;
import orrery.graph.Box;
import orrery.graph.Point;

/**
 * The space that a scene takes up.
 *
 * @param radius that of a ball around the box's centre that holds everything; always above 0
 * @param flatView the flat projection that loses nothing, or else the perspective one
 */
public record Extent(Box box, double radius, Projection flatView) {
  public Point centre() {
    return box.centre();
  }

  /** The space that holds both. */
  public Extent union(Extent other) {
    Points corners = new Points(4);
    Stream.of(box.min(), box.max(), other.box.min(), other.box.max()).forEach(corners::add);
    BitSet all = new BitSet();
    all.set(0, corners.count());
    Box both = of(corners, all).box;
    double reach =
        Math.max(
            radius + centre().minus(both.centre()).length(),
            other.radius + other.centre().minus(both.centre()).length());
    return new Extent(both, reach, flatView == other.flatView ? flatView : Projection.PERSPECTIVE);
  }

  /** Of the chosen points, which must be finite. */
  static Extent of(Points points, BitSet chosen) {
    int first = chosen.nextSetBit(0);
    Point start = first < 0 ? Point.ORIGIN : points.get(first);
    double[] low = {start.x(), start.y(), start.z()};
    double[] high = low.clone();
    for (int point = first; point >= 0; point = chosen.nextSetBit(point + 1)) {
      widen(low, high, 0, points.x(point));
      widen(low, high, 1, points.y(point));
      widen(low, high, 2, points.z(point));
    }
    Box box = new Box(new Point(low[0], low[1], low[2]), new Point(high[0], high[1], high[2]));
    Point centre = box.centre();
    double farthest = 0;
    for (int point = first; point >= 0; point = chosen.nextSetBit(point + 1)) {
      double dx = points.x(point) - centre.x();
      double dy = points.y(point) - centre.y();
      double dz = points.z(point) - centre.z();
      double square = dx * dx + dy * dy + dz * dz;
      farthest = square > farthest ? square : farthest;
    }
    double radius = Math.sqrt(farthest);
    return new Extent(box, radius > 1e-20 ? radius : 1, flatView(box.size()));
  }

  /** With room for a margin all round. */
  Extent padded(double margin) {
    Point pad = new Point(margin, margin, margin);
    return new Extent(
        new Box(box.min().minus(pad), box.max().plus(pad)), radius + margin, flatView);
  }

  private static void widen(double[] low, double[] high, int axis, double value) {
    if (value < low[axis]) {
      low[axis] = value;
    } else if (value > high[axis]) {
      high[axis] = value;
    }
  }

  private static Projection flatView(Point size) {
    double thin = 1e-9 * size.length();
    if (size.z() < thin) {
      return Projection.XY;
    }
    if (size.y() < thin) {
      return Projection.XZ;
    }
    return size.x() < thin ? Projection.YZ : Projection.PERSPECTIVE;
  }
}
