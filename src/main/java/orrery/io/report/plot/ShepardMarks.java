package orrery.io.report.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.plot.Figure.Rect;
import orrery.io.report.plot.ShepardPlot.Series;
import orrery.render.style.Palette;

/** Draws the pairs of a {@link ShepardPlot} between their axes. */
final class ShepardMarks {

  /** More pairs than this would make a blot of dots. */
  private static final int MAX_DOTS = 500;

  private static final double CELL = 5;
  private static final double MAX_COLUMN_WIDTH = 26;
  private static final int MAX_COLUMNS = 80;
  private static final int SHADES = 10;

  /** The median of fewer sampled pairs is mostly noise. */
  private static final int MIN_SAMPLED = 10;

  /** The share of the pairs that a band leaves out on either side. */
  private static final double BAND_TAIL = 0.05;

  /** The share of the pairs that may lie above the plot, so that a stray node cannot flatten it. */
  private static final double ABOVE = 0.002;

  private final List<Figure.Part> parts = new ArrayList<>();
  private final ValueAxis across;
  private final ValueAxis up;

  private ShepardMarks(ValueAxis across, ValueAxis up) {
    this.across = across;
    this.up = up;
  }

  /** The words that say how these series are drawn. */
  static String key(List<Series> series) {
    return areDots(series)
        ? "Dots: the pairs"
        : series.size() == 1 ? "Shading: the pairs" : "Bands: 90% of the pairs";
  }

  /** Few pairs are dots. Many are a density for one layout, and a band for each of several. */
  static List<Figure.Part> of(
      List<Series> series, String acrossTitle, String upTitle, double width, double height) {
    int maxColumns = (int) Math.max(4, Math.min(MAX_COLUMNS, (width - 60) / CELL));
    List<DistanceColumns> columns =
        series.stream().map(each -> new DistanceColumns(each.pairs(), maxColumns)).toList();
    double longest = series.stream().mapToDouble(ShepardMarks::longest).max().orElseThrow();
    double highest =
        IntStream.range(0, series.size())
            .mapToDouble(at -> highest(columns.get(at), series.get(at).pairs().count()))
            .max()
            .orElseThrow();
    // The usual headroom is always there, so that the axis seldom moves during a replay.
    ValueAxis up = ValueAxis.covering(DoubleStream.of(0, 1.2 * longest, highest));
    ValueAxis across = ValueAxis.covering(DoubleStream.of(0, 1.04 * longest));
    PlotAxes axes = PlotAxes.within(width, height, 0, across, acrossTitle, up, upTitle);
    ShepardMarks marks = new ShepardMarks(axes.across(), axes.up());
    marks.parts.addAll(axes.parts());
    marks.draw(series, columns, longest);
    return marks.parts;
  }

  private static boolean areDots(List<Series> series) {
    return series.stream().mapToInt(each -> each.pairs().count()).sum() <= MAX_DOTS;
  }

  private static double longest(Series series) {
    return IntStream.range(0, series.pairs().count())
        .mapToDouble(series.pairs()::graphDistance)
        .max()
        .orElseThrow();
  }

  /** The drawn distance that all but a very few pairs stay under. */
  private static double highest(DistanceColumns columns, int pairs) {
    int above = (int) (ABOVE * pairs);
    double[] tops =
        Arrays.stream(columns.filled())
            .mapToObj(columns::drawnDistances)
            .flatMapToDouble(
                drawn -> Arrays.stream(drawn, Math.max(0, drawn.length - above - 1), drawn.length))
            .sorted()
            .toArray();
    return tops[tops.length - 1 - above];
  }

  private void draw(List<Series> series, List<DistanceColumns> columns, double longest) {
    boolean dots = areDots(series);
    for (int at = 0; at < series.size(); at++) {
      if (dots) {
        addDots(
            series.get(at), Math.min(6, 24.0 / series.size()) * (at - (series.size() - 1) / 2.0));
      } else if (series.size() == 1) {
        addDensity(columns.get(at), series.get(at).colour());
      } else {
        addBand(columns.get(at), series.get(at));
      }
    }
    parts.add(
        new Figure.Polyline(
            List.of(across.pixel(0), up.pixel(0), across.pixel(longest), up.pixel(longest)),
            Figure.TEXT_COLOUR,
            1,
            List.of(6.0, 5.0)));
    for (int at = 0; at < series.size(); at++) {
      boolean onDensity = !dots && series.size() == 1;
      addMedians(
          columns.get(at), series.get(at), onDensity ? Palette.ACCENT : series.get(at).colour());
    }
  }

