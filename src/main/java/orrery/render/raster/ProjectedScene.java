package orrery.render.raster;

import java.util.stream.IntStream;
import orrery.graph.Point;
import orrery.render.camera.Fog;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;
import orrery.render.shape.Points;

/** What the painters of one frame share: the shapes, and all their points projected once. */
final class ProjectedScene {
  private static final int FIELDS = 5;
  private static final int CHUNK = 16_384;

  final GraphScene scene;
  final Primitives shapes;
  final ScreenProjection projection;
  final Fog fog;
  final int background;

  /** The number of samples across one logical screen pixel. */
  final float pixelSize;

  final float inverseScale;
  final float[] screenPoints;

  /** Projects the points, into {@code reusable} if that is long enough. */
  ProjectedScene(
      GraphScene scene,
      ScreenProjection projection,
      double pixelSize,
      int backdrop,
      float[] reusable) {
    this.scene = scene;
    this.projection = projection;
    this.pixelSize = (float) pixelSize;
    shapes = scene.primitives();
    fog = new Fog(scene, projection);
    background = backdrop;
    inverseScale = (float) (1 / projection.scale());
    int count = shapes.points().count();
    screenPoints = reusable.length >= FIELDS * count ? reusable : new float[FIELDS * count];
    IntStream.range(0, (count + CHUNK - 1) / CHUNK)
        .parallel()
        .forEach(chunk -> project(chunk * CHUNK, Math.min(count, (chunk + 1) * CHUNK)));
  }

  float x(int point) {
    return screenPoints[FIELDS * point];
  }

  float y(int point) {
    return screenPoints[FIELDS * point + 1];
  }

  float depth(int point) {
    return screenPoints[FIELDS * point + 2];
  }

  /** Samples per scene unit; 0 if the point is clipped by the near plane. */
  float scale(int point) {
    return screenPoints[FIELDS * point + 3];
  }

  /** The fog density, in 256ths. */
  float fog(int point) {
    return screenPoints[FIELDS * point + 4];
  }

  /** Reads both ends of a point's fields, which may lie in two cache lines. */
  float prefetch(int point) {
    return x(point) + fog(point);
  }

  float fog(ScreenPoint screenPoint) {
    return (float) (256 * fog.densityAt(screenPoint.depth() / screenPoint.scale()));
  }

  ScreenPoint screenPoint(int point) {
    return new ScreenPoint(x(point), y(point), depth(point), scale(point));
  }

  private void project(int from, int to) {
    Points points = shapes.points();
    for (int point = from; point < to; point++) {
      Point position = points.get(point);
      ScreenPoint screenPoint = projection.project(position);
      screenPoints[FIELDS * point] = (float) screenPoint.x();
      screenPoints[FIELDS * point + 1] = (float) screenPoint.y();
      screenPoints[FIELDS * point + 2] = (float) screenPoint.depth();
      screenPoints[FIELDS * point + 3] = (float) screenPoint.scale();
      screenPoints[FIELDS * point + 4] =
          (float) (256 * fog.densityAt(projection.viewDepth(position)));
    }
  }
}
