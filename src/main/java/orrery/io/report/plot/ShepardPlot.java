package orrery.io.report.plot;

import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.List;
import orrery.experiment.error.DistancePairs;
import orrery.experiment.error.LayoutErrors;
import orrery.io.Rounded;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.ReportTable.Cell;
import orrery.plugin.EdgeAttribute;
import orrery.render.style.Palette;

/**
 * Drawn distance against graph distance for pairs of nodes: the diagram of Shepard, "The Analysis
 * of Proximities" (1962). A perfect layout lies on the diagonal, and a fold shows as pairs far
 * below it.
 */
public record ShepardPlot(List<Series> all, EdgeAttribute lengths) implements Plot {
  private static final String TITLE = "Drawn distance against graph distance";
  private static final String UP_TITLE = "Drawn distance, at the best scale";
  private static final int MAX_PANE_NAMES = 6;
  private static final double MIN_PANE_HEIGHT = 94;
  private static final double MIN_SAVED_HEIGHT = 200;

  /** One layout's pairs. */
  public record Series(
      String name, int colour, DistancePairs pairs, double stress, boolean isEstimate) {
    public static Series of(String name, int colour, LayoutErrors errors) {
      return new Series(name, colour, errors.pairs(), errors.stress(), errors.isSampled());
    }

    boolean canBePlotted() {
      return pairs.count() > 0 && Double.isFinite(stress);
    }
  }

  @Override
  public String name() {
    return "shepard";
  }

  /** For a pane, where names are cut short, and only the first few layouts are named. */
  public Figure figure(double width, double height) {
    PlotLegend legend = new PlotLegend(width);
    for (Series series : all.subList(0, Math.min(MAX_PANE_NAMES, all.size()))) {
      String name = PlotText.elided(series.name, width - 44 - PlotText.width(stressOf(series)));
      legend.dot(entry(name, series), series.colour, 4);
    }
    if (all.size() > MAX_PANE_NAMES) {
      legend.note("and " + (all.size() - MAX_PANE_NAMES) + " more");
    }
    return draw(legend, width, height, MIN_PANE_HEIGHT);
  }

  @Override
  public Figure standalone(double width, double height, int background) {
    List<Series> visible =
        all.stream()
            .map(
                it ->
                    new Series(
                        it.name,
                        Palette.visibleOn(background, it.colour),
                        it.pairs,
                        it.stress,
                        it.isEstimate))
            .toList();
    PlotLegend legend = new PlotLegend(width);
    visible.forEach(series -> legend.dot(entry(series.name, series), series.colour, 4));
    return new ShepardPlot(visible, lengths).draw(legend, width, height, MIN_SAVED_HEIGHT);
  }

  /** A row for each plotted pair. */
  @Override
  public ReportTable numbers() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Series series : plotted()) {
      Cell name = text(series.name);
      Cell which = text(series.pairs.isSampled() ? "sample" : "all");
      for (int pair = 0; pair < series.pairs.count(); pair++) {
        rows.add(
            List.of(
                name,
                which,
                number(series.pairs.graphDistance(pair), false),
                number(series.pairs.drawnDistance(pair), false)));
      }
    }
    return new ReportTable(
        ReportTable.headings(
            2, List.of("Layout", "Pairs", acrossTitle(), "Drawn distance at the best scale")),
        rows);
  }

  private List<Series> plotted() {
    return all.stream().filter(Series::canBePlotted).toList();
  }

  private String acrossTitle() {
    return "Graph distance (" + (lengths.name().isEmpty() ? "links" : lengths.name()) + ")";
  }

  private Figure draw(PlotLegend legend, double width, double height, double minHeight) {
    List<Series> series = plotted();
    if (series.isEmpty()) {
      boolean joined = all.stream().anyMatch(each -> each.pairs.count() > 0);
      String why = joined ? "Some positions are not finite." : "No two nodes are connected.";
      return new Figure(
          TITLE,
          width,
          height,
          List.of(PlotAxes.caption(width / 2, height / 2, why, Anchor.MIDDLE)));
    }
    boolean sampled = series.stream().anyMatch(each -> each.pairs.isSampled());
    legend
        .note(ShepardMarks.key(series) + (sampled ? ", sampled." : "."))
        .note("Line: median. Dashes: a perfect layout.");
    double own = Math.max(minHeight, height - legend.height());
    return legend.under(
        new Figure(
            TITLE, width, own, ShepardMarks.of(series, acrossTitle(), UP_TITLE, width, own)));
  }

  private static String entry(String name, Series series) {
    return (name.isEmpty() ? "" : name + ": ") + stressOf(series);
  }

  private static String stressOf(Series series) {
    return series.canBePlotted()
        ? "stress " + (series.isEstimate ? "≈ " : "") + Rounded.text(series.stress, 3)
        : "not plotted";
  }
}
