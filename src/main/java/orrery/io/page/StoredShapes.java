package orrery.io.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orrery.graph.Point;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;
import orrery.render.shape.NodeBox;
import orrery.render.shape.Triangles;
import orrery.render.shape.Vectors;

/**
 * A scene's {@link Primitives} in a page's data. The components are the keys of {@code Shapes} in
 * data.js.
 *
 * @param origin the centre of the scene's extent
 * @param step coordinates are whole multiples of it, from the origin
 * @param unit radii are multiples of it; from frame to frame, usually only it changes
 * @param points the x, y and z of each point
 * @param unplaced 1 for each node that has no position
 * @param faceColours for each node, if there are faces
 * @param tables for each kind of shape four columns, of which the last two are colour and radius
 */
record StoredShapes(
    double[] origin,
    double step,
    double unit,
    List<DataBlocks.Block> points,
    DataBlocks.Block unplaced,
    DataBlocks.Block faceColours,
    Map<String, List<DataBlocks.Block>> tables) {

  /** Half a step is then a quarter of a pixel in a picture 1,000 pixels high. */
  static final int COARSE_STEPS_PER_RADIUS = 1 << 10;

  /** About all that the browser's single-precision numbers can tell apart. */
  static final int FINE_STEPS_PER_RADIUS = 1 << 22;

  private static final double MAX_STEPS = 1 << 29;

  /** Without {@code planes}, all nodes lie among the edges, on the back plane. */
  static StoredShapes of(GraphScene scene, boolean planes, int stepsPerRadius, DataBlocks blocks) {
    Primitives shapes = scene.primitives();
    int nodeCount = scene.layers().get(0).graph().nodeCount();
    Point origin = shapes.extent().centre();
    List<Point> points = pointsAndBoxCorners(shapes, nodeCount);
    double farthest = points.stream().mapToDouble(it -> it.minus(origin).length()).max().orElse(0);
    double step = Math.max(shapes.extent().radius() / stepsPerRadius, farthest / MAX_STEPS);
    List<DataBlocks.Block> axes =
        Stream.of(Vectors.X, Vectors.Y, Vectors.Z)
            .map(
                axis ->
                    blocks.differences(
                        points.size(),
                        at -> (int) Math.round(points.get(at).minus(origin).dot(axis) / step)))
            .toList();
    Triangles faces = shapes.triangles();
    StoredTables tables = new StoredTables(shapes, blocks);
    return new StoredShapes(
        numbersOf(origin),
        step,
        tables.unit(),
        axes,
        blocks.numbers(nodeCount, node -> shapes.placed().get(node) ? 0 : 1),
        blocks.numbers(faces.count() == 0 ? 0 : nodeCount, faces::colourAt),
        tables.all(planes));
  }

  static double[] numbersOf(Point point) {
    return new double[] {point.x(), point.y(), point.z()};
  }

  private static List<Point> pointsAndBoxCorners(Primitives shapes, int nodeCount) {
    List<Point> points = new ArrayList<>();
    for (int point = 0; point < shapes.points().count(); point++) {
      boolean unplaced = point < nodeCount && !shapes.placed().get(point);
      points.add(unplaced ? shapes.extent().centre() : shapes.points().get(point));
    }
    for (NodeBox box : shapes.boxes()) {
      points.add(box.box().min());
      points.add(box.box().max());
    }
    return points;
  }
}
