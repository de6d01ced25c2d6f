package orrery.plugin;

import java.util.List;

/** What a run lends to its algorithm, beyond the {@link Context} that all its plug-ins get. */
public interface Step extends Context {
  /** Whether the start is random, so that the algorithm may put a better one in its place. */
  boolean startsAtRandom();

  /** Adds the recipe's forces at the present positions, less what the constraints bear. */
  void addForces(ForceVectors forces);

  /** Whether every one of the recipe's forces has an energy. */
  boolean forcesHaveEnergy();

  /** The energy of the recipe's forces at the present positions. */
  double energyOfForces();

  /** The constraints in force. The run applies them; an algorithm may also try them on a move. */
  List<Constraint> constraints();

  /** Whether anything will read a quantity; a costly one need not be reported otherwise. */
  boolean wants(Quantity quantity);

  /** Records the force, energy or temperature of this iteration. */
  void report(Quantity quantity, double value);

  /** Ends the run after this iteration, because the method is complete. */
  void finish(String reason);
}
