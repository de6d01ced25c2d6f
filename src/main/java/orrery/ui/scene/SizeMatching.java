package orrery.ui.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import orrery.experiment.alignment.LayoutSizes;
import orrery.experiment.alignment.NodeMatch;
import orrery.run.Run;

/**
 * Decides whether a run is brought to the size of the first, as a best fit would otherwise nest one
 * inside the other.
 */
final class SizeMatching {
  private static final double MAX_RATIO = 1.4;

  private record Ends(Run fixed, int fixedLast, Run moving, int movingLast) {}

  private final Map<Ends, Boolean> verdicts = new HashMap<>();

  /** Forgets what no longer concerns these runs. */
  void retain(List<RunView> views) {
    verdicts
        .keySet()
        .retainAll(views.stream().map(view -> ends(views.get(0).run(), view.run())).toList());
  }

  /** Judged at the runs' last iterations, so that the answer holds along the timeline. */
  boolean differMuch(Run fixed, Run moving, NodeMatch match) {
    return verdicts.computeIfAbsent(
        ends(fixed, moving),
        last -> {
          double ratio =
              LayoutSizes.ratio(
                  fixed.layout(last.fixedLast), moving.layout(last.movingLast), match);
          return Math.max(ratio, 1 / ratio) > MAX_RATIO;
        });
  }

  private static Ends ends(Run fixed, Run moving) {
    return new Ends(fixed, fixed.lastIteration(), moving, moving.lastIteration());
  }
}
