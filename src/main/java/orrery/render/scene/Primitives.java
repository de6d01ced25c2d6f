package orrery.render.scene;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import orrery.graph.Box;
import orrery.graph.Point;
import orrery.graph.Routing;
import orrery.render.shape.Arrowheads;
import orrery.render.shape.Bulk;
import orrery.render.shape.Extent;
import orrery.render.shape.NodeBox;
import orrery.render.shape.NodeLabel;
import orrery.render.shape.NodeRef;
import orrery.render.shape.Points;
import orrery.render.shape.Segments;
import orrery.render.shape.ShapeTable;
import orrery.render.shape.Spheres;
import orrery.render.shape.Triangles;

/**
 * A scene as plain coloured shapes in space: the one form that every renderer and exporter draws.
 * Every point that a shape uses is finite; nodes that are not, or not yet placed, are left out.
 */
public final class Primitives {
  /** Fewer edges than this never count as dense. */
  public static final int MANY_EDGES = 1000;

  /** Beyond this, squares of coordinates overflow a float. */
  private static final double MAX_COORDINATE = 1e18;

  private final List<Layer> layers;
  private final int[] firstPoints;

  /** For each layer, the index after the last point that its bends, grids and the like added. */
  private final int[] addedPointEnds;

  private final BitSet placed = new BitSet();

  private final Points points;
  private final Spheres nodes = new Spheres();
  private final Spheres joints = new Spheres();
  private final List<NodeBox> boxes = new ArrayList<>();
  private final Map<Integer, NodeBox> boxByPoint = new HashMap<>();
  private final Segments edges = new Segments();
  private final Segments lines = new Segments();
  private final Arrowheads arrowheads;
  private final Triangles triangles;
  private final ShapeCache cache;
  private final Bulk bulk;
  private final Extent extent;
  private final BitSet farNodes;
  private int firstDisplacementPoint;
  private @Nullable Extent wholeExtent;
  private int @Nullable [] labelOrder;

  /** Reuses the shapes of an earlier scene where it can. */
  Primitives(GraphScene scene, @Nullable Primitives earlier) {
    layers = scene.layers();
    int nodeCount = layers.stream().mapToInt(layer -> layer.graph().nodeCount()).sum();
    if (layers.size() == 1) {
      points = new Points(layers.get(0).layout());
    } else {
      points = new Points(nodeCount);
      layers.forEach(layer -> points.addAll(layer.layout()));
    }
    firstPoints = new int[layers.size()];
    addedPointEnds = new int[layers.size()];
    for (int index = 0, first = 0; index < layers.size(); index++) {
      firstPoints[index] = first;
      first = place(layers.get(index), first);
    }
    arrowheads = new Arrowheads(points);
    boolean faces = layers.stream().anyMatch(SurfaceShapes::appliesTo);
    triangles = new Triangles(points, faces ? nodeCount : 0);
    cache =
        new ShapeCache(scene, nodes, edges, lines, arrowheads, placed.cardinality() == nodeCount);
    // A routed drawing or a surface has no stray nodes.
    boolean whole = faces || layers.stream().anyMatch(it -> it.layout().routing().isPresent());
    bulk =
        whole
            ? Bulk.EVERYTHING
            : Bulk.of(points, placed, TinyComponents.points(layers, firstPoints));
    farNodes = bulk.outside(points, placed);
    extent = PrimitivesBuilder.fill(this, scene, earlier == null ? null : earlier.cache);
  }

  public Points points() {
    return points;
  }

  /** The nodes that are drawn as spheres. */
  public Spheres nodes() {
    return nodes;
  }

  /** The nodes that are drawn as boxes. */
  public List<NodeBox> boxes() {
    return boxes;
  }

  /** Edges, the segments of bent edges, and the shafts of arrows. */
  public Segments edges() {
    return edges;
  }

  /** Spheres that round off the bends of edges, or mark where a surface passes through itself. */
  public Spheres joints() {
    return joints;
  }

  /**
   * Lines about a pixel wide at any distance: guides, grids, a surface's mesh, and the edges of
   * selected nodes in a dense graph.
   */
  public Segments lines() {
    return lines;
  }

  public Arrowheads arrowheads() {
    return arrowheads;
  }

  public Triangles triangles() {
    return triangles;
  }

  /** The extent of the scene's {@link Bulk}, which a few far nodes may lie outside. */
  public Extent extent() {
    return extent;
  }

