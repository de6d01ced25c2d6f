package orrery.io.report.gallery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import orrery.experiment.Experiment;
import orrery.experiment.goal.Criterion;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;
import orrery.experiment.tune.Tuning;
import orrery.io.Rounded;
import orrery.io.report.Phrases;
import orrery.io.report.table.ReportTable;
import orrery.notation.SettingsText;
import orrery.plugin.Catalog;
import orrery.plugin.Settings;
import orrery.run.Recipe;

/** A tuning in plain words, the same for the terminal and the window. */
public final class TuningText {
  private TuningText() {}

  /** The gain with its interval, or that the defaults are as good. */
  public static String headline(Tuning tuning) {
    Tuning.Arm before = tuning.before();
    Tuning.Arm after = tuning.after();
    String seeds = Rounded.count(before.samples().size() + before.failures(), "fresh seed");
    String name = Phrases.lowerCase(tuning.goal().measure().name());
    String effort =
        Rounded.text(after.iterations(), 3)
            + " iterations in place of "
            + Rounded.text(before.iterations(), 3)
            + " ("
            + RankingText.time(after.seconds())
            + " against "
            + RankingText.time(before.seconds())
            + ")";
    String finding =
        switch (tuning.finding()) {
          case BETTER ->
              "Tuning improves "
                  + name
                  + " "
                  + gain(tuning)
                  + ", on "
                  + seeds
                  + ". It takes "
                  + effort
                  + ".";
          case QUICKER ->
              "The default values are as good for "
                  + name
                  + ", but another terminator takes "
                  + effort
                  + ", on "
                  + seeds
                  + ".";
          case STEADIER ->
              "The tuned values never failed on "
                  + seeds
                  + ", where the defaults failed on "
                  + before.failures()
                  + "; "
                  + name
                  + " is as good.";
          case DEFAULTS_AS_GOOD ->
              "The defaults are as good: "
                  + (tuning.candidates() == 0
                      ? "no parameter affects the quality, and no terminator stops much sooner without a loss."
                      : "none of "
                          + Rounded.count(tuning.candidates(), "candidate")
                          + " is clearly better in "
                          + name
                          + " on "
                          + seeds
                          + ".");
          case UNCONFIRMED ->
              "The time was too short to confirm anything on fresh seeds, so the defaults stand; raise the budget.";
        };
    return finding
        + (after.failures() == 0
            ? ""
            : " The method failed on " + after.failures() + " of " + seeds + ".");
  }

  /** What the result costs in the named goals' other metrics; empty if nothing clearly. */
  public static Optional<String> price(Tuning tuning) {
    List<String> losses = new ArrayList<>();
    for (Criterion criterion : Criterion.values()) {
      Measure measure = Measure.of(Catalog.builtIn().metrics().require(criterion.metric()), 0);
      double before = tuning.before().metrics().getOrDefault(measure.id(), Double.NaN);
      double after = tuning.after().metrics().getOrDefault(measure.id(), Double.NaN);
      if ((measure.higherIsBetter() ? before - after : after - before)
          > measure.margin(2 * Experiment.DEFAULT_MARGIN, before, after)) {
        losses.add(
            Phrases.lowerCase(measure.name())
                + " ("
                + Rounded.text(before, 3)
                + " to "
                + Rounded.text(after, 3)
                + ")");
      }
    }
    return losses.isEmpty()
        ? Optional.empty()
        : Optional.of("It is worse in " + Phrases.list(losses) + ".");
  }

  /** A row for each change, the most important first, and the terminator if it changed. */
  public static ReportTable changes(Tuning tuning, Catalog catalog) {
    List<List<ReportTable.Cell>> rows = new ArrayList<>();
    for (Tuning.Change change : tuning.changes()) {
      String effect =
          Double.isInfinite(change.effect())
              ? "the runs fail or do not end"
              : Double.isNaN(change.effect())
                  ? "not measured"
                  : RankingText.percent(change.effect()) + " worse";
      rows.add(
          Stream.of(change.what(), change.before(), change.after(), effect)
              .map(ReportTable::text)
              .toList());
    }
    if (!tuning.before().recipe().terminators().equals(tuning.after().recipe().terminators())) {
      rows.add(
          Stream.of(
                  "terminator",
                  terminators(tuning.before().recipe(), catalog),
                  terminators(tuning.after().recipe(), catalog),
                  "stops later")
              .map(ReportTable::text)
              .toList());
    }
    return new ReportTable(
        ReportTable.headings(4, List.of("What mattered", "Before", "After", "If undone")), rows);
  }

  private static String terminators(Recipe recipe, Catalog catalog) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
    for (Settings terminator : recipe.terminators()) {
      Map<String, String> values = new LinkedHashMap<>(terminator.values());
      catalog
          .terminators()
          .find(terminator.id())
          .ifPresent(type -> values.entrySet().removeAll(type.defaults().values().entrySet()));
      text.add(SettingsText.format(new Settings(terminator.id(), values)));
    }
    return text.toString();
  }

  private static String gain(Tuning tuning) {
    SampleSummary gain = tuning.gain();
    double base = Math.abs(tuning.before().value());
    DoubleFunction<String> size =
        value ->
            base > gain.mean() / 100 ? RankingText.percent(value / base) : Rounded.text(value, 2);
    double unit = tuning.goal().metric().isEmpty() ? 100 : 1;
    return "by "
        + size.apply(gain.mean())
        + " (95% interval "
        + size.apply(gain.mean() - gain.margin())
        + " to "
        + size.apply(gain.mean() + gain.margin())
        + "), from "
        + Rounded.text(unit * tuning.before().value(), 3)
        + " to "
        + Rounded.text(unit * tuning.after().value(), 3);
  }
}
