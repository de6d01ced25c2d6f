package orrery.io.page;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the frames that a page has room for. */
final class FrameChoice {
  /** However large the graph, a page keeps this many frames. */
  static final int MIN_FRAMES = 5;

  private static final long MIN_BYTES = 2_600_000;
  private static final long MAX_BYTES = 16_000_000;
  private static final long BYTES_PER_NODE = 200;

  private FrameChoice() {}

  /** The compressed size from which no frame is added, for this many nodes in all runs together. */
  static long budget(long nodes) {
    return Math.max(MIN_BYTES, Math.min(MAX_BYTES, BYTES_PER_NODE * nodes));
  }

  /**
   * The positions, the most needed first: the opening one, the last and the first, and then the
   * others by repeated halving, so that the list covers the timeline wherever it is cut.
   */
  static List<Integer> byNeed(List<Integer> positions, int opening, int length) {
    Set<Integer> ordered = new LinkedHashSet<>(List.of(opening, length));
    // The van der Corput sequence: indices in the order of their reversed bits.
    IntStream.range(0, positions.size())
        .boxed()
        .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
        .forEach(index -> ordered.add(positions.get(index)));
    return List.copyOf(ordered);
  }
}
