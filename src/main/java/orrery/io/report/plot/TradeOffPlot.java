package orrery.io.report.plot;

import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orrery.experiment.Experiment;
import orrery.experiment.goal.Criterion;
import orrery.experiment.goal.Sample;
import orrery.experiment.metric.Measure;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Ranking;
import orrery.experiment.verdict.Side;
import orrery.io.Rounded;
import orrery.io.report.plot.Figure.Dot;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.ReportTable.Cell;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.render.style.Palette;

/** Two measures of the ranked entrants against each other, with the Pareto front marked. */
public record TradeOffPlot(Ranking ranking, Measure x, Measure y) implements Plot {
  /** How to read it. */
  public static final String KEY =
      "Nothing beats the blue ones in one measure without being worse in the other.";

  private static final int FRONT = Palette.categorical(0);
  private static final int BEATEN = Figure.withOpacity(Palette.MISSING, 0.7);

  private record Entry(String name, double x, double y) {}

  /**
   * What can be plotted: the metrics that the entrants have and that can judge them, and seconds.
   */
  public static List<Measure> measuresOf(Ranking ranking, Catalog catalog) {
    Side side = new Side("", ranking.evidence().problem().dimensions(), Optional.empty());
    Set<String> known =
        ranking.places().stream()
            .flatMap(place -> Sample.means(place.runs().samples()).keySet().stream())
            .collect(Collectors.toSet());
    return Stream.concat(
            catalog.metrics().stream()
                .filter(type -> known.contains(type.id()))
                .map(type -> Measure.of(type, 0))
                .filter(
                    measure -> side.obstacle(side, measure, EdgeAttribute.NONE, catalog).isEmpty()),
            Stream.of(Measure.SECONDS))
        .toList();
  }

  /** The measures for x and y unless the user chooses: those of distances and of neighbours. */
  public static List<Measure> usualAxes(List<Measure> known) {
    return List.of(
        find(known, Criterion.DISTANCES.metric()).orElse(known.get(0)),
        find(known, Criterion.NEIGHBOURS.metric()).orElse(known.get(known.size() - 1)));
  }

  private static Optional<Measure> find(List<Measure> known, String id) {
    return known.stream().filter(measure -> measure.id().equals(id)).findFirst();
  }

  /**
   * The names of the entrants that no other is at least as good as in both and better than in one.
   */
  public static List<String> paretoFront(Ranking ranking, Measure x, Measure y) {
    List<Entry> entries = entriesOf(ranking, x, y);
    return entries.stream()
        .filter(
            own ->
                entries.stream()
                    .noneMatch(
                        other -> {
                          int inX = compare(x, other.x, own.x);
                          int inY = compare(y, other.y, own.y);
                          return inX >= 0 && inY >= 0 && inX + inY > 0;
                        }))
        .map(Entry::name)
        .toList();
  }

  @Override
  public String name() {
    return y.id() + " against " + x.id();
  }

  /** For a pane or a report that says how to read it. A name that finds no room is left out. */
  public Figure figure(double width, double height) {
    return draw(width, height, new ArrayList<>());
  }

  @Override
  public Figure standalone(double width, double height, int background) {
    PlotLegend legend =
        new PlotLegend(width)
            .dot("On the Pareto front", FRONT, 5)
            .dot("Beaten by another", BEATEN, 3.5);
    List<Entry> unnamed = new ArrayList<>();
    Figure plot = draw(width, height - legend.height(), unnamed);
    for (Entry entry : unnamed) {
      legend.note(
          entry.name
              + " is at ("
              + Rounded.text(entry.x, 3)
              + ", "
              + Rounded.text(entry.y, 3)
              + ").");
    }
    return legend.under(plot);
  }

  @Override
  public ReportTable numbers() {
    List<String> front = paretoFront(ranking, x, y);
    return new ReportTable(
        ReportTable.headings(2, List.of("Method", "On the Pareto front", x.name(), y.name())),
        entriesOf(ranking, x, y).stream()
            .map(
                it ->
                    List.of(
                        text(it.name), text(front.contains(it.name)), cell(it.x, x), cell(it.y, y)))
            .toList());
  }

  private Cell cell(double value, Measure measure) {
    return number(
        value,
        !measure.equals(Measure.SECONDS) && ranking.evidence().problem().isSampled(measure.id()));
  }

  /** Adds to {@code unnamed} the entrants whose names are not shown in full. */
  private Figure draw(double width, double height, List<Entry> unnamed) {
    List<String> front = paretoFront(ranking, x, y);
    List<Entry> entries =
        entriesOf(ranking, x, y).stream()
            .sorted(Comparator.comparing(each -> !front.contains(each.name)))
            .toList();
    PlotAxes axes =
        PlotAxes.within(
            width,
            height,
            0,
            ValueAxis.covering(entries.stream().mapToDouble(Entry::x)),
            x.nameWithDirection(),
            ValueAxis.covering(entries.stream().mapToDouble(Entry::y)),
            y.nameWithDirection());
    List<Figure.Part> parts = axes.parts();
    List<Double> line =
        entries.stream()
            .filter(each -> front.contains(each.name))
            .sorted(Comparator.comparingDouble(Entry::x))
            .flatMap(each -> Stream.of(axes.across().pixel(each.x), axes.up().pixel(each.y)))
            .toList();
    if (front.size() > 1) {
      parts.add(new Figure.Polyline(line, Figure.withOpacity(FRONT, 0.4), 1.5, List.of()));
    }
    List<Dot> dots =
        entries.stream()
            .map(
                each -> {
                  boolean onFront = front.contains(each.name);
                  return new Dot(
                      axes.across().pixel(each.x),
                      axes.up().pixel(each.y),
                      onFront ? 5 : 3.5,
                      onFront ? FRONT : BEATEN);
                })
            .toList();
    parts.addAll(dots);
    ScatterLabels labels = new ScatterLabels(axes, dots);
    for (int at = 0; at < entries.size(); at++) {
      String name = entries.get(at).name;
      if (!labels.add(
          dots.get(at), name, front.contains(name) ? Figure.TEXT_COLOUR : Palette.MISSING, parts)) {
        unnamed.add(entries.get(at));
      }
    }
    return new Figure(y.name() + " against " + x.name(), width, height, parts);
  }

  /** 1 if the first value is clearly better, -1 if clearly worse, and 0 within the usual margin. */
  private static int compare(Measure measure, double a, double b) {
    boolean same = Math.abs(a - b) <= measure.margin(Experiment.DEFAULT_MARGIN, a, b);
    return same ? 0 : (a > b) == measure.higherIsBetter() ? 1 : -1;
  }

  private static List<Entry> entriesOf(Ranking ranking, Measure x, Measure y) {
    return ranking.places().stream()
        .map(place -> new Entry(place.name(), valueOf(place.runs(), x), valueOf(place.runs(), y)))
        .filter(each -> Double.isFinite(each.x + each.y))
        .toList();
  }

  private static double valueOf(EntrantRuns runs, Measure measure) {
    return measure.equals(Measure.SECONDS)
        ? runs.seconds()
        : Sample.means(runs.samples()).getOrDefault(measure.id(), Double.NaN);
  }
}
