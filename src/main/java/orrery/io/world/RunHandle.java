package orrery.io.world;

import java.util.List;
import orrery.graph.Point;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;

/**
 * The ball by which a further run of an overlay is turned. Its nodes cannot serve, as pointing at
 * one shows its name, and its edges may be too thin to hit.
 *
 * @param centre the first run's centre of mass, about which all the others turn
 * @param offset from the centre to the ball
 */
record RunHandle(Point centre, Point offset, double radius) {
  /** In degrees. The handles start near the upper left corner of the view, where there is room. */
  private static final double FIRST_ANGLE = 145;

  private static final double MAX_SPACING = 10;

  static RunHandle of(GraphScene scene, int layer, Camera camera) {
    Primitives shapes = scene.primitives();
    List<Point> first =
        shapes.placed().stream()
            .filter(point -> shapes.layerOf(point) == 0)
            .mapToObj(shapes.points()::get)
            .toList();
    Point centre =
        first.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / Math.max(1, first.size()));
    double spacing = Math.min(MAX_SPACING, 360.0 / scene.layers().size());
    double angle = Math.toRadians(FIRST_ANGLE - spacing * (layer - 1));
    Point direction =
        Quaternion.of(camera).apply(new Point(StrictMath.cos(angle), StrictMath.sin(angle), 0));
    double reach = Math.min(shapes.extent().radius(), camera.viewRadius());
    return new RunHandle(centre, direction.times(1.1 * reach), reach / 25);
  }
}
