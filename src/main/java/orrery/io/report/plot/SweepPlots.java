package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import orrery.experiment.Results;
import orrery.experiment.Sweep;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;

/** A measure against what was swept: curves for one parameter, heat maps for two. */
public final class SweepPlots {
  /** How to read them. */
  public static final String KEY =
      "Means over the seeds. On a curve, bars are 95% confidence intervals, and a level line is a"
          + " variant without that parameter. In a heat map, yellow is best.";

  private SweepPlots() {}

  /** Empty if nothing is swept. */
  public static List<ExperimentPlot> of(Results results, int graph, Measure measure) {
    SweepSubject subject = new SweepSubject(results.experiment(), graph, measure);
    List<SweepSeries> all = SweepSeries.of(results, graph, measure);
    List<ExperimentPlot> plots = new ArrayList<>();
    for (Sweep sweep : results.experiment().sweeps()) {
      if (all.stream().anyMatch(series -> series.axes().equals(List.of(sweep)))) {
        List<SweepSeries> shown =
            all.stream().filter(series -> List.of(sweep).containsAll(series.axes())).toList();
        plots.add(new SweepCurve(subject, sweep, shown));
      }
    }
    List<SweepSeries> grids = all.stream().filter(series -> series.axes().size() == 2).toList();
    DoubleSummaryStatistics range =
        grids.stream()
            .flatMap(series -> series.summaries().values().stream())
            .mapToDouble(SampleSummary::mean)
            .filter(Double::isFinite)
            .summaryStatistics();
    grids.forEach(series -> plots.add(new HeatMap(subject, series, range)));
    return plots;
  }
}
