package orrery.surface;

import java.util.List;
import java.util.random.RandomGenerator;
import orrery.graph.Components;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.order.Covers;

/**
 * A connected graph drawn without crossings on a closed, two-sided surface.
 *
 * @param ownLinks how many of the graph's links, the first ones, are the user's; the others only
 *     join its components
 * @param faces the nodes around each face, all in the same sense
 * @param leastGenus no embedding of this graph has a lower genus
 */
record Embedding(
    Graph graph, int ownLinks, List<int[]> faces, Surface.Source source, int leastGenus) {

  /**
   * Takes the graph's own faces, or else finds some for its covers. An undirected graph states no
   * relations that could imply others, so it keeps all its edges.
   */
  static Embedding of(Graph order, RandomGenerator random) {
    if (order.faceCount() > 0) {
      return GivenFaces.of(order);
    }
    Graph own = order.hasDirectedEdges() ? Covers.of(order) : order;
    // Every edge borders two triangles, so the size is known to be hopeless before any search.
    MeshSize.requireSearchable(own);
    Graph graph = connected(own);
    PlanarPart planar = new PlanarPart(graph);
    Rotations rotations = planar.rotations();
    if (planar.isWholeGraph()) {
      return new Embedding(graph, own.linkCount(), rotations.faces(), Surface.Source.PLANAR, 0);
    }
    rotations.addMissingLinks();
    List<int[]> faces = GenusSearch.improve(graph, rotations, random);
    return new Embedding(
        graph, own.linkCount(), faces, Surface.Source.SEARCH, GenusSearch.lowerBound(graph));
  }

  int genus() {
    return (2 - graph.nodeCount() + graph.linkCount() - faces.size()) / 2;
  }

  /** Bridges add no handle and no cycle. They form a binary tree, so that no node becomes a hub. */
  static Graph connected(Graph graph) {
    Components components = Components.of(graph);
    GraphBuilder joined = graph.toBuilder();
    for (int part = 1; part < components.count(); part++) {
      joined.addEdge(components.nodes((part - 1) / 2)[0], components.nodes(part)[0], true);
    }
    return joined.build();
  }
}
