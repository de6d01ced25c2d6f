package orrery.io.report.plot;

import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import orrery.experiment.Experiment;
import orrery.experiment.Results;
import orrery.experiment.RunResult;
import orrery.experiment.Variant;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.plot.Figure.Rect;
import orrery.io.report.plot.Figure.Stroke;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.ReportTable.Cell;
import orrery.render.style.Palette;

/** One measure on one graph, with a box for each variant. */
public record BoxPlot(Results results, int graph, Measure measure) implements ExperimentPlot {
  /** How to read it. */
  public static final String KEY =
      "A box spans the middle half of the runs, with a bar at the median and whiskers to the"
          + " extremes. A dot is a run; a red one hit the iteration limit.";

  private static final double ROW = 28;
  private static final double BOX = 16;
  private static final int MAX_DOTS = 100;

  @Override
  public String name() {
    return measure.id() + " box plot";
  }

  @Override
  public String caption() {
    return "On " + results.experiment().graphs().get(graph).name() + ". " + KEY;
  }

  @Override
  public Figure figure(double width) {
    Experiment experiment = results.experiment();
    List<String> names = experiment.variants().stream().map(Variant::name).toList();
    double left = Math.min(PlotText.widest(names), 0.45 * width);
    ValueAxis unplaced = ValueAxis.covering(values(results.of(graph)));
    ValueAxis axis =
        unplaced.between(
            Math.max(left + 22, unplaced.widestLabel() / 2),
            width - Math.max(12, 2 + unplaced.widestLabel() / 2));
    List<Figure.Part> rows = new ArrayList<>();
    double bottom = 4;
    for (int variant = 0; variant < names.size(); variant++) {
      List<String> lines = PlotText.wrapped(names.get(variant), left);
      double height = ROW + PlotText.LINE * (lines.size() - 1);
      for (int line = 0; line < lines.size(); line++) {
        rows.add(
            PlotAxes.caption(
                left + 6, bottom + ROW / 2 + line * PlotText.LINE, lines.get(line), Anchor.END));
      }
      drawBox(
          results.of(graph, variant),
          axis,
          bottom + height / 2,
          colourOf(experiment, variant),
          rows);
      bottom += height;
    }
    bottom += 4;
    List<Figure.Part> parts = PlotAxes.horizontal(axis, 0, bottom);
    parts.add(PlotAxes.ink(axis.from(), bottom, axis.to(), bottom));
    parts.add(
        PlotAxes.title(
            axis.titled(measure.nameWithDirection()),
            (axis.from() + axis.to()) / 2,
            bottom,
            width));
    parts.addAll(rows);
    return new Figure("Box plot of " + measure.name(), width, bottom + PlotAxes.BOTTOM, parts);
  }

  /** A row for each run that has a value, with the five numbers of its variant's box. */
  @Override
  public ReportTable numbers() {
    Experiment experiment = results.experiment();
    boolean sampled = experiment.isSampled(graph, measure);
    List<List<Cell>> rows = new ArrayList<>();
    for (int variant = 0; variant < experiment.variants().size(); variant++) {
      SampleSummary box = SampleSummary.of(values(results.of(graph, variant)).toArray());
      for (RunResult run : results.of(graph, variant)) {
        if (run.has(measure)) {
          List<Cell> row = new ArrayList<>();
          Collections.addAll(
              row,
              text(experiment.graphs().get(graph).name()),
              text(experiment.variants().get(variant).name()),
              text(run.hitLimit()),
              text(run.key().seed()),
              number(run.value(measure), sampled));
          DoubleStream.of(
                  box.min(), box.lowerQuartile(), box.median(), box.upperQuartile(), box.max())
              .forEach(value -> row.add(number(value, false)));
          rows.add(row);
        }
      }
    }
    List<String> titles =
        List.of(
            "Graph",
            "Variant",
            "Hit the limit",
            "Seed",
            measure.name(),
            "Min",
            "Lower quartile",
            "Median",
            "Upper quartile",
            "Max");
    return new ReportTable(ReportTable.headings(3, titles), rows);
  }

  private DoubleStream values(List<RunResult> runs) {
    return runs.stream().filter(run -> run.has(measure)).mapToDouble(run -> run.value(measure));
  }

  /** A method keeps its colour through its terminators and sweeps. */
  private static int colourOf(Experiment experiment, int variant) {
    List<String> methods = experiment.variants().stream().map(Variant::method).distinct().toList();
    return Palette.categorical(methods.indexOf(experiment.variants().get(variant).method()));
  }

  private void drawBox(
      List<RunResult> runs, ValueAxis axis, double y, int colour, List<Figure.Part> parts) {
    SampleSummary summary = SampleSummary.of(values(runs).toArray());
    if (summary.count() == 0) {
      return;
    }
    double low = axis.pixel(summary.lowerQuartile());
    double high = axis.pixel(summary.upperQuartile());
    for (double[] whisker : new double[][] {{summary.min(), low}, {summary.max(), high}}) {
      double end = axis.pixel(whisker[0]);
      parts.add(new Stroke(end, y, whisker[1], y, colour, 1.5));
      parts.add(new Stroke(end, y - 4, end, y + 4, colour, 1.5));
    }
    parts.add(new Rect(low, y - BOX / 2, high - low, BOX, Figure.withOpacity(colour, 0.4)));
    for (int at = 0; at < runs.size() && runs.size() <= MAX_DOTS; at++) {
      RunResult run = runs.get(at);
      // Steps of the golden ratio spread the dots evenly without any randomness.
      double jitter = ((at * 0.618034 + 0.5) % 1 - 0.5) * (BOX - 3);
      if (run.has(measure)) {
        int dot = run.hitLimit() ? Palette.ACCENT : colour;
        parts.add(new Dot(axis.pixel(run.value(measure)), y + jitter, 1.8, dot));
      }
    }
    double median = axis.pixel(summary.median());
    parts.add(new Stroke(median, y - BOX / 2, median, y + BOX / 2, Figure.TEXT_COLOUR, 2));
  }
}
