package orrery.render;

/**
 * How much of a picture its edges would cover, from a sample of them. Edges that are thinner than a
 * pixel are widened so as to be seen, but only as far as leaves a dense graph transparent.
 *
 * @param length the edges' whole length inside the picture, in pixels
 * @param leastWidth the least width to draw an edge with, in pixels
 */
public record EdgeInk(double length, double leastWidth) {
  private static final int SAMPLE = 1000;
  private static final double COVER = 0.5;

  /** The pixel size is that of a screen's point in this picture's pixels. */
  public static EdgeInk of(Primitives shapes, Lens lens, double pixelSize) {
    Segments edges = shapes.edges();
    int sampled = Math.min(SAMPLE, edges.count());
    double sum = 0;
    for (int at = 0; at < sampled; at++) {
      // Steps of the golden ratio do not fall in with a grid's regular order of edges.
      int edge = sampled < SAMPLE ? at : (int) (at * 0.6180339887498949 % 1 * edges.count());
      Spot from = lens.project(shapes.points().get(edges.from(edge)));
      Spot to = lens.project(shapes.points().get(edges.to(edge)));
      if (from.isVisible() && to.isVisible()) {
        double dx = clamp(from.x(), lens.width()) - clamp(to.x(), lens.width());
        double dy = clamp(from.y(), lens.height()) - clamp(to.y(), lens.height());
        sum += Math.sqrt(dx * dx + dy * dy);
      }
    }
    double length = sampled == 0 ? 0 : sum * edges.count() / sampled;
    double across = 2 * shapes.extent().radius() * lens.scale();
    double area = 0.6 * Math.min(across, lens.width()) * Math.min(across, lens.height());
    return new EdgeInk(length, Math.min(0.9 * pixelSize, COVER * area / (length + 1)));
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(most, value));
  }
}
