package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.List;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.plot.Figure.Caption;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.plot.Figure.Polyline;

/**
 * The names of a plot's series, in as many columns as fit, and under them notes. Nothing is cut.
 */
final class PlotLegend {
  private static final double SWATCH = 24;
  private static final double INDENT = SWATCH + 8;
  private static final double COLUMN_GAP = 18;

  /** A grey that is as legible on white as on the dark background. */
  private static final int NOTE_COLOUR = 0xFF727A85;

  /** Makes a series' mark, centred on a point. */
  private interface Swatch {
    Figure.Part at(double x, double y);
  }

  private record Entry(String name, Swatch swatch) {}

  private final double width;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  PlotLegend(double width) {
    this.width = width;
  }

  PlotLegend line(String name, int colour, List<Double> dashes) {
    entries.add(
        new Entry(
            name,
            (x, y) ->
                new Polyline(List.of(x - SWATCH / 2, y, x + SWATCH / 2, y), colour, 2, dashes)));
    return this;
  }

  PlotLegend dot(String name, int colour, double radius) {
    entries.add(new Entry(name, (x, y) -> new Dot(x, y, radius, colour)));
    return this;
  }

  /** Empty text adds nothing. */
  PlotLegend note(String text) {
    if (!text.isEmpty()) {
      notes.addAll(PlotText.wrapped(text, width - 2));
    }
    return this;
  }

  double height() {
    return figure().height();
  }

  /** The plot, made taller by this legend. */
  Figure under(Figure plot) {
    return plot.over(figure(), 0);
  }

  private Figure figure() {
    double widest = INDENT + PlotText.widest(entries.stream().map(Entry::name).toList());
    int columns = Math.max(1, (int) ((width + COLUMN_GAP) / (widest + COLUMN_GAP)));
    List<Figure.Part> parts = new ArrayList<>();
    double y = PlotText.LINE / 2;
    for (int at = 0; at < entries.size(); at++) {
      double x = at % columns * (widest + COLUMN_GAP);
      y -= at % columns == 0 ? 0 : PlotText.LINE;
      parts.add(entries.get(at).swatch.at(x + SWATCH / 2 + 2, y));
      for (String line : PlotText.wrapped(entries.get(at).name, width - INDENT)) {
        parts.add(new Caption(x + INDENT, y, line, Anchor.START, Figure.TEXT_COLOUR));
        y += PlotText.LINE;
      }
    }
    y += entries.isEmpty() ? 0 : 3;
    for (String line : notes) {
      parts.add(new Caption(2, y, line, Anchor.START, NOTE_COLOUR));
      y += PlotText.LINE;
    }
    return new Figure("", width, y - PlotText.LINE / 2, parts);
  }
}
