package orrery.io.report.gallery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orrery.experiment.Experiment;
import orrery.experiment.goal.Criterion;
import orrery.experiment.goal.Goal;
import orrery.experiment.goal.Sample;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Evidence;
import orrery.experiment.rank.Ranking;
import orrery.experiment.rank.Ranking.Place;
import orrery.io.Rounded;
import orrery.io.report.Phrases;
import orrery.io.report.table.ReportTable;
import orrery.plugin.Catalog;

/** A ranking in plain words, the same for the terminal, the report and the window. */
public final class RankingText {
  /** What the scores and ranks mean. */
  public static final String KEY =
      "Scores run from 0 (a random layout, or for clarity also every node hidden) to 100 (a perfect one); overall is the mean of the other three. Methods share a rank unless a paired t-test, corrected for their number, finds one better by over 1%. A rank with a ? rests on too few runs to be sure.";

  /** A time is worth a mention from this ratio on. */
  private static final double NOTABLY_SLOWER = 1.5;

  private RankingText() {}

  /** What won, by how much, and at what price. */
  public static String headline(Ranking ranking) {
    if (ranking.places().isEmpty()) {
      return "No method could be ranked.";
    }
    List<Place> winners = ranking.winners();
    Place first = winners.get(0);
    Optional<Place> next =
        ranking.places().stream()
            .skip(winners.size())
            .max(Comparator.comparingDouble(place -> ranking.goal().lead(place.value(), 0)));
    StringBuilder text = new StringBuilder();
    if (ranking.places().size() == 1) {
      return first.name()
          + " is the only one ranked"
          + (ranking.skipped().isEmpty() ? "." : "; the others were left out.");
    }
    if (winners.size() == 1) {
      text.append(first.name()).append(" is best ").append(purpose(ranking.goal()));
    } else {
      text.append(Phrases.list(winners.stream().map(Place::name).toList()))
          .append(" cannot be told apart ")
          .append(purpose(ranking.goal()))
          .append("; take ")
          .append(first.name());
      text.append(
          winners.stream().noneMatch(other -> other.runs().seconds() < first.runs().seconds())
                  && Double.isFinite(first.runs().seconds())
              ? ", the quickest"
              : "");
    }
    next.ifPresent(rival -> text.append(", ").append(lead(ranking, first, rival)));
    List<String> prices = prices(ranking, first, next);
    text.append(prices.isEmpty() ? "." : ", but it " + Phrases.list(prices) + ".");
    return text + (ranking.isProvisional() ? " The runs are few, so this is provisional." : "");
  }

  /** "2", or "2?" if it is provisional. */
  public static String rank(Place place) {
    return place.rank() + (place.provisional() ? "?" : "");
  }

  /** "38 ms", "2.4 s", or a dash for a layout that was given. */
  public static String time(double seconds) {
    if (Double.isNaN(seconds)) {
      return "–";
    }
    return seconds < 1 ? Rounded.text(1000 * seconds, 2) + " ms" : Rounded.text(seconds, 2) + " s";
  }

  /** "5 runs, 2 to the iteration limit". */
  public static String runs(EntrantRuns runs) {
    if (runs.entrant().layout().isPresent()) {
      return "given layout";
    }
    return Rounded.count(runs.samples().size(), "run")
        + (runs.limitHits() == 0 ? "" : ", " + runs.limitHits() + " to the iteration limit");
  }

  /** A score from 0 to 1 as points. */
  public static String points(double score) {
    return Double.isNaN(score) ? "–" : String.format(Locale.ROOT, "%.1f", 100 * score);
  }

  /** The named goals, whose scores every entrant is shown with. */
  public static List<Goal> namedGoals(Ranking ranking) {
    return Goal.NAMED.stream()
        .map(id -> Goal.of(id, ranking.evidence().problem().dimensions(), Catalog.builtIn()))
        .toList();
  }

