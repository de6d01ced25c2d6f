package orrery.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import orrery.experiment.Results;
import orrery.experiment.RunResult;
import orrery.experiment.statistics.SampleSummary;
import orrery.experiment.verdict.Comparison;
import orrery.experiment.verdict.Comparison.Finding;
import orrery.experiment.verdict.Comparisons;
import orrery.experiment.verdict.PairedDifference;
import orrery.experiment.verdict.Reliability;
import orrery.experiment.verdict.Verdict;
import orrery.io.Rounded;
import orrery.io.report.table.ReportTable.Cell;
import orrery.io.report.table.ReportTable.Tone;

/** Verdicts in plain words, the same for the terminal, the report and the window. */
public final class VerdictText {
  /** How to read {@link ResultTables#standings}. */
  public static final String STANDINGS_KEY =
      "The median change over the graphs, and on how many of them the variant is clearly better or worse.";

  private VerdictText() {}

  /** What the verdicts rest on. */
  public static String key(Comparisons comparisons) {
    return String.format(
        Locale.ROOT,
        "Runs are paired by seed. A difference is clear if it is over %s and a paired t-test finds it at the 5%% level after Holm's correction for the experiment's %s. It is the same for practical purposes if two one-sided tests put it within %1$s. Otherwise the runs are too few to tell. A difference within a measure's resolution, such as a millisecond, never counts. Intervals are not corrected, and ≈ marks values from a sample.",
        percent(comparisons.results().experiment().margin()),
        Rounded.count(comparisons.testCount(), "test"));
  }

  /** Failures first, then every clear gain and every clear loss. */
  public static String headline(Comparison comparison) {
    List<String> sentences = new ArrayList<>();
    reliability(comparison.rival(), comparison.ofRival(), comparison.ofBaseline())
        .ifPresent(sentences::add);
    reliability(comparison.baseline(), comparison.ofBaseline(), comparison.ofRival())
        .ifPresent(sentences::add);
    List<String> clauses = new ArrayList<>();
    changes("is better in ", comparison.with(Verdict.BETTER)).ifPresent(clauses::add);
    changes("is worse in ", comparison.with(Verdict.WORSE)).ifPresent(clauses::add);
    String subject = "Against " + comparison.baseline() + ", " + comparison.rival() + " ";
    List<Finding> same = comparison.with(Verdict.SAME);
    List<Finding> undecided = comparison.with(Verdict.UNDECIDED);
    if (!clauses.isEmpty()) {
      sentences.add(subject + String.join(", but ", clauses) + ".");
    } else if (comparison.findings().stream()
        .allMatch(it -> it.paired().pairs() < PairedDifference.MIN_PAIRS)) {
      sentences.add(
          subject
              + "has too few runs to tell: that takes "
              + PairedDifference.MIN_PAIRS
              + " seeds on which both finish.");
      return String.join(" ", sentences);
    } else if (comparison.with(Verdict.UNRELIABLE).isEmpty()) {
      sentences.add(
          subject
              + (same.isEmpty() && undecided.isEmpty()
                  ? "cannot be judged."
                  : "shows no clear difference."));
    }
    if (!same.isEmpty()) {
      sentences.add("The same for practical purposes: " + names(same) + ".");
    }
    if (!undecided.isEmpty()) {
      sentences.add("Too few runs to tell: " + names(undecided) + ".");
    }
    return String.join(" ", sentences);
  }

  /** What differs between the sides, and which figures get no verdict and why. */
  public static List<String> caveats(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    lines.add(
        comparison.differences().isEmpty()
            ? "The two have the same settings."
            : "They differ in: " + String.join("; ", comparison.differences()) + ".");
    Map<String, List<Finding>> byObstacle = new LinkedHashMap<>();
    comparison
        .with(Verdict.INCOMPARABLE)
        .forEach(
            finding ->
                byObstacle
                    .computeIfAbsent(finding.obstacle(), it -> new ArrayList<>())
                    .add(finding));
    byObstacle.forEach(
        (obstacle, findings) ->
            lines.add(
                "No verdict on "
                    + (findings.size() == comparison.findings().size()
                        ? "any measure"
                        : names(findings))
                    + ": "
                    + obstacle
                    + "."));
    return lines;
  }

