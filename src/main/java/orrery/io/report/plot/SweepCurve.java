package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import orrery.experiment.Sweep;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.plot.Figure.Stroke;
import orrery.io.report.table.ReportTable;
import orrery.render.style.Palette;

/** A measure's mean along one sweep, whose values are evenly spaced. */
record SweepCurve(SweepSubject subject, Sweep sweep, List<SweepSeries> shown)
    implements ExperimentPlot {
  private static final double HEIGHT = 310;

  @Override
  public String name() {
    return subject.measure().id() + " by " + sweep.key();
  }

  @Override
  public String caption() {
    boolean level = shown.stream().anyMatch(series -> series.axes().isEmpty());
    ValueAxis up = valueAxis();
    boolean cut =
        shown.stream()
            .filter(series -> !series.axes().isEmpty())
            .flatMap(series -> series.summaries().values().stream())
            .anyMatch(
                it -> it.mean() - it.margin() < up.low() || it.mean() + it.margin() > up.high());
    return subject.caption()
        + " Bars are 95% confidence intervals"
        + (cut ? ", cut at the ends of the axis." : ".")
        + (level ? " A level line is a variant without that parameter." : "");
  }

  @Override
  public ReportTable numbers() {
    return subject.numbers(shown);
  }

  @Override
  public Figure figure(double width) {
    Measure measure = subject.measure();
    ValueAxis up = valueAxis();
    PlotAxes axes =
        PlotAxes.within(
            width,
            HEIGHT,
            0,
            ValueAxis.upTo(sweep.values().size()),
            sweep.key(),
            up,
            measure.nameWithDirection());
    List<Figure.Part> parts = axes.frame();
    addTicks(axes, parts);
    PlotLegend legend = new PlotLegend(width);
    for (int at = 0; at < shown.size(); at++) {
      draw(shown.get(at), Palette.categorical(at), axes, parts);
      legend.line(shown.get(at).name(), Palette.categorical(at), List.of());
    }
    return legend.under(
        new Figure(measure.name() + " against " + sweep.key(), width, HEIGHT, parts));
  }

  /**
   * The values that the axis must cover: the confidence interval, clipped to the sample's range.
   */
  private static DoubleStream extent(SampleSummary at) {
    return DoubleStream.of(
        at.mean(),
        Math.max(at.min(), at.mean() - at.margin()),
        Math.min(at.max(), at.mean() + at.margin()));
  }

  private ValueAxis valueAxis() {
    return ValueAxis.covering(
        shown.stream()
            .flatMap(series -> series.summaries().values().stream())
            .flatMapToDouble(SweepCurve::extent));
  }

  private void addTicks(PlotAxes axes, List<Figure.Part> parts) {
    double free = 0;
    for (int at = 0; at < sweep.values().size(); at++) {
      String label = PlotText.elided(sweep.values().get(at), axes.width() / 3);
      double x = axes.across().pixel(at + 0.5);
      double half = PlotText.width(label) / 2;
      if (x - half >= free && x + half <= axes.width()) {
        parts.addAll(PlotAxes.tick(x, axes.up().from(), label));
        free = x + half + 8;
      }
    }
  }

  private void draw(SweepSeries series, int colour, PlotAxes axes, List<Figure.Part> parts) {
    ValueAxis up = axes.up();
    List<Stroke> strokes = new ArrayList<>();
    if (series.axes().isEmpty()) {
      double y = up.pixel(series.at().mean());
      strokes.add(new Stroke(axes.across().from(), y, axes.across().to(), y, colour, 2));
    } else {
      double lastY = Double.NaN;
      for (int at = 0; at < sweep.values().size(); at++) {
        SampleSummary summary = series.at(sweep.values().get(at));
        double x = axes.across().pixel(at + 0.5);
        double y = up.pixel(summary.mean());
        strokes.add(new Stroke(axes.across().pixel(at - 0.5), lastY, x, y, colour, 2));
        double low = up.pixel(summary.mean() - summary.margin());
        strokes.add(
            new Stroke(x, low, x, up.pixel(summary.mean() + summary.margin()), colour, 1.5));
        if (summary.count() > 0) {
          parts.add(new Dot(x, y, 3.5, colour));
        }
        lastY = y;
      }
    }
    // A variant without runs to show leaves a gap.
    strokes.stream().filter(it -> !Double.isNaN(it.y1() + it.y2())).forEach(parts::add);
  }
}