  /** A row for each place, with the scores and the raw values that they come from. */
  public static ReportTable table(Ranking ranking) {
    List<String> metrics =
        Stream.concat(
                Stream.of(Criterion.values()).map(Criterion::metric),
                ranking.goal().metrics().stream())
            .distinct()
            .toList();
    List<Goal> goals =
        namedGoals(ranking).stream().filter(goal -> goal.metric().isEmpty()).toList();
    List<String> titles = new ArrayList<>(List.of("Rank", "Method"));
    goals.forEach(goal -> titles.add(goal.id()));
    titles.addAll(metrics);
    Collections.addAll(titles, "Time", "Runs");
    List<List<ReportTable.Cell>> rows = new ArrayList<>();
    for (Place place : ranking.places()) {
      Map<String, Double> means = Sample.means(place.runs().samples());
      List<ReportTable.Cell> row =
          new ArrayList<>(List.of(ReportTable.text(rank(place)), ReportTable.text(place.name())));
      goals.forEach(
          goal -> {
            double score = ranking.evidence().score(place.runs(), goal);
            row.add(ReportTable.number(100 * score, points(score)));
          });
      metrics.forEach(
          id ->
              row.add(
                  ReportTable.number(
                      means.getOrDefault(id, Double.NaN),
                      ranking.evidence().problem().isSampled(id))));
      Collections.addAll(
          row,
          ReportTable.number(place.runs().seconds(), time(place.runs().seconds())),
          ReportTable.text(place.runs().samples().size()));
      rows.add(row);
    }
    return new ReportTable(ReportTable.headings(2, titles), rows).withUnit("Time", "s");
  }

  private static String purpose(Goal goal) {
    return goal.id().equals(Goal.OVERALL)
        ? "overall"
        : "for "
            + (Goal.NAMED.contains(goal.id())
                ? goal.id()
                : Phrases.lowerCase(goal.measure().name()));
  }

  private static String lead(Ranking ranking, Place first, Place rival) {
    Goal goal = ranking.goal();
    if (goal.metric().isEmpty()) {
      return "scoring "
          + points(first.value())
          + " against "
          + points(rival.value())
          + " for "
          + rival.name();
    }
    double fraction = Math.abs((first.value() - rival.value()) / rival.value());
    return "with "
        + (fraction < 10 ? percent(fraction) + " " : "far ")
        + (first.value() > rival.value() ? "higher " : "lower ")
        + Phrases.lowerCase(goal.measure().name())
        + " than "
        + rival.name();
  }

  /**
   * Its clearest loss to an entrant near the top, and its time if the next best is much quicker.
   */
  private static List<String> prices(Ranking ranking, Place first, Optional<Place> next) {
    List<String> prices = new ArrayList<>();
    Evidence evidence = ranking.evidence();
    String worst = "";
    double worstGap = Experiment.DEFAULT_MARGIN;
    for (Criterion criterion : Criterion.values()) {
      Goal part = Goal.of(criterion.metric(), evidence.problem().dimensions(), Catalog.builtIn());
      for (Place other : ranking.places()) {
        double gap = evidence.score(other.runs(), part) - evidence.score(first.runs(), part);
        if (gap > worstGap && !part.metric().equals(ranking.goal().metric())) {
          worstGap = gap;
          worst =
              loss(criterion, mean(first, criterion), mean(other, criterion)) + " " + other.name();
        }
      }
    }
    if (!worst.isEmpty()) {
      prices.add(worst);
    }
    next.filter(rival -> first.runs().seconds() > NOTABLY_SLOWER * rival.runs().seconds())
        .ifPresent(
            rival ->
                prices.add(
                    "takes "
                        + Rounded.text(first.runs().seconds() / rival.runs().seconds(), 2)
                        + " times as long as "
                        + rival.name()));
    if (first.runs().limitHits() > 0) {
      prices.add(
          "hit its iteration limit in "
              + first.runs().limitHits()
              + " of "
              + Rounded.count(first.runs().samples().size(), "run"));
    }
    return prices;
  }

  private static double mean(Place place, Criterion criterion) {
    return Sample.means(place.runs().samples()).getOrDefault(criterion.metric(), Double.NaN);
  }

  private static String loss(Criterion criterion, double own, double other) {
    String more = own < 10 * other ? percent(own / other - 1) + " more" : "far more";
    return switch (criterion) {
      case DISTANCES -> "distorts distances " + more + " than";
      case NEIGHBOURS -> "keeps neighbours " + percent(1 - own / other) + " less well than";
      case CROSSINGS -> "has " + more + " crossings than";
      case OCCLUSION ->
          "hides " + percent(own) + " of the nodes against " + percent(other) + " for";
    };
  }

  static String percent(double fraction) {
    return Rounded.text(100 * fraction, 2) + "%";
  }
}
