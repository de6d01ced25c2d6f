package orrery.experiment.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import orrery.Orrery;
import orrery.experiment.NamedGraph;
import orrery.experiment.engine.FinishedRun;
import orrery.experiment.engine.MeasuredRun;
import orrery.experiment.engine.MetricValue;
import orrery.experiment.engine.Timing;
import orrery.experiment.goal.Budget;
import orrery.experiment.goal.Goal;
import orrery.experiment.goal.Problem;
import orrery.experiment.statistics.SampleSummary;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Runs;

/** The schedule and the ranks, on values that are drawn at once in place of runs. */
class RacingTest {
  private static final Graph GRAPH = Orrery.example("dodecahedron");
  private static final Problem PROBLEM =
      new Problem(List.of(new NamedGraph("graph", GRAPH)), 3, EdgeAttribute.NONE);
  private static final Goal DISTANCES = Goal.of("distances", 3, Catalog.builtIn());
  private static final List<Map<String, Double>> RANDOM = List.of(Map.of("stress", 0.3));
  private static final int TRIALS = 200;

  /** A method's stress on its next seed, and its time. */
  private record Method(DoubleSupplier stress, double seconds) {}

  private static Ranking race(Schedule schedule, List<Method> methods) {
    List<EntrantProgress> entrants =
        IntStream.range(0, methods.size())
            .mapToObj(
                at -> new EntrantProgress(Entrant.of("m" + at, Recipe.of("stress")), true, 1, 1))
            .toList();
    while (true) {
      Evidence evidence =
          new Evidence(
              PROBLEM,
              RANDOM,
              entrants.stream().map(EntrantProgress::snapshot).toList(),
              schedule.isSequential());
      Optional<Schedule.Turn> turn = schedule.next(entrants, evidence);
      if (turn.isEmpty()) {
        return Ranking.of(evidence, DISTANCES);
      }
      EntrantProgress entrant = turn.get().entrant();
      Method method = methods.get(entrants.indexOf(entrant));
      FinishedRun run =
          turn.get().timing().limit().orElseThrow().toMillis() < 1000 * method.seconds
              ? FinishedRun.failed(GRAPH, turn.get().timing().timedOut("the run"), "")
              : new FinishedRun(
                  Outcome.of(Outcome.Kind.FINISHED, ""),
                  1,
                  method.seconds,
                  GRAPH,
                  Optional.of(new Layout(20)),
                  true,
                  "");
      MetricValue stress = new MetricValue(method.stress.getAsDouble(), Optional.empty(), "");
      entrant.add(
          entrant.submitted++,
          new MeasuredRun(run, Map.of("stress", stress)),
          method.seconds,
          PROBLEM,
          sample -> DISTANCES.value(sample.values(), RANDOM));
    }
  }

  private static Schedule racing() {
    return new RacingSchedule(Budget.fromNow(1e6), DISTANCES, 1);
  }

  private static Method normal(
      double mean, double deviation, double seconds, RandomGenerator random) {
    return new Method(() -> mean + deviation * random.nextGaussian(), seconds);
  }

  private static long soleWinners(Supplier<Schedule> schedule, Method copy) {
    return IntStream.range(0, TRIALS)
        .filter(trial -> race(schedule.get(), Collections.nCopies(5, copy)).winners().size() == 1)
        .count();
  }

  @Test
  void oneOfFiveCopiesOfARealMethodSeldomWinsAlone() {
    double[] stresses =
        IntStream.range(0, 1000)
            .mapToDouble(
                seed ->
                    Runs.metric(
                        "stress",
                        Runs.quick(
                            GRAPH, Recipe.of("natural").withSeed(seed).withIterationLimit(25))))
            .toArray();
    RandomGenerator random = new SplittableRandom(1);
    Method copy = new Method(() -> stresses[random.nextInt(stresses.length)], 0.001);

    assertThat(SampleSummary.of(stresses).deviation())
        .isGreaterThan(0.1 * SampleSummary.of(stresses).mean());
    assertThat(soleWinners(RacingTest::racing, copy)).isLessThanOrEqualTo(TRIALS / 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 20})
  void norWithAFixedNumberOfRuns(int seeds) {
    Method copy = normal(0.1, 0.02, 0.001, new SplittableRandom(seeds));

    assertThat(soleWinners(() -> new FixedSchedule(seeds, Timing.within(1, false, false)), copy))
        .isLessThanOrEqualTo(TRIALS / 20);
  }

