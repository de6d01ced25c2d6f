package orrery.kernel;

import java.util.function.IntFunction;

/**
 * Working arrays for blocks of points that threads write over and over. Neighbouring blocks get
 * different arrays: in one array, cores would fight over the cache lines at their border, and two
 * would be slower than one.
 */
public final class Scratch {
  public final Cloud vectors;
  public final float[] scales;
  public final float[] moreScales;

  private Scratch(int size) {
    vectors = new Cloud(size);
    scales = new float[size];
    moreScales = new float[size];
  }

  /** Gives each block, as {@link Lanes#blockLength} cuts them, its arrays by its first index. */
  public static IntFunction<Scratch> forBlocks(int size) {
    int length = Lanes.blockLength(size);
    Scratch even = new Scratch(size);
    Scratch odd = length < size ? new Scratch(size) : even;
    return from -> from / length % 2 == 0 ? even : odd;
  }
}
