package orrery.plugin;

import java.util.Set;

/**
 * Says when to stop. It is asked after each iteration, in order, and may remember what it saw. It
 * changes nothing in the run, so it can also judge a finished recording.
 */
public interface Terminator {
  /** Whether the run should stop at its latest iteration. */
  boolean shouldStop(Progress run);

  /** Why it has just said stop, such as "largest move 0.0049 &lt; 0.005"; empty for its name. */
  default String explain(Progress run) {
    return "";
  }

  /** What it reads. A run whose algorithm does not report all of it is refused. */
  default Set<Quantity> needs() {
    return Set.of();
  }

  /** Whether it is left unasked while the method warms up. A budget of time or work is not. */
  default boolean waitsForWarmUp() {
    return true;
  }
}
