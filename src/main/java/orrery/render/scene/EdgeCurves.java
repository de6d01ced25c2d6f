package orrery.render.scene;

import java.util.List;
import java.util.stream.IntStream;
import orrery.graph.Graph;
import orrery.graph.Point;
import orrery.render.shape.Points;
import orrery.render.shape.Vectors;

/**
 * The shapes of parallel edges, as a fan of arcs, and of a node's loops, as nested rings. They lie
 * in the plane along which the layout spreads most, since that is the one it is seen against.
 */
final class EdgeCurves {
  private static final int ARC_SEGMENTS = 12;
  private static final int LOOP_SEGMENTS = 24;
  private static final int SAMPLED_NODES = 300;
  private static final int SAMPLED_NEIGHBOURS = 16;

  /** In node radii, from a node's smallest loop to its largest. */
  private static final double MAX_RING_GROWTH = 3;

  /** Towards the eye in the default view, which decides where the layout prefers no direction. */
  private static final Point USUAL_EYE = new Point(0.42, -0.83, 0.36).unit();

  private final LayerShapes layerShapes;
  private final Graph graph;
  private final Points points;
  private final double nodeRadius;
  private final Point normal;

  EdgeCurves(LayerShapes layerShapes, double nodeRadius) {
    this.layerShapes = layerShapes;
    this.nodeRadius = nodeRadius;
    graph = layerShapes.layer().graph();
    points = layerShapes.shapes().points();
    normal = thinnestDirection();
  }

  /**
   * Adds the points between the curve's ends, from its source on. Their number depends on no
   * position.
   */
  void addPoints(EdgeLanes.Lane lane) {
    if (graph.source(lane.edge()) == graph.target(lane.edge())) {
      addRing(graph.source(lane.edge()), lane);
    } else {
      addArc(lane);
    }
  }

  private void addArc(EdgeLanes.Lane lane) {
    int source = graph.source(lane.edge());
    int target = graph.target(lane.edge());
    Point start = position(source);
    Point along = position(target).minus(start);
    // The sides must not swap for an edge that runs the other way.
    Point axis = source < target ? along : along.times(-1);
    Point side =
        axis.cross(normal).length() > 0 ? axis.cross(normal).unit() : Vectors.perpendicular(normal);
    double gap = Math.min(2.2 * nodeRadius, 0.6 * along.length() / lane.count());
    Point bulge = side.times(gap * (lane.index() - (lane.count() - 1) / 2.0));
    for (int segment = 1; segment < ARC_SEGMENTS; segment++) {
      double fraction = (double) segment / ARC_SEGMENTS;
      points.add(
          start.plus(along.times(fraction)).plus(bulge.times(4 * fraction * (1 - fraction))));
    }
  }

  /** A ring through the node, on the side away from its neighbours. */
  private void addRing(int node, EdgeLanes.Lane lane) {
    Point centre = position(node);
    Point away = Point.ORIGIN;
    for (int k = 0; k < Math.min(SAMPLED_NEIGHBOURS, graph.degree(node)); k++) {
      away = away.plus(centre.minus(position(graph.neighbour(node, k))).unit());
    }
    away = away.minus(normal.times(away.dot(normal)));
    double radius =
        1.25 * Math.max(nodeRadius, layerShapes.shapes().nodeRadius(layerShapes.point(node)))
            + nodeRadius * lane.index() * Math.min(1, MAX_RING_GROWTH / lane.count());
    Point outward =
        (away.length() > 1e-3 ? away.unit() : Vectors.perpendicular(normal)).times(radius);
    for (int segment = 1; segment < LOOP_SEGMENTS; segment++) {
      points.add(
          centre
              .plus(outward)
              .minus(Vectors.rotate(outward, normal, 2 * Math.PI * segment / LOOP_SEGMENTS)));
    }
  }

  private Point position(int node) {
    return points.get(layerShapes.point(node));
  }

  /**
   * The least principal axis of a sample of the nodes, by power iteration on trace − covariance.
   */
  private Point thinnestDirection() {
    int count = Math.min(SAMPLED_NODES, graph.nodeCount());
    List<Point> sample =
        IntStream.range(0, count)
            .mapToObj(at -> position((int) ((long) at * graph.nodeCount() / count)))
            .toList();
    if (sample.stream().allMatch(point -> point.z() == sample.get(0).z())) {
      return Vectors.Z;
    }
    Point mean = sample.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / count);
    Point[] rows = {Point.ORIGIN, Point.ORIGIN, Point.ORIGIN};
    for (Point point : sample) {
      Point offset = point.minus(mean);
      rows[0] = rows[0].plus(offset.times(offset.x()));
      rows[1] = rows[1].plus(offset.times(offset.y()));
      rows[2] = rows[2].plus(offset.times(offset.z()));
    }
    double trace = rows[0].x() + rows[1].y() + rows[2].z();
    Point direction = USUAL_EYE;
    for (int step = 0; step < 40 && trace > 1e-200; step++) {
      Point spread =
          new Point(rows[0].dot(direction), rows[1].dot(direction), rows[2].dot(direction));
      direction = direction.minus(spread.times(0.9 / trace)).unit();
    }
    return direction;
  }
}
