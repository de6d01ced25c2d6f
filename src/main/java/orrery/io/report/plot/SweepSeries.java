package orrery.io.report.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import orrery.experiment.Experiment;
import orrery.experiment.Results;
import orrery.experiment.Sweep;
import orrery.experiment.Variant;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;

/**
 * Variants that differ only in the sweeps that a plot shows.
 *
 * @param axes none, one or two sweeps
 * @param summaries by the axes' values
 */
record SweepSeries(String name, List<Sweep> axes, Map<List<String>, SampleSummary> summaries) {
  /** Every variant is in one series. A variant's first two sweeps are its axes. */
  static List<SweepSeries> of(Results results, int graph, Measure measure) {
    Experiment experiment = results.experiment();
    Map<String, SweepSeries> byName = new LinkedHashMap<>();
    for (int index = 0; index < experiment.variants().size(); index++) {
      Variant variant = experiment.variants().get(index);
      List<Sweep> axes =
          experiment.sweeps().stream()
              .filter(sweep -> variant.values().containsKey(sweep.key()))
              .limit(2)
              .toList();
      List<String> place = axes.stream().map(axis -> variant.values().get(axis.key())).toList();
      byName
          .computeIfAbsent(
              variant.nameWithout(axes), name -> new SweepSeries(name, axes, new LinkedHashMap<>()))
          .summaries
          .put(place, results.summary(graph, index, measure));
    }
    return List.copyOf(byName.values());
  }

  SampleSummary at(String... values) {
    return Objects.requireNonNull(summaries.get(List.of(values)));
  }
}
