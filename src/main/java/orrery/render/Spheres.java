package orrery.render;

/** Balls around {@link Points}. */
public final class Spheres extends ShapeTable {
  Spheres() {
    super(1);
  }

  /** The index of the point in the middle. */
  public int centre(int sphere) {
    return cell(sphere, 0);
  }

  void add(int centre, double radius, int colour) {
    setCell(addRow(radius, colour), 0, centre);
  }
}
