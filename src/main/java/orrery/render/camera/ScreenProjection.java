package orrery.render.camera;

import orrery.graph.Point;

/** A camera's mapping between scene coordinates and the pixels of a picture of a given size. */
public final class ScreenProjection {
  /** The near clipping plane, as a fraction of the distance from the eye to the target. */
  public static final double NEAR = 0.2;

  private final Camera camera;
  private final double width;
  private final double height;
  private final double zoom;
  private final Point forward;
  private final double scale;

  /** The inverse of the eye's distance from the target; 0 for an orthographic projection. */
  private final double inverseEyeDistance;

  public ScreenProjection(Camera camera, double width, double height) {
    this(camera, width, height, 1);
  }

  /** {@code zoom} magnifies the picture without moving the eye, so the perspective stays. */
  public ScreenProjection(Camera camera, double width, double height, double zoom) {
    this.zoom = zoom;
    this.camera = camera;
    this.width = width;
    this.height = height;
    forward = camera.forward();
    scale = zoom * Math.min(width, height) / 2 / camera.viewRadius();
    inverseEyeDistance =
        camera.isPerspective() ? 1 / (Camera.EYE_DISTANCE * camera.viewRadius()) : 0;
  }

  /** The same view with more pixels along each side. */
  public ScreenProjection enlarged(int factor) {
    return new ScreenProjection(camera, factor * width, factor * height, zoom);
  }

  public Camera camera() {
    return camera;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Pixels per scene unit at the target's depth. */
  public double scale() {
    return scale;
  }

  public ScreenPoint project(Point point) {
    Point offset = point.minus(camera.target());
    double viewDepth = offset.dot(forward);
    double distance = 1 + viewDepth * inverseEyeDistance;
    double localScale = distance < NEAR ? 0 : scale / distance;
    return new ScreenPoint(
        width / 2 + offset.dot(camera.right()) * localScale,
        height / 2 - offset.dot(camera.up()) * localScale,
        viewDepth * localScale,
        localScale);
  }

  /** Whether a point lies within the picture. */
  public boolean shows(Point point) {
    ScreenPoint at = project(point);
    return at.isVisible()
        && Math.abs(2 * at.x() - width) <= width
        && Math.abs(2 * at.y() - height) <= height;
  }

  /** How far a point lies behind the target, along the line of sight. */
  public double viewDepth(Point point) {
    return point.minus(camera.target()).dot(forward);
  }

  /** The point under a pixel that lies a given distance behind the target. */
  public Point unproject(double x, double y, double viewDepth) {
    double unit = (1 + viewDepth * inverseEyeDistance) / scale;
    return camera
        .target()
        .plus(camera.right().times((x - width / 2) * unit))
        .plus(camera.up().times((height / 2 - y) * unit))
        .plus(forward.times(viewDepth));
  }

  /** A direction in view space: x to the right, y up, and z towards the viewer. */
  public Point toView(Point direction) {
    return new Point(
        direction.dot(camera.right()), direction.dot(camera.up()), -direction.dot(forward));
  }

  /** The fraction of the way from a visible point to a clipped one at which the near plane lies. */
  public double visibleFraction(Point visible, Point hidden) {
    double nearDepth = (1.001 * NEAR - 1) / inverseEyeDistance;
    return Math.max(0, (nearDepth - viewDepth(visible)) / (viewDepth(hidden) - viewDepth(visible)));
  }

  /**
   * The projected point at which the segment from a visible to a clipped point meets the near
   * plane.
   */
  public ScreenPoint clipToNearPlane(Point visible, Point hidden) {
    return project(visible.plus(hidden.minus(visible).times(visibleFraction(visible, hidden))));
  }
}
