package orrery.io.graph;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.graph.Point;

/** The coordinates that a graph came with, as a layout. */
public final class Coordinates {
  private Coordinates() {}

  /** The first node that came without any. */
  public static OptionalInt firstMissing(Graph graph) {
    return IntStream.range(0, graph.nodeCount())
        .filter(node -> graph.coordinates(node).isEmpty())
        .findFirst();
  }

  /** Nodes that came without any are at the origin. */
  public static Layout asLayout(Graph graph) {
    Layout layout = new Layout(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      layout.set(node, graph.coordinates(node).orElse(Point.ORIGIN));
    }
    return layout;
  }
}
