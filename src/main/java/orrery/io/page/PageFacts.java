package orrery.io.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import orrery.experiment.Experiment;
import orrery.experiment.metric.Measure;
import orrery.experiment.metric.Scores;
import orrery.experiment.verdict.LayoutMarks;
import orrery.experiment.verdict.Side;
import orrery.io.Rounded;
import orrery.io.XmlText;
import orrery.io.report.MarkText;
import orrery.io.report.table.ReportTable;
import orrery.io.saved.run.EnumText;
import orrery.notation.ChangeText;
import orrery.plugin.Metric;
import orrery.plugin.PluginType;
import orrery.plugin.Settings;
import orrery.render.style.Palette;
import orrery.run.Change;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.Slot;

/** The metrics and settings of a page's runs, as HTML that can be read without its script. */
final class PageFacts {
  private static final int MAX_LISTED_CHANGES = 12;

  /** With more runs, a metric's name takes a line of its own. */
  private static final int MAX_RUNS_BESIDE_NAMES = 3;

  private final List<PageRun> runs;
  private final PageScoring scoring;
  private final PageFrame last;
  private final StringBuilder html = new StringBuilder();

  private PageFacts(List<PageRun> runs, PageScoring scoring, PageFrame last) {
    this.runs = runs;
    this.scoring = scoring;
    this.last = last;
  }

  /** Of the runs as they are in the last frame. */
  static String html(List<PageRun> runs, PageScoring scoring, PageFrame last) {
    PageFacts facts = new PageFacts(runs, scoring, last);
    facts.addMetrics();
    facts.addSettings();
    return facts.html.toString();
  }

  private void addMetrics() {
    List<Scores> scores = each(run -> scoring.scores().apply(runs.get(run).run(), iteration(run)));
    List<PluginType<Metric>> metrics =
        scoring.catalog().metrics().stream()
            .filter(
                type ->
                    scores.stream()
                        .anyMatch(
                            it ->
                                it.values().containsKey(type.id())
                                    || it.failures().containsKey(type.id())))
            .toList();
    if (metrics.isEmpty()) {
      return;
    }
    List<Side> sides =
        each(
            run ->
                Side.of(
                    runs.get(run).run().graph(),
                    runs.get(run).run().layout(iteration(run)),
                    runs.get(run).recipe()));
    List<LayoutMarks> marks = new ArrayList<>();
    boolean hasTimeline = last.placements().stream().anyMatch(it -> it.iteration() > 0);
    element("h2", hasTimeline ? "Metrics at the end of the timeline" : "Metrics");
    html.append(
        "<div class=\"scrolling\"><table id=\"metrics\" class=\"%s\">"
            .formatted(runs.size() > MAX_RUNS_BESIDE_NAMES ? "stacked" : ""));
    if (runs.size() > 1) {
      html.append("<tr><td></td>");
      each(this::badge)
          .forEach(badge -> html.append("<th scope=\"col\">").append(badge).append("</th>"));
      html.append("</tr>");
    }
    for (PluginType<Metric> type : metrics) {
      double[] values = scores.stream().mapToDouble(it -> it.get(type.id())).toArray();
      marks.add(
          LayoutMarks.of(
              Measure.of(type, 0),
              sides,
              values,
              scoring.lengths(),
              Experiment.DEFAULT_MARGIN,
              scoring.catalog()));
      addRow(type, scores, marks.get(marks.size() - 1));
    }
    html.append("</table></div>");
    String lengths = scoring.lengths().name();
    note(
        "↓ lower is better, ↑ higher is better"
            + (scores.stream().allMatch(it -> it.sampled().isEmpty())
                ? "."
                : ", ≈ estimated from a sample.")
            + (lengths.isEmpty() ? "" : " Edge lengths are those in '" + lengths + "'."));
    if (runs.size() > 1) {
      element("p", MarkText.headline(each(this::shortName), marks, Experiment.DEFAULT_MARGIN));
      MarkText.caveats(marks).forEach(this::note);
      note("This compares these layouts alone; another random start may change the order.");
    }
  }

