package orrery.io.report.gallery;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import orrery.experiment.NamedGraph;
import orrery.experiment.goal.Criterion;
import orrery.experiment.goal.Goal;
import orrery.experiment.goal.Problem;
import orrery.experiment.metric.Measure;
import orrery.experiment.rank.Ranking;
import orrery.experiment.rank.Ranking.Place;
import orrery.io.Rounded;
import orrery.io.report.HtmlBuilder;
import orrery.io.report.Phrases;
import orrery.io.report.plot.Figure;
import orrery.io.report.plot.TradeOffPlot;
import orrery.io.saved.run.RecipeJson;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.render.style.Palette;

/** A ranking as one HTML file that needs nothing else: the pictures first, then the figures. */
public final class GalleryReport {
  private static final int PICTURE_WIDTH = 400;
  private static final int PICTURE_HEIGHT = 320;
  private static final int MAX_PICTURED_GRAPHS = 3;
  private static final double PLOT_WIDTH = 900;
  private static final double PLOT_HEIGHT = 420;

  private final Ranking ranking;
  private final Problem problem;
  private final HtmlBuilder html;

  private GalleryReport(Ranking ranking) {
    this.ranking = ranking;
    problem = ranking.evidence().problem();
    html =
        new HtmlBuilder(
            "The best layout for "
                + Phrases.list(
                    problem.graphs().stream()
                        .map(named -> named.name().replaceFirst(".*[/\\\\]", ""))
                        .toList()));
  }

  public static void write(Ranking ranking, Catalog catalog, Path file) {
    GalleryReport report = new GalleryReport(ranking);
    report.addHead();
    report.addCards();
    report.addPlots(catalog);
    report.html.element("h2", "Figures").table(RankingText.table(ranking)).note(RankingText.KEY);
    report.addRecipes();
    report.html.write(file);
  }

  private void addHead() {
    long nodes = problem.graphs().stream().mapToLong(named -> named.graph().nodeCount()).sum();
    long edges = problem.graphs().stream().mapToLong(named -> named.graph().linkCount()).sum();
    html.note(
            Rounded.count(nodes, "node")
                + ", "
                + Rounded.count(edges, "edge")
                + ", in "
                + problem.dimensions()
                + "D; "
                + Rounded.count(ranking.evidence().runCount(), "run")
                + (problem.lengths().equals(EdgeAttribute.NONE)
                    ? ""
                    : "; judged by the edge lengths in '" + problem.lengths() + "'"))
        .element("p class=\"verdict\"", RankingText.headline(ranking));
  }

  private void addCards() {
    List<NamedGraph> graphs = problem.graphs().stream().limit(MAX_PICTURED_GRAPHS).toList();
    List<GalleryPictures> pictures =
        graphs.stream().map(named -> new GalleryPictures(named.graph())).toList();
    html.markup("<div class=\"gallery\">");
    for (Place place : ranking.places()) {
      html.markup(place.rank() == 1 ? "<figure class=\"first\">" : "<figure>");
      place
          .runs()
          .typical()
          .ifPresent(
              typical -> {
                for (int graph = 0; graph < graphs.size(); graph++) {
                  html.picture(
                      graphs.get(graph).name() + " by " + place.name(),
                      pictures
                          .get(graph)
                          .png(
                              typical.layouts().get(graph),
                              PICTURE_WIDTH,
                              PICTURE_HEIGHT,
                              Palette.LIGHT_BACKGROUND));
                }
              });
      html.markup("<figcaption><b>")
          .element("span class=\"rank\"", RankingText.rank(place))
          .element("span", place.name())
          .markup("</b>");
      RankingText.namedGoals(ranking).forEach(goal -> addScore(place, goal));
      html.element(
              "div class=\"quiet\"",
              (place.runs().entrant().recipe().isPresent()
                      ? RankingText.time(place.runs().seconds()) + ", "
                      : "")
                  + RankingText.runs(place.runs()))
          .markup("</figcaption></figure>");
    }
    html.markup("</div>")
        .note("Each picture is of the method's typical run, turned to match the first.");
    ranking
        .skipped()
        .forEach(
            runs ->
                html.note(
                    "Left out: "
                        + runs.name()
                        + ", "
                        + runs.skipped().orElseThrow().reason()
                        + "."));
  }

  private void addScore(Place place, Goal goal) {
    double score = ranking.evidence().score(place.runs(), goal);
    html.markup(
            goal.id().equals(ranking.goal().id())
                ? "<div class=\"score goal\">"
                : "<div class=\"score\">")
        .element("span", goal.id())
        .markup(
            "<span class=\"bar\"><i style=\"width:" + Math.round(100 * score) + "%\"></i></span>")
        .element("span", RankingText.points(score))
        .markup("</div>");
  }

  private void addPlots(Catalog catalog) {
    Set<String> wanted = new HashSet<>(ranking.goal().metrics());
    Stream.of(Criterion.values()).forEach(criterion -> wanted.add(criterion.metric()));
    wanted.add(Measure.SECONDS.id());
    List<Measure> measures =
        TradeOffPlot.measuresOf(ranking, catalog).stream()
            .filter(measure -> wanted.contains(measure.id()))
            .toList();
    html.element("h2", "Trade-offs").note(TradeOffPlot.KEY);
    for (int y = 1; y < measures.size(); y++) {
      for (int x = 0; x < y; x++) {
        Figure plot =
            new TradeOffPlot(ranking, measures.get(x), measures.get(y))
                .figure(PLOT_WIDTH, PLOT_HEIGHT);
        if (y == 1) {
          html.figure(plot);
        } else {
          html.collapsed(plot.title(), () -> html.figure(plot));
        }
      }
    }
  }

  private void addRecipes() {
    html.element("h2", "Recipes")
        .note(
            "To repeat a pictured run, save its recipe and give it to: layout GRAPH --recipe FILE");
    for (Place place : ranking.places()) {
      place
          .runs()
          .typicalRecipe()
          .ifPresent(
              recipe ->
                  html.collapsed(
                      place.name(), () -> html.element("pre", RecipeJson.toText(recipe))));
    }
  }
}
