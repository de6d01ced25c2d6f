package orrery.render;

import orrery.graph.Point;

/** Moves a perspective camera in until the scene fills the picture. */
final class Framing {
  /** Fewer points than this have no shape to fit closely. */
  private static final int FEWEST_POINTS = 3;

  private Framing() {}

  /** The loose camera must show the whole scene. */
  static Camera tightened(Camera loose, Primitives shapes, double width, double height) {
    double shorter = Math.min(width, height);
    double slopeX = width / shorter / Camera.EYE_DISTANCE / Camera.MARGIN;
    double slopeY = height / shorter / Camera.EYE_DISTANCE / Camera.MARGIN;
    Fit across = fit(loose, loose.right(), slopeX, shapes);
    Fit upward = fit(loose, loose.up(), slopeY, shapes);
    double distance = Math.max(across.distance, upward.distance);
    // Nothing may come nearer to the eye than the lens shows.
    distance = Math.max(distance, shapes.extent().radius() / (1 - Lens.NEAR));
    Point shift = loose.right().times(across.shift).plus(loose.up().times(upward.shift));
    return shapes.placed().cardinality() < FEWEST_POINTS
        ? loose
        : loose.aimedAt(loose.target().plus(shift), distance / Camera.EYE_DISTANCE);
  }

  private record Fit(double shift, double distance) {}

  /**
   * Pushes two opposite sides of the viewing pyramid against the scene; the eye is where they meet.
   */
  private static Fit fit(Camera camera, Point side, double slope, Primitives shapes) {
    Extent extent = shapes.extent();
    Point forward = camera.forward();
    double high = Double.NEGATIVE_INFINITY;
    double low = Double.POSITIVE_INFINITY;
    for (int point = 0; point < shapes.points().count(); point++) {
      Point offset = shapes.points().get(point).minus(camera.target());
      if (offset.length() <= extent.radius()) {
        double along = offset.dot(side);
        double slack = slope * offset.dot(forward) - shapes.nodeRadius(point);
        high = Math.max(high, along - slack);
        low = Math.min(low, along + slack);
      }
    }
    return new Fit((high + low) / 2, (high - low) / (2 * slope));
  }
}
