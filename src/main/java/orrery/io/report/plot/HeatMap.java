package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import orrery.experiment.Sweep;
import orrery.io.Rounded;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.plot.Figure.Caption;
import orrery.io.report.plot.Figure.Rect;
import orrery.io.report.table.ReportTable;
import orrery.render.style.Palette;

/**
 * A measure's mean over two sweeps: the first runs across, the second down.
 *
 * @param range shared by all maps of a measure, so that their colours compare
 */
record HeatMap(SweepSubject subject, SweepSeries series, DoubleSummaryStatistics range)
    implements ExperimentPlot {
  private static final double TOP = 46;
  private static final double ROW = 30;
  private static final double MIN_SAVED_CELL = 62;
  private static final double MAX_CELL = 110;
  private static final int SHADES = 40;
  private static final double SHADE_WIDTH = 3;

  @Override
  public String name() {
    return subject.measure().id() + " heat map";
  }

  @Override
  public String caption() {
    return subject.caption();
  }

  @Override
  public ReportTable numbers() {
    return subject.numbers(List.of(series));
  }

  /** Wide enough for every label and every mean. */
  @Override
  public Figure standalone(double width, double height, int background) {
    List<String> columns = series.axes().get(0).values();
    double needed = left() + columns.size() * Math.max(MIN_SAVED_CELL, widestColumn());
    return ExperimentPlot.super.standalone(Math.max(width, needed), height, background);
  }

  @Override
  public Figure figure(double width) {
    String title = series.name() + ": " + subject.measure().nameWithDirection();
    List<Figure.Part> heading = new ArrayList<>();
    for (String line : PlotText.wrapped(title, width)) {
      heading.add(PlotAxes.caption(0, 10 + PlotText.LINE * heading.size(), line, Anchor.START));
    }
    return new Figure(title, width, 4 + PlotText.LINE * heading.size(), heading)
        .over(cells(width), 0)
        .over(colourScale(width), 0);
  }

  private double left() {
    Sweep down = series.axes().get(1);
    return Math.max(PlotText.widest(down.values()), PlotText.width(down.key())) + 10;
  }

  private double widestColumn() {
    return PlotText.widest(series.axes().get(0).values()) + 8;
  }

  private Figure cells(double width) {
    Sweep across = series.axes().get(0);
    Sweep down = series.axes().get(1);
    double left = left();
    double cell =
        Math.min(Math.max(MAX_CELL, widestColumn()), (width - left) / across.values().size());
    List<Figure.Part> parts = new ArrayList<>();
    parts.add(
        PlotAxes.caption(
            left + cell * across.values().size() / 2, TOP - 32, across.key(), Anchor.MIDDLE));
    parts.add(PlotAxes.caption(left - 8, TOP - 12, down.key(), Anchor.END));
    for (int column = 0; column < across.values().size(); column++) {
      String label = PlotText.elided(across.values().get(column), cell);
      parts.add(PlotAxes.caption(left + cell * (column + 0.5), TOP - 12, label, Anchor.MIDDLE));
    }
    for (int row = 0; row < down.values().size(); row++) {
      double y = TOP + ROW * row;
      String label = down.values().get(row);
      parts.add(PlotAxes.caption(left - 8, y + ROW / 2, label, Anchor.END));
      for (int column = 0; column < across.values().size(); column++) {
        double mean = series.at(across.values().get(column), label).mean();
        int colour = colourOf(mean);
        double x = left + cell * column;
        parts.add(new Rect(x + 1, y + 1, cell - 2, ROW - 2, colour));
        String text = Rounded.text(mean, 3);
        if (PlotText.width(text) < cell) {
          parts.add(
              new Caption(
                  x + cell / 2, y + ROW / 2, text, Anchor.MIDDLE, Palette.foreground(colour)));
        }
      }
    }
    return new Figure("", width, TOP + ROW * down.values().size() + 6, parts);
  }

  /** The colours from the lowest mean to the highest. */
  private Figure colourScale(double width) {
    if (range.getCount() == 0) {
      return new Figure("", width, 0, List.of());
    }
    String lowest = Rounded.text(range.getMin(), 3);
    double left = Math.rint(Math.max(left(), PlotText.width(lowest) + 8));
    List<Figure.Part> parts = new ArrayList<>();
    for (int shade = 0; shade < SHADES; shade++) {
      double mean = range.getMin() + (range.getMax() - range.getMin()) * shade / (SHADES - 1);
      // Each shade lies over the rest of the bar, or seams would show between them.
      parts.add(
          new Rect(
              left + shade * SHADE_WIDTH, 6, (SHADES - shade) * SHADE_WIDTH, 12, colourOf(mean)));
    }
    parts.add(PlotAxes.caption(left - 6, 12, lowest, Anchor.END));
    parts.add(
        PlotAxes.caption(
            left + SHADES * SHADE_WIDTH + 6, 12, Rounded.text(range.getMax(), 3), Anchor.START));
    return new Figure("", width, 26, parts);
  }

  private int colourOf(double mean) {
    if (Double.isNaN(mean)) {
      return Palette.MISSING;
    }
    double span = range.getMax() - range.getMin();
    double share = span > 0 ? (mean - range.getMin()) / span : 0.5;
    return Palette.ramp(subject.measure().higherIsBetter() ? share : 1 - share);
  }
}
