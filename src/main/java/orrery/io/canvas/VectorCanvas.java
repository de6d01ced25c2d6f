package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;

/** A canvas that also takes the shapes of a 3D scene, for formats that have no depth buffer. */
public interface VectorCanvas extends Canvas {
  /** A stroke of this width closes the gaps that anti-aliasing leaves between adjacent faces. */
  double SEAM_WIDTH = 0.5;

  /** An opaque polygon, stroked in its own colour. */
  void face(Shape polygon, int colour);

  /** An opaque circle that is shaded like a ball, with a strength from 0 to 1. */
  void ball(Ellipse2D circle, int colour, double strength);

  /** Cuts off whatever the drawing draws outside an area. */
  void clipped(Rectangle2D area, Runnable drawing);
}
