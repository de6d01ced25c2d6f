package orrery.cli.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import orrery.graph.Layout;
import orrery.io.Rounded;
import orrery.io.report.table.MarkdownTable;
import orrery.kernel.PairKernel;
import orrery.kernel.RandomOffsets;
import orrery.kernel.WorkerPool;
import orrery.network.generate.Generators;
import orrery.plugin.ForceVectors;
import orrery.plugin.PairForce;
import orrery.plugin.PairForce.Summation;

/** Times the pair kernel on random points in a cube, after JIT warm-up. */
final class RepulsionBenchmark {
  private static final int EXACT_NODES = 10_000;
  private static final int TREE_NODES = 100_000;
  private static final long WARM_UP_NANOS = 700_000_000;
  private static final int TIMED_SUMS = 9;

  private RepulsionBenchmark() {}

  private record Law(DoubleUnaryOperator push, Summation summation) implements PairForce {
    @Override
    public double repulsion(double distance) {
      return push.applyAsDouble(distance);
    }
  }

  static void run(Consumer<String> out) {
    MarkdownTable table =
        MarkdownTable.begin(out, 52, List.of("Repulsion", "1 thread", "2 threads", "Gain"));
    Law square = new Law(d -> 1 / (d * d), Summation.EXACT);
    Law softened = new Law(d -> 1 / (1 + d * d), Summation.EXACT);
    Law other = new Law(d -> Math.pow(d, -1.5), Summation.EXACT);
    double pairs = (double) EXACT_NODES * (EXACT_NODES - 1);
    row(table, "1/d^2, exact, 10,000 nodes: ns an ordered pair", square, EXACT_NODES, pairs);
    row(table, "1/(1+d^2), exact, 10,000 nodes: ns an ordered pair", softened, EXACT_NODES, pairs);
    row(table, "any law, exact, 10,000 nodes: ns an ordered pair", other, EXACT_NODES, pairs);
    Law tree = new Law(square.push(), Summation.TREE);
    row(
        table,
        "any law, tree, 100,000 nodes: microseconds a node",
        tree,
        TREE_NODES,
        1e3 * TREE_NODES);
  }

  private static void row(MarkdownTable table, String name, Law law, int nodes, double divisor) {
    double one = medianNanos(law, nodes, 1) / divisor;
    double two = medianNanos(law, nodes, 2) / divisor;
    table.row(
        List.of(name, Rounded.fixed(one, 2), Rounded.fixed(two, 2), Rounded.fixed(one / two, 2)));
  }

  private static double medianNanos(Law law, int nodes, int threads) {
    RandomGenerator random = new SplittableRandom(1);
    Layout at = new Layout(nodes);
    for (int node = 0; node < nodes; node++) {
      at.set(node, RandomOffsets.inCube(random, 3, Math.cbrt(nodes)));
    }
    ForceVectors forces = new ForceVectors(nodes);
    try (WorkerPool workers = new WorkerPool(threads)) {
      PairKernel kernel = new PairKernel(Generators.generate("path", nodes), workers);
      for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
        kernel.addForces(law, at, forces);
      }
      long[] nanos = new long[TIMED_SUMS];
      for (int sum = 0; sum < nanos.length; sum++) {
        long start = System.nanoTime();
        kernel.addForces(law, at, forces);
        nanos[sum] = System.nanoTime() - start;
      }
      Arrays.sort(nanos);
      return (double) nanos[nanos.length / 2];
    }
  }
}