  /** Each layout's dots are moved sideways a little, or they would hide those of the others. */
  private void addDots(Series series, double shift) {
    for (int pair = 0; pair < series.pairs().count(); pair++) {
      parts.add(
          new Dot(
              across.pixel(series.pairs().graphDistance(pair)) + shift,
              up.pixel(series.pairs().drawnDistance(pair)),
              2.6,
              Figure.withOpacity(series.colour(), 0.5)));
    }
  }

  /** A histogram in two dimensions. Its shades are logarithmic, so that a few wrong pairs show. */
  private void addDensity(DistanceColumns columns, int colour) {
    double bottom = up.pixel(0);
    int rows = (int) Math.max(1, Math.min(MAX_COLUMNS, (bottom - up.to()) / CELL));
    double rowHeight = (bottom - up.to()) / rows;
    int[] filled = columns.filled();
    int[][] counts = new int[filled.length][rows];
    for (int at = 0; at < filled.length; at++) {
      for (double drawn : columns.drawnDistances(filled[at])) {
        counts[at][Math.min(rows - 1, (int) ((bottom - up.pixel(drawn)) / rowHeight))]++;
      }
    }
    double most = Math.log1p(Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElse(1));
    for (int at = 0; at < filled.length; at++) {
      // Whole pixels, or seams would show between the cells.
      double left = Math.rint(across.pixel(columns.start(filled[at])));
      double right = Math.rint(across.pixel(columns.start(filled[at] + 1)));
      if (right - left > MAX_COLUMN_WIDTH) {
        left =
            Math.rint(across.pixel(columns.meanGraphDistance(filled[at])) - MAX_COLUMN_WIDTH / 2);
        right = left + MAX_COLUMN_WIDTH;
      }
      int[] shades =
          Arrays.stream(counts[at])
              .map(count -> (int) Math.ceil(SHADES * (Math.log1p(count) / most)))
              .toArray();
      for (int from = 0, to = 1; from < rows; from = to++) {
        while (to < rows && shades[to] == shades[from]) {
          to++;
        }
        if (shades[from] > 0) {
          double top = Math.rint(bottom - to * rowHeight);
          parts.add(
              new Rect(
                  left,
                  top,
                  right - left,
                  Math.rint(bottom - from * rowHeight) - top,
                  Figure.withOpacity(
                      colour, 0.1 + 0.9 * Math.pow((double) shades[from] / SHADES, 2))));
        }
      }
    }
  }

  private static int[] reliable(DistanceColumns columns, Series series) {
    return Arrays.stream(columns.filled())
        .filter(
            column ->
                !series.pairs().isSampled() || columns.drawnDistances(column).length >= MIN_SAMPLED)
        .toArray();
  }

  private void addBand(DistanceColumns columns, Series series) {
    Deque<Double> corners = new ArrayDeque<>();
    int[] filled = reliable(columns, series);
    // In a complete graph all pairs lie in one column, which needs a width to be seen.
    double[] shifts = filled.length == 1 ? new double[] {-CELL, CELL} : new double[] {0};
    for (int column : filled) {
      for (double shift : shifts) {
        double x = across.pixel(columns.meanGraphDistance(column)) + shift;
        corners.addLast(x);
        corners.addLast(up.pixel(columns.quantile(column, BAND_TAIL)));
        corners.addFirst(up.pixel(columns.quantile(column, 1 - BAND_TAIL)));
        corners.addFirst(x);
      }
    }
    parts.add(new Figure.Polygon(List.copyOf(corners), Figure.withOpacity(series.colour(), 0.28)));
  }

  private void addMedians(DistanceColumns columns, Series series, int colour) {
    List<Double> points = new ArrayList<>();
    for (int column : reliable(columns, series)) {
      points.add(across.pixel(columns.meanGraphDistance(column)));
      points.add(up.pixel(columns.quantile(column, 0.5)));
    }
    if (points.size() > 2) {
      parts.add(new Figure.Polyline(points, colour, 1.6, List.of()));
    }
  }
}
