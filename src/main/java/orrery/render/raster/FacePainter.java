package orrery.render.raster;

import orrery.render.Triangles;

/** Draws the triangles of surfaces. */
final class FacePainter implements Painter {
  private final Stage stage;
  private final Triangles triangles;

  FacePainter(Stage stage) {
    this.stage = stage;
    triangles = stage.shapes.triangles();
  }

  @Override
  public int count() {
    return triangles.count();
  }

  @Override
  public void locate(int triangle, Bins bins) {
    Outline outline = new Outline();
    for (int corner = 0; corner < 3; corner++) {
      outline.add(stage.spot(triangles.corner(triangle, corner)));
    }
    outline.putInto(bins, triangle);
  }

  @Override
  public void paint(int triangle, Band band) {
    Facet.draw(stage, band, corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
  }

  private Corner corner(int triangle, int corner) {
    int point = triangles.corner(triangle, corner);
    return new Corner(
        stage.shapes.points().get(point),
        stage.spot(point),
        stage.lens.toView(triangles.normalAt(triangle, corner)),
        triangles.colourAt(point));
  }
}
