package orrery.render;

import java.util.List;
import java.util.stream.IntStream;
import orrery.graph.Point;

/** Finds the perspective camera that shows a scene best. */
final class Framing {
  private static final int SAMPLED_NODES = 500;

  /** The usual direction is kept while it shows this share of the most that any would. */
  private static final double GOOD_ENOUGH = 0.72;

  /** Fewer points than this have no shape to fit closely. */
  private static final int FEWEST_POINTS = 3;

  private Framing() {}

  /** The usual direction, unless that would show a flattish layout edge-on. z stays upright. */
  static Camera clearest(Primitives shapes) {
    int[] placed = shapes.placed().stream().toArray();
    int count = Math.min(SAMPLED_NODES, placed.length);
    List<Point> sample =
        IntStream.range(0, count)
            .mapToObj(at -> shapes.points().get(placed[(int) ((long) at * placed.length / count)]))
            .map(point -> point.minus(shapes.extent().centre()).times(1 / shapes.extent().radius()))
            .toList();
    Camera best = Camera.HOME;
    double most = spread(sample, best) / GOOD_ENOUGH;
    for (int down = 0; down <= 30 && shapes.blocks().isEmpty(); down += 15) {
      for (int left = 0; left < 360; left += 30) {
        Camera camera = Camera.HOME.orbited(Math.toRadians(left), Math.toRadians(down));
        double spread = spread(sample, camera);
        if (spread > most + 1e-6) {
          most = spread;
          best = camera;
        }
      }
    }
    return best;
  }

  /** The area that the points take up in a picture: the root of their covariance's determinant. */
  private static double spread(List<Point> points, Camera camera) {
    Point mean = points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / points.size());
    double across = 0;
    double upward = 0;
    double both = 0;
    for (Point point : points) {
      double x = point.minus(mean).dot(camera.right());
      double y = point.minus(mean).dot(camera.up());
      across += x * x;
      upward += y * y;
      both += x * y;
    }
    return Math.sqrt(Math.max(0, across * upward - both * both)) / points.size();
  }

  /** Moves in until the scene fills the picture. The loose camera must show the whole scene. */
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
