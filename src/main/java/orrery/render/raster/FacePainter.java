package orrery.render.raster;

import orrery.render.Triangles;

/** Draws the triangles of surfaces. */
final class FacePainter implements Painter {
  private final ProjectedScene view;
  private final Triangles triangles;

  FacePainter(ProjectedScene view) {
    this.view = view;
    triangles = view.shapes.triangles();
  }

  @Override
  public int count() {
    return triangles.count();
  }

  @Override
  public void locate(int triangle, Bins bins) {
    Outline outline = new Outline();
    for (int corner = 0; corner < 3; corner++) {
      outline.add(view.spot(triangles.corner(triangle, corner)));
    }
    outline.putInto(bins, triangle);
  }

  @Override
  public void paint(int triangle, Band band) {
    Facet.draw(view, band, corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
  }

  private Corner corner(int triangle, int corner) {
    int point = triangles.corner(triangle, corner);
    return new Corner(
        view.shapes.points().get(point),
        view.spot(point),
        view.lens.toView(triangles.normalAt(triangle, corner)),
        triangles.colourAt(point));
  }
}
