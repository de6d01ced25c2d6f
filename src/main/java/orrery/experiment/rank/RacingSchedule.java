package orrery.experiment.rank;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import orrery.experiment.engine.Timing;
import orrery.experiment.goal.Budget;
import orrery.experiment.goal.Goal;
import orrery.experiment.verdict.PairedDifference;

/**
 * Spends a budget where it can change the answer, after F-Race (Birattari, Stützle, Paquete and
 * Varrentrapp, "A Racing Algorithm for Configuring Metaheuristics", 2002), with paired t-tests in
 * place of Friedman's. Every entrant gets one seed; then only those get more that are neither
 * beaten nor known to be as good as the leader.
 */
record RacingSchedule(Budget budget, Goal goal, int threads) implements Schedule {
  static final int MAX_SEEDS = 30;

  /** The part of the budget within which all first runs should end. */
  private static final double FIRST_ROUND = 0.55;

  /**
   * Until some method has finished, a run may take this part of the budget; after that, a fifth.
   */
  private static final double FIRST_RUN = 0.75;

  private static final double LATER_RUN = 0.2;

  /** An entrant that is this many margins behind gets no more seeds once it has had its share. */
  private static final double FAR_BEHIND = 5;

  private static final double SHARE_OF_FAR_BEHIND = 0.07;

  /** A late answer is better than none, up to this multiple of the budget. */
  private static final double OVERRUN = 1.12;

  /** Under this, a first run would measure only the JIT. */
  private static final double MIN_RUN_SECONDS = 0.4;

  /** A smaller budget has no time for warming up. */
  private static final double MIN_SECONDS_FOR_WARM_UP = 10;

  @Override
  public Optional<Turn> next(List<EntrantProgress> entrants, Evidence soFar) {
    List<EntrantProgress> running = entrants.stream().filter(each -> !each.isOut()).toList();
    if (budget.remaining() <= 0) {
      return Optional.empty();
    }
    int graphs = soFar.problem().graphs().size();
    OptionalDouble quickest =
        running.stream()
            .filter(each -> each.isMethod() && each.seedsDone() > 0)
            .mapToDouble(each -> each.snapshot().seconds() / graphs)
            .min();
    Optional<EntrantProgress> untried =
        running.stream()
            .filter(each -> each.submitted == 0 && budget.remaining() > graphs * quickest.orElse(0))
            .findFirst();
    Optional<EntrantProgress> contender =
        contenders(entrants, soFar).stream()
            .filter(each -> each.isMethod() && each.seedsBegun() < MAX_SEEDS)
            .filter(each -> graphs * each.spentSeconds / each.submitted < budget.remaining())
            .min(
                Comparator.comparingDouble(
                    each -> each.spentSeconds / each.seedsDone() * each.seedsBegun()));
    // Once the first round has overrun, a test of the leaders is worth more than another slow
    // method.
    Optional<EntrantProgress> urgent =
        contender.filter(
            each ->
                budget.until(FIRST_ROUND) < 0 && each.seedsBegun() < PairedDifference.MIN_PAIRS);
    return running.stream()
        .filter(EntrantProgress::isWithinSeed)
        .findFirst()
        .or(() -> urgent)
        .or(() -> untried)
        .or(() -> contender)
        .or(() -> secondChance(entrants))
        .map(
            each ->
                new Turn(
                    each,
                    each.seedsDone() == 0
                        ? firstTiming(each, running, graphs, quickest)
                        : laterTiming(each)));
  }

  /** Time that is left goes to the methods that were too slow only for a small share of it. */
  private Optional<EntrantProgress> secondChance(List<EntrantProgress> entrants) {
    double limit = Math.min(LATER_RUN * budget.seconds(), budget.remaining());
    Optional<EntrantProgress> found =
        entrants.stream()
            .filter(each -> each.wasTooSlowAtFirst() && 2 * each.firstLimit <= limit)
            .findFirst();
    found.ifPresent(each -> each.restart(limit));
    return found;
  }

