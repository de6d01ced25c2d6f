package orrery.io.report;

import static orrery.io.report.table.ReportTable.headings;
import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.problemCount;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import orrery.experiment.Experiment;
import orrery.experiment.Results;
import orrery.experiment.RunResult;
import orrery.experiment.ShapeGroup;
import orrery.experiment.Variant;
import orrery.experiment.metric.Measure;
import orrery.experiment.statistics.SampleSummary;
import orrery.experiment.verdict.Comparison;
import orrery.experiment.verdict.Comparisons;
import orrery.experiment.verdict.PairedDifference;
import orrery.experiment.verdict.Reliability;
import orrery.experiment.verdict.Verdict;
import orrery.io.Rounded;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.ReportTable.Cell;
import orrery.io.report.table.TableFormat;
import orrery.io.saved.run.EnumText;

/** The tables of an experiment's results. */
public final class ResultTables {
  private ResultTables() {}

  /** The tables for a file: the means, the verdicts, and each comparison in every measure. */
  public static List<TableFormat.Section> sections(Results results) {
    Experiment experiment = results.experiment();
    List<TableFormat.Section> sections = new ArrayList<>();
    sections.add(new TableFormat.Section("Means", overview(results), tally(results) + "."));
    if (experiment.rivals().isEmpty()) {
      return sections;
    }
    Comparisons comparisons = new Comparisons(results);
    sections.add(
        new TableFormat.Section("Verdicts", verdicts(comparisons), VerdictText.key(comparisons)));
    if (experiment.graphs().size() > 1) {
      sections.add(
          new TableFormat.Section(
              "Over all graphs", standings(comparisons), VerdictText.STANDINGS_KEY));
    }
    for (int graph = 0; graph < experiment.graphs().size(); graph++) {
      for (int rival : experiment.rivals()) {
        Comparison comparison = comparisons.of(graph, rival);
        sections.add(
            new TableFormat.Section(
                comparison.rival()
                    + " against "
                    + comparison.baseline()
                    + " on "
                    + experiment.graphs().get(graph).name(),
                namedDifference(comparison),
                String.join(" ", VerdictText.caveats(comparison))));
      }
    }
    return sections;
  }

  /** A row for each graph and variant: run counts, and mean iterations, seconds and stress. */
  public static ReportTable overview(Results results) {
    Experiment experiment = results.experiment();
    List<Measure> measures = experiment.mainMeasures();
    List<String> titles = new ArrayList<>(List.of("Graph", "Variant", "Runs", "Limit", "Failed"));
    measures.forEach(measure -> titles.add(measure.name()));
    List<List<Cell>> rows = new ArrayList<>();
    for (int graph = 0; graph < experiment.graphs().size(); graph++) {
      for (int variant = 0; variant < experiment.variants().size(); variant++) {
        List<Cell> row = counts(results, graph, variant);
        row.add(0, text(experiment.graphs().get(graph).name()));
        for (Measure measure : measures) {
          row.add(
              number(
                  results.summary(graph, variant, measure).mean(),
                  experiment.isSampled(graph, measure)));
        }
        rows.add(row);
      }
    }
    return new ReportTable(headings(2, titles), rows);
  }

  /** A row for each graph and rival: its change from the baseline in the main measures. */
  public static ReportTable verdicts(Comparisons comparisons) {
    Experiment experiment = comparisons.results().experiment();
    List<String> titles = new ArrayList<>(List.of("Graph", "Variant", "Against", "Unfinished"));
    experiment.mainMeasures().forEach(measure -> titles.add(measure.name()));
    titles.add("Other measures");
    List<List<Cell>> rows = new ArrayList<>();
    for (int graph = 0; graph < experiment.graphs().size(); graph++) {
      for (int rival : experiment.rivals()) {
        Comparison comparison = comparisons.of(graph, rival);
        List<Cell> row = pairOf(experiment, rival);
        row.add(0, text(experiment.graphs().get(graph).name()));
        row.add(unfinished(comparison));
        experiment
            .mainMeasures()
            .forEach(measure -> row.add(VerdictText.cell(comparison.finding(measure))));
        row.add(text(otherMeasures(comparison, experiment)));
        rows.add(row);
      }
    }
    return new ReportTable(headings(3, titles), rows);
  }

