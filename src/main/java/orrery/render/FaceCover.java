package orrery.render;

import java.util.Arrays;

/** Tells what a scene's faces hide. */
final class FaceCover {
  private final Triangles triangles;
  private final Lens lens;
  private final Spot[] spots;

  FaceCover(Primitives shapes, Lens lens) {
    this.lens = lens;
    triangles = shapes.triangles();
    spots = new Spot[triangles.count() == 0 ? 0 : shapes.placed().length()];
    Arrays.setAll(spots, point -> lens.project(shapes.points().get(point)));
  }

  /** Whether a face lies in front of the ball of this radius around a spot. */
  boolean hides(Spot spot, double radius) {
    double front = spot.depth() - (radius * spot.scale() + 1) * spot.scale() / lens.scale();
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      Spot a = spots[triangles.corner(triangle, 0)];
      Spot b = spots[triangles.corner(triangle, 1)];
      Spot c = spots[triangles.corner(triangle, 2)];
      double area = Spot.area(a, b, c);
      double shareA = Spot.area(spot, b, c) / area;
      double shareB = Spot.area(a, spot, c) / area;
      double shareC = 1 - shareA - shareB;
      boolean inside = shareA >= 0 && shareB >= 0 && shareC >= 0;
      if (inside
          && a.isVisible()
          && b.isVisible()
          && c.isVisible()
          && shareA * a.depth() + shareB * b.depth() + shareC * c.depth() < front) {
        return true;
      }
    }
    return false;
  }
}