  @Test
  void aClearLoserDropsOutAndTheCloseContestGetsTheRuns() {
    RandomGenerator random = new SplittableRandom(2);

    Ranking ranking =
        race(
            racing(),
            List.of(
                normal(0.2, 0.002, 0.001, random),
                normal(0.1, 0.002, 0.001, random),
                normal(0.104, 0.002, 0.001, random)));

    assertThat(ranking.places())
        .extracting(Ranking.Place::name, Ranking.Place::rank)
        .containsExactly(tuple("m1", 1), tuple("m2", 2), tuple("m0", 3));
    assertThat(ranking.isProvisional()).isFalse();
    assertThat(ranking.places().get(2).runs().samples()).hasSize(3);
    assertThat(ranking.places().get(1).runs().samples().size())
        .isBetween(4, RacingSchedule.MAX_SEEDS - 1);
  }

  @Test
  void methodsWithinOnePercentShareARankAndTheQuickerComesFirst() {
    RandomGenerator random = new SplittableRandom(3);

    Ranking ranking =
        race(
            racing(),
            List.of(
                normal(0.1, 1e-5, 0.9, random),
                normal(0.1005, 1e-5, 0.1, random),
                normal(0.12, 1e-5, 0.01, random)));

    assertThat(ranking.places())
        .extracting(Ranking.Place::name, Ranking.Place::rank)
        .containsExactly(tuple("m1", 1), tuple("m0", 1), tuple("m2", 3));
    assertThat(ranking.evidence().runCount()).isEqualTo(9);
  }

  @Test
  void anOrderFromSingleRunsIsProvisional() {
    Ranking ranking =
        race(
            new FixedSchedule(1, Timing.within(1, false, false)),
            List.of(new Method(() -> 0.2, 1), new Method(() -> 0.1, 1)));

    assertThat(ranking.winners()).extracting(Ranking.Place::name).containsExactly("m1");
    assertThat(ranking.isProvisional()).isTrue();
  }

  private static Method repeating(double seconds, double... stresses) {
    int[] next = {0};
    return new Method(() -> stresses[next[0]++ % stresses.length], seconds);
  }

  @Test
  void aSteadyLeadOfThreePercentOnThreeSeedsCountsProvisionally() {
    // The leads are 0.0025, 0.003 and 0.0035: t = 10.4, p = 0.0046, above 0.05 / 14.
    List<Method> methods = new ArrayList<>(Collections.nCopies(13, repeating(1, 0.2)));
    methods.addAll(0, List.of(repeating(0.1, 0.1025, 0.103, 0.1035), repeating(0.9, 0.1)));

    Ranking ranking = race(new FixedSchedule(3, Timing.within(1, false, false)), methods);

    assertThat(ranking.winners()).extracting(Ranking.Place::name).containsExactly("m1");
    assertThat(ranking.isProvisional()).isTrue();
  }

  @Test
  void recommendingTheQuickerOverABetterMeanIsProvisional() {
    Ranking ranking =
        race(
            new FixedSchedule(3, Timing.within(1, false, false)),
            List.of(repeating(0.1, 0.09, 0.11, 0.13), repeating(0.9, 0.1)));

    assertThat(ranking.winners()).extracting(Ranking.Place::name).containsExactly("m0", "m1");
    assertThat(ranking.isProvisional()).isTrue();
  }

  @Test
  void timeThatIsLeftGoesToAMethodThatWasTooSlowForItsShare() {
    List<Method> methods = new ArrayList<>(Collections.nCopies(10, new Method(() -> 0.2, 1)));
    // The share of each is about a twentieth of the budget, and the most for any run a fifth.
    methods.addAll(1, List.of(new Method(() -> 0.1, 1e5), new Method(() -> 0.05, 3e5)));

    Ranking ranking = race(racing(), methods);

    assertThat(ranking.winners()).extracting(Ranking.Place::name).containsExactly("m1");
    assertThat(ranking.skipped())
        .singleElement()
        .matches(runs -> runs.name().equals("m2") && runs.skipped().orElseThrow().tooSlow());
  }

  @ParameterizedTest
  @CsvSource({"1, 0.2", "2, 0.1375", "8, 0.05"})
  void theUsersMethodsShareHalfOfTheFirstRound(int own, double partOfBudget) {
    List<EntrantProgress> entrants =
        IntStream.range(0, 11)
            .mapToObj(
                at ->
                    new EntrantProgress(Entrant.of("m" + at, Recipe.of("stress")), at >= own, 1, 1))
            .toList();
    Evidence none =
        new Evidence(
            PROBLEM, RANDOM, entrants.stream().map(EntrantProgress::snapshot).toList(), true);

    Timing first = racing().next(entrants, none).orElseThrow().timing();

    // 0.55 / 2 among them, but at most a fifth and at least an equal share of 0.55 / 11.
    assertThat(first.limit().orElseThrow().toSeconds() / 1e6).isCloseTo(partOfBudget, within(1e-4));
  }
}