  /** Over all graphs, a row for each rival and each main measure or one with a clear difference. */
  public static ReportTable standings(Comparisons comparisons) {
    Experiment experiment = comparisons.results().experiment();
    List<List<Cell>> rows = new ArrayList<>();
    for (int rival : experiment.rivals()) {
      List<Comparison> graphs =
          IntStream.range(0, experiment.graphs().size())
              .mapToObj(graph -> comparisons.of(graph, rival))
              .toList();
      for (Measure measure : experiment.measures()) {
        List<Comparison.Finding> findings =
            graphs.stream().flatMap(each -> each.finding(measure).stream()).toList();
        boolean clear =
            findings.stream()
                .anyMatch(it -> it.verdict() == Verdict.BETTER || it.verdict() == Verdict.WORSE);
        if (clear || experiment.mainMeasures().contains(measure)) {
          List<Cell> row = pairOf(experiment, rival);
          Collections.addAll(row, text(measure.name()), text(VerdictText.standing(findings)));
          rows.add(row);
        }
      }
    }
    return new ReportTable(headings(3, List.of("Variant", "Against", "Measure", "Change")), rows);
  }

  /** One measure on one graph, with a row for each variant. */
  public static ReportTable summary(Results results, int graph, Measure measure) {
    boolean sampled = results.experiment().isSampled(graph, measure);
    List<List<Cell>> rows = new ArrayList<>();
    for (int variant = 0; variant < results.experiment().variants().size(); variant++) {
      SampleSummary of = results.summary(graph, variant, measure);
      List<Cell> row = counts(results, graph, variant);
      DoubleStream.of(of.mean(), of.deviation(), of.min(), of.median(), of.max())
          .forEach(value -> row.add(number(value, sampled)));
      rows.add(row);
    }
    List<String> titles =
        List.of("Variant", "Runs", "Limit", "Failed", "Mean", "SD", "Min", "Median", "Max");
    return new ReportTable(headings(1, titles), rows);
  }

