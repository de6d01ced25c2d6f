package orrery.kernel;

import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.plugin.ForceVectors;
import orrery.plugin.PairForce;

/** Sums a law of distance over all pairs of one graph's nodes. */
public final class PairKernel {
  private final Graph graph;
  private final Workers workers;

  public PairKernel(Graph graph, Workers workers) {
    this.graph = graph;
    this.workers = workers;
  }

  public void addForces(PairForce law, Layout at, ForceVectors forces) {
    workers.forRanges(
        graph.nodeCount(),
        256,
        (from, to) -> {
          for (int a = from; a < to; a++) {
            for (int b = 0; b < graph.nodeCount(); b++) {
              double distance = at.distance(a, b);
              if (distance > 0 && acts(law, a, b)) {
                double scale = law.charge(a) * law.charge(b) * law.repulsion(distance) / distance;
                forces.add(
                    a,
                    scale * (at.x()[a] - at.x()[b]),
                    scale * (at.y()[a] - at.y()[b]),
                    scale * (at.z()[a] - at.z()[b]));
              }
            }
          }
        });
  }

  public double energy(PairForce law, Layout at) {
    double sum = 0;
    for (int a = 0; a < graph.nodeCount(); a++) {
      for (int b = 0; b < a; b++) {
        if (acts(law, a, b)) {
          sum += law.charge(a) * law.charge(b) * law.potential(at.distance(a, b));
        }
      }
    }
    return sum;
  }

  private boolean acts(PairForce law, int a, int b) {
    return !law.skipsNeighbours() || graph.linkBetween(a, b) < 0;
  }
}
