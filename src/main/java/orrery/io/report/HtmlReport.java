package orrery.io.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import orrery.experiment.Experiment;
import orrery.experiment.NamedGraph;
import orrery.experiment.Results;
import orrery.experiment.ShapeGroup;
import orrery.experiment.Variant;
import orrery.experiment.metric.Measure;
import orrery.experiment.verdict.Comparison;
import orrery.experiment.verdict.Comparisons;
import orrery.io.Rounded;
import orrery.io.report.plot.BoxPlot;
import orrery.io.report.plot.SweepPlots;
import orrery.io.report.table.ReportTable;
import orrery.io.saved.run.RecipeJson;
import orrery.plugin.EdgeAttribute;
import orrery.render.style.Palette;

/** An experiment's results as one HTML file that needs nothing else: no script, font or link. */
public final class HtmlReport {
  private static final double PLOT_WIDTH = 900;
  private static final int PICTURE_WIDTH = 440;
  private static final int PICTURE_HEIGHT = 330;

  /** More verdicts than this on one graph are folded away. */
  private static final int MAX_EXPANDED_VERDICTS = 2;

  private final HtmlBuilder html;
  private final Results results;
  private final Experiment experiment;
  private final Comparisons comparisons;

  private HtmlReport(Results results, String title) {
    html = new HtmlBuilder(title);
    this.results = results;
    experiment = results.experiment();
    comparisons = new Comparisons(results);
  }

  /**
   * Writes the report, repeating one run for each picture.
   *
   * @param notes paragraphs to stand under the title
   */
  public static void write(Results results, String title, List<String> notes, Path file) {
    HtmlReport report = new HtmlReport(results, title);
    report.addHead(notes);
    report.addOverview();
    for (int graph = 0; graph < report.experiment.graphs().size(); graph++) {
      report.addGraph(graph);
    }
    report.addRecipes();
    report.html.write(file);
  }

  /** "eades against natural", or just the method's name. */
  public static String titleOf(Experiment experiment) {
    List<String> methods = experiment.variants().stream().map(Variant::method).distinct().toList();
    String rivals = String.join(", ", methods.subList(1, methods.size()));
    return (rivals.isEmpty() ? "Experiment with " : rivals + " against ") + methods.get(0);
  }

  private void addHead(List<String> notes) {
    html.note(ResultTables.size(experiment) + ", from seed " + experiment.firstSeed());
    notes.forEach(note -> html.element("p", note));
    if (!experiment.lengths().equals(EdgeAttribute.NONE)) {
      html.note("The metrics judge by the edge lengths in '" + experiment.lengths() + "'.");
    }
    if (results.size() < experiment.size()) {
      html.element("p class=\"bad\"", "Unfinished: " + ResultTables.tally(results) + ".");
    }
    if (experiment.graphs().size() > 1) {
      html.markup("<nav>");
      for (int graph = 0; graph < experiment.graphs().size(); graph++) {
        html.element("a href=\"#graph-" + graph + "\"", experiment.graphs().get(graph).name());
      }
      html.markup("</nav>");
    }
  }

  private void addOverview() {
    html.element("h2", "Overview");
    if (!experiment.rivals().isEmpty()) {
      if (experiment.graphs().size() > 1) {
        html.table(ResultTables.standings(comparisons)).note(VerdictText.STANDINGS_KEY);
      }
      html.collapsedIfLong("Every verdict", ResultTables.verdicts(comparisons))
          .note(VerdictText.key(comparisons));
      VerdictText.starts(results).ifPresent(html::note);
    }
    html.collapsedIfLong("Every mean", ResultTables.overview(results))
        .note(
            "Means are over the seeds. Limit counts the runs that hit the iteration limit, which"
                + " stay in the means; failed runs have nothing to add to them.");
  }

  private void addGraph(int graph) {
    NamedGraph named = experiment.graphs().get(graph);
    html.element("h2 id=\"graph-" + graph + "\"", named.name())
        .note(
            Rounded.count(named.graph().nodeCount(), "node")
                + ", "
                + Rounded.count(named.graph().linkCount(), "edge"));
    ResultTables.failures(results.of(graph)).forEach(line -> html.element("p class=\"bad\"", line));
    for (int rival : experiment.rivals()) {
      Comparison comparison = comparisons.of(graph, rival);
      html.element("p class=\"verdict\"", VerdictText.headline(comparison));
      VerdictText.caveats(comparison).forEach(html::note);
      ReportTable table = ResultTables.difference(comparison);
      if (experiment.rivals().size() <= MAX_EXPANDED_VERDICTS) {
        html.table(table);
      } else {
        html.collapsed("Every measure", () -> html.table(table));
      }
    }
    List<Measure> others = new ArrayList<>(results.measuresOf(graph));
    for (Measure measure : List.of(Measure.ITERATIONS, experiment.quality())) {
      if (others.remove(measure)) {
        html.element("h3", measure.name());
        addMeasure(graph, measure);
      }
    }
    html.note(BoxPlot.KEY + (experiment.sweeps().isEmpty() ? "" : " " + SweepPlots.KEY));
    others.forEach(measure -> html.collapsed(measure.name(), () -> addMeasure(graph, measure)));
    addShapes(graph);
  }

  private void addMeasure(int graph, Measure measure) {
    SweepPlots.of(results, graph, measure).forEach(plot -> html.figure(plot.figure(PLOT_WIDTH)));
    html.table(ResultTables.summary(results, graph, measure))
        .figure(new BoxPlot(results, graph, measure).figure(PLOT_WIDTH));
  }

  private void addShapes(int graph) {
    List<ShapeGroup> groups = ShapeGroup.find(results, graph);
    if (groups.isEmpty()) {
      return;
    }
    html.element("h3", "Shapes")
        .element("p", ShapeCard.headline(groups))
        .table(ResultTables.shapes(experiment, groups))
        .markup("<div class=\"shapes\">");
    List<ShapeCard> cards = ShapeCard.of(experiment, groups);
    for (ShapeCard card : cards) {
      byte[] png = card.png(PICTURE_WIDTH, PICTURE_HEIGHT, Palette.LIGHT_BACKGROUND);
      html.markup("<figure>")
          .picture(card.title(), png)
          .markup("<figcaption>")
          .element(card.group().twisted() ? "b class=\"bad\"" : "b", card.title());
      card.details().forEach(line -> html.element("div class=\"quiet\"", line));
      html.markup("</figcaption></figure>");
    }
    html.markup("</div>").note(ShapeCard.KEY);
    ShapeCard.missing(groups, cards).ifPresent(html::note);
  }

  private void addRecipes() {
    html.element("h2", "Recipes")
        .note(
            "To repeat a run, save its recipe and give it to: layout GRAPH --recipe FILE --seed N");
    for (Variant variant : experiment.variants()) {
      html.collapsed(
          variant.name(), () -> html.element("pre", RecipeJson.toText(variant.recipe())));
    }
  }
}
