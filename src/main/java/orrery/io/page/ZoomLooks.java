package orrery.io.page;

import java.util.ArrayList;
import java.util.List;
import orrery.render.camera.Camera;
import orrery.render.camera.EdgeOpacity;
import orrery.render.camera.Fog;
import orrery.render.camera.NodeDiscs;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;

/**
 * The widths and opacities that depend on the zoom, sampled for the page to interpolate. That keeps
 * their rules in {@link EdgeOpacity} and {@link NodeDiscs} alone.
 */
final class ZoomLooks {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 800;
  private static final double SMALLEST_RADIUS = 40;
  private static final int DOUBLINGS = 10;

  /**
   * The keys of {@code ZoomLook} in data.js. Lengths are in pixels.
   *
   * @param radius that of the run's extent in the picture
   */
  record Look(
      float radius,
      float minWidth,
      float thinning,
      float fade,
      float gain,
      float lineWidth,
      float minRadius,
      float maxOutline,
      float minShadedRadius,
      float fog) {}

  private ZoomLooks() {}

  /** For a run whose extent has this radius in the scene, seen as the camera sees it. */
  static List<Look> of(GraphScene scene, double runRadius, Camera camera) {
    List<Look> looks = new ArrayList<>();
    for (int level = 0; level < DOUBLINGS; level++) {
      double radius = SMALLEST_RADIUS * (1 << level);
      Camera zoomed =
          camera.aimedAt(scene.primitives().extent().centre(), runRadius * HEIGHT / 2 / radius);
      ScreenProjection projection = new ScreenProjection(zoomed, WIDTH, HEIGHT);
      EdgeOpacity edges = EdgeOpacity.of(scene, projection, 1);
      NodeDiscs discs = NodeDiscs.of(scene, projection, 1);
      looks.add(
          new Look(
              (float) radius,
              (float) edges.minWidth(),
              (float) edges.thinning(),
              (float) edges.fade(),
              (float) edges.gain(),
              (float) EdgeOpacity.ofLines(scene.primitives(), 1).minWidth(),
              discs.minRadius(),
              discs.maxOutline(),
              discs.minShadedRadius(),
              (float) new Fog(scene, projection).densityAt(Double.POSITIVE_INFINITY)));
    }
    return looks;
  }
}
