package orrery.algorithm.stress;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import orrery.algorithm.piece.Adjacency;
import orrery.algorithm.piece.ShortestPaths;
import orrery.kernel.Cloud;
import orrery.kernel.Parallel;

/**
 * The terms of one component's stress: a row from each pivot to all nodes, and each node's near
 * terms. A pivot is drawn from a run of nodes that lie together, and weighs as much as all of them.
 * When every node is a pivot the model is exact.
 */
final class StressModel {
  private static final int TASKS = 16;

  final int[] pivots;

  /** One over the distance from each pivot to each node; 0 where the pair is left out. */
  final float[][] closeness;

  final NearTerms near;
  private final float[] farthest;

  StressModel(
      Adjacency graph,
      int pivotCount,
      int nearCount,
      RandomGenerator random,
      Parallel parallel,
      DoubleConsumer progress) {
    int size = graph.size();
    pivots = new int[Math.min(size, pivotCount)];
    for (long run = 0; run < pivots.length; run++) {
      pivots[(int) run] =
          random.nextInt(
              (int) (run * size / pivots.length), (int) ((run + 1) * size / pivots.length));
    }
    near = new NearTerms(size);
    if (pivots.length < size) {
      near.find(graph, nearCount, random.nextLong(), parallel);
    }
    closeness = new float[pivots.length][];
    farthest = new float[pivots.length];
    AtomicInteger done = new AtomicInteger();
    parallel.forRanges(
        pivots.length,
        Math.max(TASKS, pivots.length / TASKS),
        (from, to) -> {
          ShortestPaths paths = new ShortestPaths(graph);
          for (int row = from; row < to; row++) {
            closeness[row] = rowOf(paths.from(pivots[row]), near.horizons);
            farthest[row] = paths.distance(paths.reached(size - 1));
            progress.accept((double) done.incrementAndGet() / pivots.length);
          }
        });
  }

  /** How many nodes a pivot stands for. */
  float pivotWeight() {
    return (float) near.horizons.length / pivots.length;
  }

  /** The greatest distance from a pivot. */
  float diameter() {
    float diameter = 0;
    for (float distance : farthest) {
      diameter = Math.max(diameter, distance);
    }
    return diameter;
  }

  /** Half the sum of (d − δ)² / δ² over the pairs, estimated if the model is sparse. */
  double energy(Cloud at) {
    double far = 0;
    for (int row = 0; row < pivots.length; row++) {
      for (int node = 0; node < at.size(); node++) {
        far += term(at, node, pivots[row], closeness[row][node]);
      }
    }
    double sum = far * pivotWeight();
    for (int node = 0; node < at.size(); node++) {
      for (int k = 0; k < near.partners[node].length; k++) {
        sum += term(at, node, near.partners[node][k], near.closeness[node][k]);
      }
    }
    // Each pair was met from both ends.
    return sum / 4;
  }

  private static double term(Cloud at, int a, int b, float closeness) {
    double error = closeness == 0 ? 0 : closeness * Math.sqrt(at.squaredDistance(a, b)) - 1;
    return error * error;
  }

  private static float[] rowOf(float[] distances, float[] horizons) {
    float[] row = new float[distances.length];
    for (int node = 0; node < row.length; node++) {
      row[node] = distances[node] < horizons[node] ? 0 : 1 / distances[node];
    }
    return row;
  }
}
