package orrery.render.shape;

import orrery.graph.Point;

/** Cones near the ends of lines. The radius is that of the base. */
public final class Arrowheads extends ShapeTable {
  public static final double LENGTH_IN_RADII = 3;

  private final Points points;

  public Arrowheads(Points points) {
    super(3);
    this.points = points;
  }

  /** The index of the point that the arrow comes from. */
  public int source(int arrowhead) {
    return cell(arrowhead, 0);
  }

  /** The distance by which the tip stops short of the target. */
  public double gap(int arrowhead) {
    return length(arrowhead, 2);
  }

  /** The index of the point that the arrow aims at. */
  public int target(int arrowhead) {
    return cell(arrowhead, 1);
  }

  public Point tip(int arrowhead) {
    return pointBehindTip(arrowhead, 0);
  }

  /** The centre of the cone's base. */
  public Point base(int arrowhead) {
    return pointBehindTip(arrowhead, LENGTH_IN_RADII * radius(arrowhead));
  }

  /** The transform that puts {@link Solid#cone} in the arrowhead's place. */
  public SolidTransform transform(int arrowhead) {
    return SolidTransform.along(base(arrowhead), tip(arrowhead), radius(arrowhead));
  }

  /** Adds a cone on the line between two points, with its tip a gap short of the second. */
  public void add(int from, int to, double gap, double radius, int colour) {
    int row = addRow(radius, colour);
    setCell(row, 0, from);
    setCell(row, 1, to);
    setLength(row, 2, gap);
  }

  private Point pointBehindTip(int arrowhead, double distance) {
    Point end = points.get(target(arrowhead));
    Point back = points.get(source(arrowhead)).minus(end).unit();
    return end.plus(back.times(gap(arrowhead) + distance));
  }
}
