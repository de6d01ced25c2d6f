package orrery.io.page;

import java.util.List;
import java.util.function.BiFunction;
import orrery.experiment.metric.Scores;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.Metric;
import orrery.plugin.PluginType;
import orrery.run.Run;

/**
 * How the runs on a page are measured.
 *
 * @param lengths the edge lengths that the metrics judge by
 * @param scores measures a run at an iteration
 */
public record PageScoring(
    Catalog catalog, EdgeAttribute lengths, BiFunction<Run, Integer, Scores> scores) {

  /** Measures with these metrics, on all cores. */
  public static PageScoring of(
      Catalog catalog, EdgeAttribute lengths, List<PluginType<Metric>> metrics) {
    int threads = Runtime.getRuntime().availableProcessors();
    return new PageScoring(
        catalog,
        lengths,
        (run, iteration) ->
            Scores.of(
                run.graph(), run.layout(iteration), metrics, lengths, threads, (what, done) -> {}));
  }
}
