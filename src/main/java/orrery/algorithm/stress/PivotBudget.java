package orrery.algorithm.stress;

import orrery.algorithm.piece.Adjacency;
import orrery.algorithm.piece.ShortestPaths;

/**
 * Chooses how many pivots a component gets. With k pivots the stress of a small-world network ends
 * 20 / k to 40 / k above the exact method's. A mesh needs far fewer, since there a pivot's
 * distances are much like those of the nodes it stands for. Trees and road maps, whose strands bend
 * toward the few pivots near them, lie between.
 */
final class PivotBudget {
  private static final PivotBudget MESH = new PivotBudget(2500, 220);
  private static final PivotBudget STRANDS = new PivotBudget(3000, 450);
  private static final PivotBudget NETWORK = new PivotBudget(4500, 1000);

  /** 240 MB of distances. It is not taken from the heap's size, which must not change a layout. */
  private static final int MOST_TERMS = 60_000_000;

  private static final int FEWEST_PIVOTS = 200;
  private static final double LEAST_MESH_DEGREE = 2.8;

  private final int exactUpTo;
  private final int enough;

  private PivotBudget(int exactUpTo, int enough) {
    this.exactUpTo = exactUpTo;
    this.enough = enough;
  }

  /** Goes by the whole graph's size, so that many components cannot add up to too much. */
  static int pivotsFor(Adjacency component, int nodesInGraph) {
    if (nodesInGraph <= MESH.exactUpTo) {
      return component.size();
    }
    boolean stringy = component.neighbours.length < LEAST_MESH_DEGREE * component.size();
    PivotBudget budget = isSmallWorld(component) ? NETWORK : stringy ? STRANDS : MESH;
    double share = (double) budget.exactUpTo / nodesInGraph;
    int wanted = Math.max(budget.enough, (int) (budget.exactUpTo * share * Math.sqrt(share)));
    return Math.min(wanted, Math.max(FEWEST_PIVOTS, MOST_TERMS / nodesInGraph));
  }

  /** Whether it holds more nodes within its typical distance than a solid lattice does. */
  private static boolean isSmallWorld(Adjacency component) {
    ShortestPaths paths = new ShortestPaths(component);
    int middle = component.size() / 2;
    double median = paths.from(middle)[paths.reached(middle)];
    return median * median * median < middle;
  }
}
