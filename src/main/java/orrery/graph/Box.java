package orrery.graph;

/** An axis-aligned box, given by its lowest and highest corners; it may be a single point. */
public record Box(Point min, Point max) {
  /** The middle of the box. */
  public Point centre() {
    return min.plus(max).times(0.5);
  }

  /** The lengths of the sides. */
  public Point size() {
    return max.minus(min);
  }
}
