package orrery.algorithm.stress;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import orrery.algorithm.piece.Adjacency;
import orrery.algorithm.piece.ShortestPaths;
import orrery.algorithm.piece.Shuffle;
import orrery.kernel.Parallel;

/**
 * For each node, the few nodes nearest to it in the graph, which pivots would sample too thinly.
 */
final class NearTerms {
  private static final int NODES_A_TASK = 2048;

  /** Each node's partners, in random order. */
  final int[][] partners;

  /** One over the graph distance to each partner. */
  final float[][] closeness;

  /** Each node has all that are nearer than this as partners, and leaves the rest to the pivots. */
  final float[] horizons;

  /** Gives no node a partner. */
  NearTerms(int size) {
    partners = new int[size][];
    closeness = new float[size][];
    horizons = new float[size];
    Arrays.fill(partners, new int[0]);
    Arrays.fill(closeness, new float[0]);
    Arrays.fill(horizons, Float.MIN_VALUE);
  }

  /** Gives each node its neighbours and up to {@code extra} nodes beyond them. */
  void find(Adjacency graph, int extra, long seed, Parallel parallel) {
    parallel.forRanges(
        graph.size(),
        Math.max(NODES_A_TASK, graph.size() / 32),
        (from, to) -> {
          ShortestPaths paths = new ShortestPaths(graph);
          RandomGenerator random = new SplittableRandom(seed + from);
          for (int node = from; node < to; node++) {
            choose(node, 1 + graph.degree(node) + extra, extra, paths, random);
          }
        });
  }

  private void choose(int node, int limit, int extra, ShortestPaths paths, RandomGenerator random) {
    int found = paths.around(node, limit, random.nextInt() >>> 1);
    horizons[node] = paths.horizon();
    int count = found - 1;
    // Part of a shell would pull to one side. But beside a hub there is nothing else to tell its
    // leaves apart, and they would gather at one point.
    int fewest = limit - extra;
    int within = count;
    while (within > 0 && paths.distance(paths.reached(within)) >= paths.horizon()) {
      within--;
    }
    count = within < fewest ? count : within;
    int[] chosen = new int[count];
    for (int at = 0; at < count; at++) {
      chosen[at] = paths.reached(at + 1);
    }
    Shuffle.inPlace(chosen, random);
    partners[node] = chosen;
    closeness[node] = new float[count];
    for (int at = 0; at < count; at++) {
      closeness[node][at] = 1 / paths.distance(chosen[at]);
    }
  }
}