  private void addRow(PluginType<Metric> type, List<Scores> scores, LayoutMarks marks) {
    String arrow =
        switch (marks.measure().direction()) {
          case LOWER -> "\u00a0↓";
          case HIGHER -> "\u00a0↑";
          case NEITHER -> "";
        };
    html.append("<tr>");
    element(
        "th scope=\"row\" title=\"" + XmlText.escape(type.description()) + "\"",
        type.name() + arrow);
    for (int run = 0; run < scores.size(); run++) {
      Scores own = scores.get(run);
      element(
          marks.best().contains(run) ? "td class=\"best\"" : "td",
          own.failures().containsKey(type.id())
              ? "failed"
              : ReportTable.number(own.get(type.id()), own.sampled().contains(type.id())).text());
    }
    html.append("</tr>");
  }

  private void addSettings() {
    element("h2", "Settings");
    for (int index = 0; index < runs.size(); index++) {
      Run run = runs.get(index).run();
      if (runs.size() > 1) {
        html.append("<h3>")
            .append(badge(index))
            .append(' ')
            .append(XmlText.escape(last.layerOf(index).name()))
            .append("</h3>");
      }
      html.append("<dl>");
      fact(
          "Graph",
          Rounded.count(run.graph().nodeCount(), "node")
              + ", "
              + Rounded.count(run.graph().linkCount(), "edge"));
      Optional<Recipe> recipe = runs.get(index).recipe();
      if (recipe.isPresent()) {
        addRecipe(recipe.get());
        addOutcome(run, iteration(index));
      } else {
        fact("Method", "not known: these positions are not those of a run");
      }
      html.append("</dl>");
    }
  }

  private void addRecipe(Recipe recipe) {
    for (Slot.Role role : Slot.Role.values()) {
      for (Settings settings : recipe.settings(role)) {
        String word = EnumText.of(role);
        element("dt", word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
        html.append("<dd>");
        element("b", settings.id());
        settings.values().entrySet().stream()
            .filter(it -> !it.getValue().isEmpty())
            .forEach(it -> element("span class=\"setting\"", it.getKey() + "=" + it.getValue()));
        html.append("</dd>");
      }
    }
    if (recipe.terminators().size() > 1) {
      fact("Stop when", EnumText.of(recipe.stopWhen()));
    }
    fact(
        "Start",
        EnumText.of(recipe.start()) + ", " + recipe.dimensions() + "D, seed " + recipe.seed());
    List<Change> changes = recipe.changes();
    changes.stream()
        .limit(MAX_LISTED_CHANGES)
        .forEach(change -> fact("Change", ChangeText.format(change, recipe)));
    if (changes.size() > MAX_LISTED_CHANGES) {
      fact("Changes", changes.size() - MAX_LISTED_CHANGES + " more");
    }
  }

  private void addOutcome(Run run, int shown) {
    String all = run.lastIteration() + " in " + Rounded.text(run.seconds(), 2) + " s";
    fact("Iterations", shown == run.lastIteration() ? all : all + "; this page ends at " + shown);
    fact("Stopped", run.outcome().map(Outcome::message).orElse("It was still running."));
    run.notes().forEach(text -> fact("Note", text));
  }

  private int iteration(int run) {
    return last.placements().get(run).iteration();
  }

  /** Runs are lettered, as their names may be long, or begin with numbers of their own. */
  private String shortName(int run) {
    return run < 26 ? Character.toString('A' + run) : Integer.toString(run + 1);
  }

  private String badge(int run) {
    return "<span class=\"badge\" style=\"--run:%s\" >%s</span>"
        .formatted(Palette.hex(last.layerOf(run).style().nodeColour()), shortName(run));
  }

  private <T> List<T> each(IntFunction<T> ofRun) {
    return IntStream.range(0, runs.size()).mapToObj(ofRun).toList();
  }

  private void fact(String name, String value) {
    element("dt", name);
    element("dd", value);
  }

  private void note(String text) {
    element("p class=\"quiet\"", text);
  }

  private void element(String tag, String text) {
    html.append(XmlText.element(tag, text)).append('\n');
  }
}
