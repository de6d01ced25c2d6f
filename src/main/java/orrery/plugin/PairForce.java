package orrery.plugin;

/**
 * A repulsion between all pairs of nodes, given as a law of distance. Orrery runs it on all cores
 * and, on large graphs, through a space tree. Its methods must be free of side effects.
 */
public interface PairForce extends Force {
  /** How the forces of all pairs are added up. It can be the type of a {@link Param}. */
  enum Summation {
    /** Exact on small graphs, and through the tree where that is faster. */
    AUTO,
    /** Every pair is visited. */
    EXACT,
    /** Far groups of nodes act as one, at an error of a few percent at most. */
    TREE
  }

  /** The push between two nodes of charge 1; a negative value pulls. */
  double repulsion(double distance);

  /** The pair's energy, whose slope is minus {@link #repulsion}; NaN if there is none. */
  default double potential(double distance) {
    return Double.NaN;
  }

  /** A node's charge, 0 or more. A pair's force is multiplied by both of its charges. */
  default double charge(int node) {
    return 1;
  }

  /** Whether nodes that are joined by an edge leave each other alone. */
  default boolean skipsNeighbours() {
    return false;
  }

  /** Whether to visit every pair or to approximate. */
  default Summation summation() {
    return Summation.AUTO;
  }

  @Override
  default void apply(Context context, ForceVectors forces) {
    context.addPairForces(this, forces);
  }

  @Override
  default boolean hasEnergy() {
    return !Double.isNaN(potential(1));
  }

  @Override
  default double energy(Context context) {
    return context.pairEnergy(this);
  }
}
