package orrery.io.page;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import orrery.experiment.alignment.AlignmentOptions;
import orrery.render.scene.GraphScene;

/**
 * The runs on a page, along one timeline.
 *
 * @param length the last position on the timeline, which starts at 0
 * @param opening the position at which the page opens
 * @param alignment says whether the page's best fit may mirror and scale
 */
public record Playback(
    List<PageRun> runs,
    int length,
    int opening,
    IntFunction<PageFrame> frameAt,
    AlignmentOptions alignment) {

  /** The same, with every scene changed, as for another background. */
  public Playback restyled(UnaryOperator<GraphScene> change) {
    return new Playback(runs, length, opening, at -> frameAt.apply(at).restyled(change), alignment);
  }
}