  @Override
  public long waitNanos(List<EntrantProgress> entrants) {
    boolean anyResult = entrants.stream().anyMatch(each -> each.seedsDone() > 0);
    return (long) (budget.until(anyResult ? 1 : OVERRUN) * 1e9);
  }

  @Override
  public boolean isSequential() {
    return true;
  }

  @Override
  public double progress(List<EntrantProgress> entrants) {
    return Math.min(1, budget.elapsed() / budget.seconds());
  }

  private Timing firstTiming(
      EntrantProgress entrant, List<EntrantProgress> running, int graphs, OptionalDouble quickest) {
    if (entrant.firstLimit == 0) {
      // The user's own methods are what the race is for, and start in a cold JVM. They divide half
      // of the first round among themselves, if that gives each more than an equal share.
      List<EntrantProgress> untried =
          running.stream().filter(each -> each.seedsDone() == 0).toList();
      long own = untried.stream().filter(each -> !each.builtIn).count();
      long waiting = entrant.builtIn ? untried.size() : Math.min(untried.size(), 2 * own);
      double share =
          Math.min(
              LATER_RUN * budget.seconds(), budget.until(FIRST_ROUND) * threads / waiting / graphs);
      // A user's method may hang, so it gets a long run only where no built-in one would.
      boolean first =
          quickest.isEmpty()
              && (entrant.builtIn || running.stream().noneMatch(each -> each.builtIn));
      entrant.firstLimit =
          first
              ? FIRST_RUN * budget.seconds()
              : Math.max(Math.max(share, MIN_RUN_SECONDS), 1.5 * quickest.orElse(0));
    }
    return Timing.within(Math.ceil(10 * entrant.firstLimit) / 10, false, true);
  }

  /** The warm-up comes before the second run, so that the first pictures need not wait for it. */
  private Timing laterTiming(EntrantProgress entrant) {
    double limit = Math.max(LATER_RUN * budget.seconds(), 3 * entrant.slowestSeconds());
    return Timing.within(
        Math.ceil(10 * limit) / 10,
        budget.seconds() >= MIN_SECONDS_FOR_WARM_UP && entrant.slowestSeconds() < 0.5,
        false);
  }

  /** Of each open contest with the leader, the side that has had fewer seeds, or both. */
  private Set<EntrantProgress> contenders(List<EntrantProgress> entrants, Evidence soFar) {
    List<Ranking.Scored> order = Ranking.scored(soFar, goal);
    Function<Ranking.Scored, EntrantProgress> progressOf =
        scored -> entrants.get(soFar.entrants().indexOf(scored.runs()));
    Set<EntrantProgress> contenders = new LinkedHashSet<>();
    for (int at = 1; at < order.size(); at++) {
      Ranking.Scored rival = order.get(at);
      EntrantProgress leader = progressOf.apply(order.get(0));
      EntrantProgress own = progressOf.apply(rival);
      List<Separation> found =
          Ranking.separations(order.subList(0, at), rival, soFar, goal).toList();
      double best = order.get(0).series().mean();
      boolean farBehind =
          goal.lead(best, rival.series().mean())
                  > FAR_BEHIND * goal.margin(best, rival.series().mean())
              && found.stream().anyMatch(Separation::separates)
              && own.spentSeconds > SHARE_OF_FAR_BEHIND * budget.seconds();
      if (!farBehind && !found.contains(Separation.FIRM) && found.get(0) != Separation.EQUIVALENT) {
        if (!leader.isMethod() || own.seedsBegun() <= leader.seedsBegun()) {
          contenders.add(own);
        }
        if (!own.isMethod() || leader.seedsBegun() <= own.seedsBegun()) {
          contenders.add(leader);
        }
      }
    }
    // Even a lone leader must show that it does not fail on other seeds.
    order.stream()
        .limit(1)
        .map(progressOf)
        .filter(leader -> leader.seedsBegun() < PairedDifference.MIN_PAIRS)
        .forEach(contenders::add);
    return contenders;
  }
}
