package orrery.io.report.plot;

import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import orrery.io.report.chart.ChartSeries;
import orrery.io.report.chart.ChartVariable;
import orrery.io.report.chart.MarkLabels;
import orrery.io.report.chart.TrialMark;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.plot.Figure.Polyline;
import orrery.io.report.plot.Figure.Stroke;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.ReportTable.Cell;
import orrery.render.style.Palette;

/**
 * A variable over the iterations of runs, as the timeline shows it.
 *
 * @param lengths the edge attribute by which the values are judged; otherwise empty
 * @param byFraction whether each run is stretched over the whole width
 */
public record RunChart(
    ChartVariable variable,
    String lengths,
    List<Curve> curves,
    boolean logarithmic,
    boolean byFraction)
    implements Plot {
  private static final double MIN_HEIGHT = 220;
  private static final double LABEL_ROW = 14;
  private static final double LEADER_HEIGHT = 8;
  private static final List<Double> MARK_DASHES = List.of(3.0, 3.0);

  /** Colours tell the runs apart, so the series of one run are solid, dashed and dotted. */
  private static final List<List<Double>> DASHES =
      List.of(List.of(), List.of(7.0, 4.0), List.of(2.0, 3.0));

  /** With more points than this, a dot at each would hide the line. */
  private static final int MAX_DOTS = 40;

  /**
   * One run's part of the chart.
   *
   * @param marks where terminators would have stopped it
   */
  public record Curve(
      String name,
      int colour,
      List<ChartSeries> series,
      boolean isEstimate,
      List<TrialMark> marks) {
    private int last() {
      return series.get(0).last();
    }
  }

  @Override
  public String name() {
    return variable.id() + " chart";
  }

  /** Whether any run has a value. */
  public boolean hasValues() {
    return values().anyMatch(value -> !Double.isNaN(value));
  }

  /** A row for each run and each iteration at which it was measured. */
  @Override
  public ReportTable numbers() {
    List<String> titles = new ArrayList<>(List.of("Run", "Iteration"));
    curves.stream()
        .limit(1)
        .flatMap(curve -> curve.series.stream())
        .forEach(series -> titles.add(series.name().isEmpty() ? title() : series.name()));
    List<List<Cell>> rows = new ArrayList<>();
    for (Curve curve : curves) {
      int[] iterations = curve.series.get(0).iterations();
      for (int at = 0; at < iterations.length; at++) {
        List<Cell> row = new ArrayList<>(List.of(text(curve.name), text(iterations[at])));
        for (ChartSeries series : curve.series) {
          row.add(number(series.values()[at], curve.isEstimate));
        }
        rows.add(row);
      }
    }
    return new ReportTable(ReportTable.headings(1, titles), rows);
  }

  @Override
  public Figure standalone(double width, double height, int background) {
    PlotLegend legend = legend(width, background);
    double own = Math.max(MIN_HEIGHT, height - legend.height());
    boolean marked = curves.stream().anyMatch(curve -> !curve.marks.isEmpty());
    int last = curves.stream().mapToInt(Curve::last).max().orElse(0);
    PlotAxes axes =
        PlotAxes.within(
            width,
            own,
            marked ? LABEL_ROW + LEADER_HEIGHT : 0,
            ValueAxis.upTo(byFraction ? 100 : last),
            byFraction ? "Share of each run (%)" : "Iteration",
            ValueAxis.covering(values(), logarithmic),
            title());
    List<Figure.Part> parts = axes.parts();
    for (Curve curve : curves) {
      addMarks(curve, axes, parts);
      for (int at = 0; at < curve.series.size(); at++) {
        addLine(curve, at, Palette.visibleOn(background, curve.colour), axes, parts);
      }
    }
    return legend.under(new Figure(title() + " over the iterations", width, own, parts));
  }

  private String title() {
    return variable.name() + (lengths.isEmpty() ? "" : " by '" + lengths + "'");
  }

  private DoubleStream values() {
    return curves.stream()
        .flatMap(curve -> curve.series.stream())
        .flatMapToDouble(series -> Arrays.stream(series.values()));
  }

  private PlotLegend legend(double width, int background) {
    PlotLegend legend = new PlotLegend(width);
    for (Curve curve : curves) {
      legend.line(
          curve.name + remarks(curve), Palette.visibleOn(background, curve.colour), List.of());
    }
    List<ChartSeries> kinds = curves.isEmpty() ? List.of() : curves.get(0).series;
    for (int at = 0; kinds.size() > 1 && at < kinds.size(); at++) {
      legend.line(kinds.get(at).name(), Figure.TEXT_COLOUR, DASHES.get(at));
    }
    for (Curve curve : curves) {
      if (!curve.marks.isEmpty()) {
        legend.note(
            sorted(curve.marks).stream()
                .map(mark -> mark.name() + " at " + mark.iteration())
                .collect(
                    Collectors.joining(
                        ", ",
                        "Upright dashes: where terminators would stop " + curve.name + ". ",
                        ".")));
      }
    }
    // At the start nothing has moved, which is no news.
    boolean hidden =
        curves.stream()
            .flatMap(curve -> curve.series.stream())
            .flatMapToDouble(series -> Arrays.stream(series.values()).skip(1))
            .anyMatch(value -> value <= 0);
    return legend.note(
        logarithmic && hidden ? "The log scale leaves out values of 0 or less." : "");
  }

  /** Such as " (estimated, every 8 iterations)". */
  private static String remarks(Curve curve) {
    if (curve.series.stream()
        .flatMapToDouble(it -> Arrays.stream(it.values()))
        .noneMatch(Double::isFinite)) {
      return " (no values)";
    }
    StringJoiner remarks = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (curve.isEstimate) {
      remarks.add("estimated");
    }
    if (curve.series.get(0).stride() > 1) {
      remarks.add("measured every " + curve.series.get(0).stride() + " iterations");
    }
    return remarks.toString();
  }

  private double xOf(Curve curve, int iteration, PlotAxes axes) {
    return axes.across()
        .pixel(byFraction ? 100.0 * iteration / Math.max(1, curve.last()) : iteration);
  }

  /** A value that the axis cannot show leaves a gap, and one between two gaps is a dot. */
  private void addLine(Curve curve, int index, int colour, PlotAxes axes, List<Figure.Part> parts) {
    ChartSeries series = curve.series.get(index).thinned();
    double[] values = series.values();
    boolean dotted = curve.series.get(index).stride() > 1 && values.length <= MAX_DOTS;
    List<Double> points = new ArrayList<>();
    for (int at = 0; at <= values.length; at++) {
      if (at < values.length && ValueAxis.canShow(values[at], logarithmic)) {
        Collections.addAll(
            points, xOf(curve, series.iterations()[at], axes), axes.up().pixel(values[at]));
        continue;
      }
      if (points.size() > 2) {
        parts.add(new Polyline(List.copyOf(points), colour, 1.6, DASHES.get(index)));
      }
      for (int dot = 0; (dotted || points.size() == 2) && dot < points.size(); dot += 2) {
        parts.add(new Dot(points.get(dot), points.get(dot + 1), 2.2, colour));
      }
      points.clear();
    }
  }

  private void addMarks(Curve curve, PlotAxes axes, List<Figure.Part> parts) {
    List<TrialMark> marks = sorted(curve.marks);
    double top = axes.up().to();
    double row = top - LEADER_HEIGHT - LABEL_ROW / 2 - 2;
    for (MarkLabels.Placed label :
        MarkLabels.place(
            marks.stream().map(mark -> PlotText.elided(mark.name(), axes.width() / 2)).toList(),
            marks.stream().map(mark -> xOf(curve, mark.iteration(), axes)).toList(),
            PlotText::width,
            axes.width())) {
      parts.add(
          PlotAxes.caption(label.left() + label.width() / 2, row, label.text(), Anchor.MIDDLE));
      for (double x : label.marks()) {
        parts.add(
            new Polyline(List.of(x, top, x, axes.up().from()), Palette.NEUTRAL, 1, MARK_DASHES));
        parts.add(new Stroke(label.footOf(x), row + LABEL_ROW / 2, x, top, Palette.NEUTRAL, 0.8));
      }
    }
  }

  private static List<TrialMark> sorted(List<TrialMark> marks) {
    return marks.stream().sorted(Comparator.comparingInt(TrialMark::iteration)).toList();
  }
}