  /** Which variants did not begin at the start that the seed gives; empty if that is not known. */
  public static Optional<String> starts(Results results) {
    List<RunResult> runs = results.all();
    List<String> own =
        runs.stream()
            .filter(run -> run.details().start() == RunResult.Start.OWN)
            .map(run -> results.experiment().variant(run.key()).method())
            .distinct()
            .toList();
    if (!own.isEmpty()) {
      return Optional.of(
          "Not all began at the same start: "
              + Phrases.list(own)
              + " replaced the start that the seed gives.");
    }
    return runs.stream().anyMatch(run -> run.details().start() == RunResult.Start.SHARED)
        ? Optional.of("On each seed, all variants began at the same start.")
        : Optional.empty();
  }

  /** "better, -23%", "the same" and the like. */
  static Cell cell(Optional<Finding> finding) {
    if (finding.isEmpty()) {
      return new Cell("–", Tone.QUIET);
    }
    String change = change(finding.get());
    return switch (finding.get().verdict()) {
      case BETTER -> new Cell("better, " + change, Tone.GOOD);
      case WORSE -> new Cell("worse, " + change, Tone.BAD);
      case SAME -> new Cell("the same", Tone.QUIET);
      case UNDECIDED -> new Cell("too few runs", Tone.QUIET);
      case UNRELIABLE -> new Cell("not all finished", Tone.QUIET);
      case INCOMPARABLE -> new Cell("no verdict", Tone.QUIET);
    };
  }

  /** Over several graphs: "-12% (5 better, 1 worse)", with the median change. */
  static String standing(List<Finding> graphs) {
    double[] changes =
        graphs.stream()
            .filter(
                it -> it.verdict() != Verdict.INCOMPARABLE && it.verdict() != Verdict.UNRELIABLE)
            .mapToDouble(it -> it.paired().relative())
            .filter(Double::isFinite)
            .toArray();
    if (changes.length == 0) {
      return "no verdict";
    }
    return String.format(
        Locale.ROOT,
        "%+.1f%% (%d better, %d worse)",
        100 * SampleSummary.of(changes).median(),
        graphs.stream().filter(it -> it.verdict() == Verdict.BETTER).count(),
        graphs.stream().filter(it -> it.verdict() == Verdict.WORSE).count());
  }

  static String interval(PairedDifference paired) {
    return paired.pairs() < 2 ? "–" : signed(paired.low()) + " to " + signed(paired.high());
  }

  static String signed(double value) {
    return (value > 0 ? "+" : "") + Rounded.text(value, 3);
  }

  private static Optional<String> reliability(String name, Reliability own, Reliability other) {
    if (own.unfinished() == 0) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    if (own.failed() > 0) {
      parts.add("failed on " + own.failed());
    }
    if (own.timedOut() > 0) {
      parts.add("timed out on " + own.timedOut());
    }
    if (own.hitLimit() > 0) {
      parts.add("hit the iteration limit on " + own.hitLimit());
    }
    return Optional.of(
        name
            + " "
            + Phrases.list(parts)
            + " of "
            + Rounded.count(own.seeds(), "seed")
            + (own.isWorseThan(other)
                ? ", which is more often than the other, so it is credited with no gain."
                : "."));
  }

  private static Optional<String> changes(String lead, List<Finding> findings) {
    return findings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            lead
                + Phrases.list(
                    findings.stream()
                        .map(it -> Phrases.lowerCase(it.measure().name()) + " (" + change(it) + ")")
                        .toList()));
  }

  private static String names(List<Finding> findings) {
    return Phrases.list(
        findings.stream().map(it -> Phrases.lowerCase(it.measure().name())).toList());
  }

  /** In percent, unless the baseline is so near 0 that percentages say nothing. */
  private static String change(Finding finding) {
    PairedDifference paired = finding.paired();
    double fraction = Math.abs(paired.relative());
    return (finding.sampled() ? "≈" : "")
        + (paired.difference().mean() > 0 ? "+" : "-")
        + (fraction < 100
            ? percent(fraction)
            : Rounded.text(Math.abs(paired.difference().mean()), 2));
  }

  private static String percent(double fraction) {
    return Rounded.text(100 * fraction, 2) + "%";
  }
}
