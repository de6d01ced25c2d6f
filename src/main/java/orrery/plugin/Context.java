package orrery.plugin;

import java.util.random.RandomGenerator;
import orrery.graph.Graph;
import orrery.graph.Layout;

/** What a run lends to its plug-ins. Orrery implements it; plug-ins only call it. */
public interface Context {
  /** The graph. A force that is limited to some nodes sees only their subgraph. */
  Graph graph();

  /** The positions as they are now. Forces only read them. */
  Layout layout();

  /** 2 or 3. In 2D the run puts z back to 0 after each iteration. */
  int dimensions();

  /** The iteration being made: 0 while starting, then 1, 2 and so on. */
  int iteration();

  /** The seeded random source. Draw from it only on the run's own thread. */
  RandomGenerator random();

  /** Whether a node is pinned or held. The run undoes any move of it. */
  boolean isFixed(int node);

  /** Marks this iteration as part of an opening phase, for which convergence tests wait. */
  void markWarmingUp();

  /**
   * Calls the task for consecutive ranges of {@code grain} indices that cover 0 to under {@code
   * count}, on the run's threads, and waits for them. The ranges do not depend on the number of
   * threads, so neither does the result if each range writes only what is its own.
   */
  void inParallel(int count, int grain, RangeTask task);

  /** Ends long work by throwing, if the run was stopped. It is cheap enough for inner loops. */
  void giveUpIfStopped();

  /** Tells the user about long work, and ends that work by throwing if the run was stopped. */
  void reportProgress(String activity, double fractionDone);

  /** Adds a law's forces between all pairs of nodes, by the fastest suitable method. */
  void addPairForces(PairForce law, ForceVectors forces);

  /** The sum of a law's potential over all pairs of nodes. */
  double pairEnergy(PairForce law);

  /** Work on the indices from {@code from} to under {@code to}. */
  @FunctionalInterface
  interface RangeTask {
    /** Does the work. */
    void run(int from, int to);
  }
}
