package orrery.io.report.plot;

import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import orrery.experiment.Experiment;
import orrery.experiment.Sweep;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.ReportTable.Cell;

/** What the plots of sweeps show: one measure on one of an experiment's graphs. */
record SweepSubject(Experiment experiment, int graph, Measure measure) {
  String caption() {
    return "On " + graphName() + ". Means over the seeds.";
  }

  /** A row for each mean, with a column for each of the experiment's sweeps. */
  ReportTable numbers(List<SweepSeries> shown) {
    List<String> titles = new ArrayList<>(List.of("Graph", "Variant"));
    experiment.sweeps().forEach(sweep -> titles.add(sweep.key()));
    int textColumns = titles.size();
    Collections.addAll(titles, "Runs", measure.name(), "95% interval from", "95% interval to");
    List<List<Cell>> rows = new ArrayList<>();
    shown.forEach(
        series ->
            series.summaries().forEach((place, summary) -> rows.add(row(series, place, summary))));
    return new ReportTable(ReportTable.headings(textColumns, titles), rows);
  }

  private List<Cell> row(SweepSeries series, List<String> place, SampleSummary summary) {
    List<Cell> row = new ArrayList<>(List.of(text(graphName()), text(series.name())));
    for (Sweep sweep : experiment.sweeps()) {
      int axis = series.axes().indexOf(sweep);
      row.add(text(axis < 0 ? "" : place.get(axis)));
    }
    Collections.addAll(
        row,
        text(summary.count()),
        number(summary.mean(), experiment.isSampled(graph, measure)),
        number(summary.mean() - summary.margin(), false),
        number(summary.mean() + summary.margin(), false));
    return row;
  }

  private String graphName() {
    return experiment.graphs().get(graph).name();
  }
}