  /** The extent with the far nodes. */
  public synchronized Extent wholeExtent() {
    if (wholeExtent == null) {
      wholeExtent =
          farNodes().isEmpty()
              ? extent
              : extent.union(
                  Extent.of(points, placed)
                      .padded(0, extent.naturalProjection(), extent.seenFromBelow()));
    }
    return wholeExtent;
  }

  /** The points of the nodes that lie outside the bulk. */
  public BitSet farNodes() {
    return farNodes;
  }

  Bulk bulk() {
    return bulk;
  }

  /** The number of shapes of all kinds, as a measure of the work of drawing them. */
  public int count() {
    return Stream.of(nodes, joints, edges, lines, arrowheads).mapToInt(ShapeTable::count).sum()
        + boxes.size()
        + triangles.count();
  }

  /** The labels to show, the most important first; each is made when it is asked for. */
  public synchronized List<NodeLabel> labels() {
    if (labelOrder == null) {
      labelOrder = LabelOrder.of(this, layers);
    }
    int[] order = labelOrder;
    return new AbstractList<>() {
      @Override
      public NodeLabel get(int rank) {
        int point = order[rank];
        NodeRef node = nodeAt(point);
        String text = layers.get(node.layer()).graph().label(node.node());
        return new NodeLabel(text, point, nodeRadius(point));
      }

      @Override
      public int size() {
        return order.length;
      }
    };
  }

  /** The index of the point at a node's centre. */
  int pointOf(int layer, int node) {
    return firstPoints[layer] + node;
  }

  /** The node centred at this point, such as the centre of one of {@link #nodes()}. */
  public NodeRef nodeAt(int point) {
    int layer = firstPoints.length - 1;
    while (firstPoints[layer] > point) {
      layer--;
    }
    return new NodeRef(layer, point - firstPoints[layer]);
  }

  /** The layer whose shapes use a point; -1 for a point of a guide or a displacement line. */
  public int layerOf(int point) {
    int last = layers.size() - 1;
    if (last >= 0 && point < firstPoints[last] + layers.get(last).graph().nodeCount()) {
      return nodeAt(point).layer();
    }
    for (int layer = 0; layer <= last; layer++) {
      if (point < addedPointEnds[layer]) {
        return layer;
      }
    }
    return -1;
  }

  /** All points from this one on belong to displacement lines. */
  public int firstDisplacementPoint() {
    return firstDisplacementPoint;
  }

  /** The points of the placed nodes: those with a drawable position and, if routed, a box. */
  public BitSet placed() {
    return placed;
  }

  /** The drawn radius of the node at a point; 0 if none is drawn there. */
  public double nodeRadius(int point) {
    return cache.nodeRadius(point);
  }

  /** The points of the chosen nodes of a layer, leaving out those that are not placed. */
  public IntStream placedPoints(int layer, BitSet chosen) {
    int nodeCount = layers.get(layer).graph().nodeCount();
    return chosen.stream()
        .filter(node -> node < nodeCount)
        .map(node -> pointOf(layer, node))
        .filter(placed::get);
  }

  public Optional<NodeBox> boxAt(int point) {
    return Optional.ofNullable(boxByPoint.get(point));
  }

  void endLayer(int layer) {
    addedPointEnds[layer] = points.count();
  }

  void startDisplacementLines() {
    firstDisplacementPoint = points.count();
  }

  void addBox(NodeBox box) {
    boxes.add(box);
    boxByPoint.put(box.point(), box);
    cache.setNodeRadius(box.point(), box.box().size().length() / 2);
  }

  ShapeCache cache() {
    return cache;
  }

  static boolean isDrawable(double x, double y, double z) {
    return Math.abs(x) + Math.abs(y) + Math.abs(z) < MAX_COORDINATE;
  }

  /** Marks which of a layer's nodes are placed, and returns the index after its last point. */
  private int place(Layer layer, int first) {
    int end = first + layer.graph().nodeCount();
    placed.set(first, end);
    Routing routing = layer.layout().routing().orElse(null);
    for (int point = first; point < end; point++) {
      if (routing != null) {
        Optional<Box> box = routing.box(point - first);
        placed.set(point, box.isPresent());
        points.set(point, box.map(Box::centre).orElse(Point.ORIGIN));
      }
      if (!isDrawable(points.x(point), points.y(point), points.z(point))) {
        placed.clear(point);
        points.set(point, Point.ORIGIN);
      }
    }
    return end;
  }
}
