package orrery.experiment;

import java.util.Comparator;

/** Names one run of an experiment: the indices of its graph and its variant, and its seed. */
public record RunKey(int graph, int variant, long seed) implements Comparable<RunKey> {
  private static final Comparator<RunKey> ORDER =
      Comparator.comparingInt(RunKey::graph)
          .thenComparingInt(RunKey::variant)
          .thenComparingLong(RunKey::seed);

  @Override
  public int compareTo(RunKey other) {
    return ORDER.compare(this, other);
  }
}
