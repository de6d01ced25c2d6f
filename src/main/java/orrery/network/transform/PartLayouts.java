package orrery.network.transform;

import java.io.IOException;
import java.util.stream.IntStream;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.graph.Routing;
import orrery.run.Outcome;
import orrery.run.Run;

/**
 * Carries the layouts of a graph over to a {@linkplain Preparation prepared} copy, which may lack
 * nodes and edges.
 */
public final class PartLayouts {
  private final Graph part;
  private final int[] nodes;
  private final int[] edges;

  public PartLayouts(Graph whole, Graph part) {
    this.part = part;
    nodes =
        IntStream.range(0, part.nodeCount()).map(node -> whole.indexOf(part.id(node))).toArray();
    edges = new int[part.edgeCount()];
    // The edges that are left are in their old order.
    int old = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      while (whole.source(old) != nodes[part.source(edge)]
          || whole.target(old) != nodes[part.target(edge)]
          || whole.isDirected(old) != part.isDirected(edge)) {
        old++;
      }
      edges[edge] = old++;
    }
  }

  /** The positions, boxes and routes of what is left. */
  public Layout of(Layout whole) {
    Layout layout = new Layout(nodes.length);
    for (int node = 0; node < nodes.length; node++) {
      layout.set(node, whole.get(nodes[node]));
    }
    layout.setRouting(whole.routing().map(this::of).orElse(null));
    return layout;
  }

  /** A finished run with these layouts. Its recipe does not repeat it, so it must not be saved. */
  public Run of(Run whole, int lastIteration) throws IOException {
    Run.Builder run = Run.builder(part, whole.recipe());
    for (int at = 0; at <= lastIteration; at++) {
      run.add(whole.iteration(at), of(whole.layout(at)));
    }
    Outcome outcome = whole.outcome().orElseThrow();
    String message =
        outcome.message()
            + " (the run was of the whole graph, with "
            + whole.graph().nodeCount()
            + " nodes)";
    return run.build(Outcome.of(outcome.kind(), message));
  }

  private Routing of(Routing whole) {
    Routing.Builder routing = Routing.empty(part).toBuilder();
    for (int node = 0; node < nodes.length; node++) {
      routing.box(node, whole.box(nodes[node]).orElse(null));
    }
    for (int edge = 0; edge < edges.length; edge++) {
      routing.route(edge, whole.route(edges[edge]));
    }
    return routing.build();
  }
}
