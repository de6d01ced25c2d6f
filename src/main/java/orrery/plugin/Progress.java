package orrery.plugin;

import orrery.graph.Graph;
import orrery.graph.Layout;

/** A run so far, as a terminator sees it. Orrery implements it; plug-ins only call it. */
public interface Progress {
  /** The graph. */
  Graph graph();

  /** The numbers of the latest iteration. */
  Iteration latest();

  /** The numbers of any iteration from 0 to the latest. */
  Iteration iteration(int index);

  /**
   * How many iterations have passed since the last one that was warming up, or since the start. It
   * is 1 at the first iteration that a waiting terminator sees after a gap, which is the time to
   * forget any history.
   */
  int sinceWarmUp();

  /** A copy of the latest positions, which the caller may keep. */
  Layout layout();

  /** A metric of the latest positions. */
  double measure(MetricChoice metric);

  /** Whether a metric is better when it is higher. */
  boolean higherIsBetter(MetricChoice metric);
}