  /** Two variants on one graph, with a row for each measure. */
  public static ReportTable difference(Comparison comparison) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Comparison.Finding finding : comparison.findings()) {
      PairedDifference paired = finding.paired();
      boolean compared = finding.verdict() != Verdict.INCOMPARABLE;
      rows.add(
          List.of(
              text(paired.measure().name()),
              number(paired.baselineMean(), finding.sampled()),
              number(paired.rivalMean(), finding.sampled()),
              text(VerdictText.interval(paired)),
              text(compared ? paired.wins() + " : " + paired.losses() : "–"),
              number(
                  finding.adjustedP(),
                  finding.adjustedP() < 1e-4 ? "< 0.0001" : Rounded.text(finding.adjustedP(), 2)),
              VerdictText.cell(Optional.of(finding))));
    }
    List<String> titles =
        List.of(
            "Measure",
            "Baseline",
            "Rival",
            "Difference, 95% interval",
            "Won : lost",
            "Holm p",
            "Verdict");
    return new ReportTable(headings(1, titles), rows);
  }

  /** As {@link #difference}, with the variants' names for titles, to stand without a headline. */
  public static ReportTable namedDifference(Comparison comparison) {
    return difference(comparison)
        .retitled("Baseline", "Baseline: " + comparison.baseline())
        .retitled("Rival", "Rival: " + comparison.rival());
  }

  /** A row for each of these runs, in their order. */
  public static ReportTable runs(Experiment experiment, List<RunResult> runs) {
    List<ReportTable.Heading> headings = new ArrayList<>(headings(1, List.of("Variant", "Seed")));
    headings.add(new ReportTable.Heading("Stopped by", false));
    experiment.measures().forEach(it -> headings.add(new ReportTable.Heading(it.name(), true)));
    headings.add(new ReportTable.Heading("Message", false));
    List<List<Cell>> rows = new ArrayList<>();
    for (RunResult run : runs) {
      List<Cell> row = new ArrayList<>();
      Collections.addAll(
          row,
          text(experiment.variant(run.key()).name()),
          text(run.key().seed()),
          text(run.outcome().stoppedBy()));
      for (Measure measure : experiment.measures()) {
        row.add(number(run.value(measure), experiment.isSampled(run.key().graph(), measure)));
      }
      row.add(text(run.outcome().message()));
      rows.add(row);
    }
    return new ReportTable(headings, rows);
  }

  /** How many distinct shapes each variant reached on one graph, and how often a twisted one. */
  public static ReportTable shapes(Experiment experiment, List<ShapeGroup> groups) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int at = 0; at < experiment.variants().size(); at++) {
      int variant = at;
      List<ShapeGroup> reached = groups.stream().filter(it -> it.countOf(variant) > 0).toList();
      rows.add(
          List.of(
              text(experiment.variants().get(variant).name()),
              text(reached.size()),
              text(groups.isEmpty() ? 0 : groups.get(0).countOf(variant)),
              problemCount(
                  reached.stream()
                      .filter(ShapeGroup::twisted)
                      .mapToLong(group -> group.countOf(variant))
                      .sum())));
    }
    List<String> titles = List.of("Variant", "Distinct shapes", "Runs in shape 1", "Runs twisted");
    return new ReportTable(headings(1, titles), rows);
  }

  /** "2 graphs × 3 variants × 30 seeds = 180 runs". */
  public static String size(Experiment experiment) {
    return String.join(
            " × ",
            Rounded.count(experiment.graphs().size(), "graph"),
            Rounded.count(experiment.variants().size(), "variant"),
            Rounded.count(experiment.seedCount(), "seed"))
        + " = "
        + Rounded.count(experiment.size(), "run");
  }

  /** "58 of 60 runs; 2 hit the iteration limit; 1 failed". */
  public static String tally(Results results) {
    List<RunResult> runs = results.all();
    long limited = runs.stream().filter(RunResult::hitLimit).count();
    long timedOut = runs.stream().filter(RunResult::timedOut).count();
    long failed = runs.stream().filter(run -> run.outcome().isFailure()).count() - timedOut;
    return String.format(Locale.ROOT, "%,d of ", runs.size())
        + Rounded.count(results.experiment().size(), "run")
        + (limited == 0 ? "" : "; " + limited + " hit the iteration limit")
        + (timedOut == 0 ? "" : "; " + timedOut + " timed out")
        + (failed == 0 ? "" : "; " + failed + " failed");
  }

  /** A line for each distinct way in which runs failed, with how often. */
  public static List<String> failures(List<RunResult> runs) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (RunResult run : runs) {
      if (run.outcome().isFailure()) {
        counts.merge(
            (run.timedOut() ? " timed out: " : " failed: ") + run.outcome().message(),
            1,
            Integer::sum);
      }
      run.details()
          .metricFailures()
          .forEach(failure -> counts.merge(" went without a metric: " + failure, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .map(each -> Rounded.count(each.getValue(), "run") + each.getKey())
        .toList();
  }

  /** The rival's runs that failed or hit a limit, and the baseline's. */
  private static Cell unfinished(Comparison comparison) {
    Reliability own = comparison.ofRival();
    Reliability other = comparison.ofBaseline();
    return new Cell(
        own.unfinished() + " : " + other.unfinished(),
        own.isWorseThan(other) ? ReportTable.Tone.BAD : ReportTable.Tone.QUIET);
  }

  /** "2 better, 1 worse", of the measures that have no column. */
  private static String otherMeasures(Comparison comparison, Experiment experiment) {
    StringJoiner counts = new StringJoiner(", ").setEmptyValue("–");
    for (Verdict verdict : List.of(Verdict.BETTER, Verdict.WORSE)) {
      long count =
          comparison.with(verdict).stream()
              .filter(it -> !experiment.mainMeasures().contains(it.measure()))
              .count();
      if (count > 0) {
        counts.add(count + " " + EnumText.of(verdict));
      }
    }
    return counts.toString();
  }

  private static List<Cell> pairOf(Experiment experiment, int rival) {
    List<Variant> variants = experiment.variants();
    String baseline = variants.get(experiment.baselineOf(rival)).name();
    return new ArrayList<>(List.of(text(variants.get(rival).name()), text(baseline)));
  }

  private static List<Cell> counts(Results results, int graph, int variant) {
    List<RunResult> runs = results.of(graph, variant);
    return new ArrayList<>(
        List.of(
            text(results.experiment().variants().get(variant).name()),
            text(runs.size()),
            problemCount(runs.stream().filter(RunResult::hitLimit).count()),
            problemCount(runs.stream().filter(run -> run.outcome().isFailure()).count())));
  }
}
