package orrery.algorithm.stress;

import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import orrery.algorithm.piece.Piece;
import orrery.algorithm.piece.Shuffle;
import orrery.kernel.Cloud;
import orrery.kernel.Lanes;
import orrery.kernel.Parallel;
import orrery.kernel.Scratch;
import orrery.plugin.Context;

/**
 * Stochastic gradient descent on one component's stress, after Zheng, Pawar and Goodman, but a
 * whole row at a time: all nodes move toward or away from one pivot, which vector instructions do
 * about ten times as fast as pair by pair.
 *
 * <p>A pass has several rounds. Within a round each node sees the others where they stood at its
 * start, so blocks of nodes can move on any thread in any order.
 */
final class Descent {
  private static final int ROWS_A_ROUND = 32;
  private static final int FEWEST_ROUNDS = 8;
  private static final float TIE_BREAK = 1e-5f;

  /** The first rate, as a share of the one that would mend half the error of the farthest pair. */
  private static final double FIRST_RATE = 0.4;

  /** The rate at which the whole has its shape, as a share of diameter² / nodes. */
  private static final double SHAPED_RATE = 0.1;

  /** The share of the passes that then smooth the details, down to the last rate. */
  private static final double SMOOTHING = 0.2;

  /** As a share of the rate that would mend half the error of the shortest edge. */
  private static final double LAST_RATE = 0.015;

  /** Where very many nodes are close, their terms add up, and the last rate has to be lower. */
  private static final double CROWDED_LAST_RATE = 2;

  private final Piece piece;
  private final StressModel model;
  private final RandomGenerator random;
  private final Cloud moving;
  private final Cloud still;
  private final IntFunction<Scratch> scratch;
  private final int[] rowOrder;
  private final int rounds;
  private final Context.RangeTask moveBlock = this::moveBlock;
  private final double firstRate;
  private final double shapedRate;
  private final double lastRate;
  private float rate;
  private int round;
  private int turn;

  Descent(Piece piece, StressModel model, RandomGenerator random) {
    this.piece = piece;
    this.model = model;
    this.random = random;
    moving = piece.positions();
    still = new Cloud(piece.size());
    scratch = Scratch.forBlocks(piece.size());
    rowOrder = Shuffle.range(model.pivots.length, random);
    rounds = Math.max(Math.min(FEWEST_ROUNDS, rowOrder.length), rowOrder.length / ROWS_A_ROUND);
    double squaredDiameter = model.diameter() * model.diameter();
    float shortest = 1;
    for (float length : piece.links().lengths) {
      shortest = Math.min(shortest, length);
    }
    double spread = squaredDiameter / piece.size();
    lastRate = Math.min(LAST_RATE * shortest * shortest, CROWDED_LAST_RATE * spread);
    firstRate = FIRST_RATE * squaredDiameter;
    shapedRate =
        Math.max(2 * Math.min(LAST_RATE, CROWDED_LAST_RATE * spread), SHAPED_RATE * spread);
  }

  /** Applies every term once, at a rate that falls as the heat goes from 1 to 0. */
  void pass(double heat, Parallel parallel) {
    rate =
        heat < SMOOTHING
            ? between(lastRate, shapedRate, heat / SMOOTHING)
            : between(shapedRate, firstRate, (heat - SMOOTHING) / (1 - SMOOTHING));
    Shuffle.inPlace(rowOrder, random);
    turn = random.nextInt(rounds);
    for (round = 0; round < rounds; round++) {
      still.copy(moving, 0, piece.size());
      parallel.forRanges(piece.size(), Lanes.blockLength(piece.size()), moveBlock);
      piece.restorePins();
    }
  }

  double energy() {
    return model.energy(moving);
  }

  private static float between(double low, double high, double share) {
    return (float) (low * StrictMath.pow(high / low, share));
  }

  private void moveBlock(int from, int to) {
    Scratch own = scratch.apply(from);
    own.vectors.copy(still, from, to);
    int firstTerm = (round + turn) % rounds;
    if (model.pivots.length < piece.size()) {
      for (int node = from; node < to; node++) {
        moveByNearTerms(own.vectors, node, firstTerm);
      }
    }
    for (int at = round; at < rowOrder.length; at += rounds) {
      moveByRow(own, rowOrder[at], from, to);
    }
    moving.copy(own.vectors, from, to);
  }

  private void moveByRow(Scratch own, int row, int from, int to) {
    int pivot = model.pivots[row];
    findScales(own, pivot, model.closeness[row], rate * model.pivotWeight(), from, to);
    for (int axis = 0; axis < 3; axis++) {
      moveAlong(own.vectors.axis(axis), own.scales, still.axis(axis)[pivot], from, to);
    }
  }

  /** A loop for vector instructions; see {@link Lanes}. */
  private static void moveAlong(float[] values, float[] scales, float pivot, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] += scales[i] * (values[i] - pivot);
    }
  }

  private void moveByNearTerms(Cloud at, int node, int firstTerm) {
    int[] partners = model.near.partners[node];
    float[] closeness = model.near.closeness[node];
    for (int k = firstTerm; k < partners.length; k += rounds) {
      float dx = at.x[node] - still.x[partners[k]];
      float dy = at.y[node] - still.y[partners[k]];
      float dz = at.z[node] - still.z[partners[k]];
      // The rows treat twins alike and so merge them, which leaves no direction to part in.
      dx = dx == 0 ? TIE_BREAK * Integer.signum(node - partners[k]) : dx;
      float scale = scale(Lanes.square(dx, dy, dz), closeness[k], rate);
      at.x[node] += scale * dx;
      at.y[node] += scale * dy;
      at.z[node] += scale * dz;
    }
  }

  /** A loop for vector instructions; see {@link Lanes}. */
  private void findScales(
      Scratch own, int pivot, float[] closeness, float rowRate, int from, int to) {
    Cloud at = own.vectors;
    float[] scales = own.scales;
    float x = still.x[pivot];
    float y = still.y[pivot];
    float z = still.z[pivot];
    for (int i = from; i < to; i++) {
      float square = Lanes.square(at.x[i] - x, at.y[i] - y, at.z[i] - z);
      scales[i] = scale(square, closeness[i], rowRate);
    }
  }

  /**
   * The share of its offset from a partner by which a node moves. With w = rate / δ², it mends w /
   * (1 + w) of the error, so no rate overshoots.
   */
  private static float scale(float squaredDistance, float closeness, float rate) {
    float distance = (float) Math.sqrt(squaredDistance);
    float pull = rate * closeness;
    float weight = pull * closeness;
    return (pull - weight * distance) / (distance + weight * distance);
  }
}
