package orrery.surface;

import java.util.random.RandomGenerator;
import orrery.order.Order;

/**
 * Chooses the linear extension and the cuts. Any choice is correct, but they decide the shape: how
 * many horns the surface has, and whether each handle has room to open.
 */
final class BaseMesh {
  /** Small orders get many tries; together they handle about this many links. */
  private static final int BUDGET = 20_000;

  private static final int MOST_TRIES = 400;

  private BaseMesh() {}

  static Mesh of(Embedding embedding, boolean reverse, RandomGenerator random) {
    Order order = Order.of(embedding.graph(), reverse);
    Mesh best = attempt(embedding, order, random);
    double leastFlaws = flaws(best, embedding.genus());
    int tries = Math.min(MOST_TRIES, BUDGET / embedding.graph().linkCount());
    for (int tried = 1; tried < tries; tried++) {
      Mesh mesh = attempt(embedding, order, random);
      double flaws = flaws(mesh, embedding.genus());
      if (flaws < leastFlaws) {
        best = mesh;
        leastFlaws = flaws;
      }
    }
    return best;
  }

  private static Mesh attempt(Embedding embedding, Order order, RandomGenerator random) {
    Mesh mesh = new Mesh(embedding.graph(), embedding.faces(), randomHeights(order, random));
    mesh.rankHeights();
    Triangulation.cutFaces(mesh, random);
    Triangulation.makeSimple(mesh);
    return mesh;
  }

  private static double[] randomHeights(Order order, RandomGenerator random) {
    int[] levels = order.levels();
    double spread = random.nextDouble(0.5, 3);
    double[] heights = new double[levels.length];
    for (int node : order.linearExtension()) {
      heights[node] = levels[node] + random.nextDouble(spread);
      for (int lower : order.below(node)) {
        heights[node] = Math.max(heights[node], heights[lower] + 0.01);
      }
    }
    return heights;
  }

  private static double flaws(Mesh mesh, int genus) {
    ReebGraph skeleton = new ReebGraph(mesh);
    double stubbiness = 0;
    for (ReebGraph.Arc handle : Handles.arcs(mesh, skeleton)) {
      stubbiness += 1 / Handles.slenderness(mesh, handle);
    }
    return 1000.0 * (genus - skeleton.loops())
        + 10 * skeleton.extremes()
        + mesh.vertexCount()
        + stubbiness;
  }
}
