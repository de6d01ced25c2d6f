package orrery.render.raster;

/** Draws the shapes of one kind. Several threads may use it at once, each on its own band. */
interface Painter {
  int count();

  /** Tells the bins where a shape falls, unless it is not to be drawn. */
  void locate(int shape, Bins bins);

  /** Draws the part of a shape that falls in the band. */
  void paint(int shape, Band band);
}
