package orrery.cli.command;

import java.io.IOException;
import java.util.List;
import orrery.graph.InputException;
import orrery.plugin.Catalog;
import orrery.run.Change;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** The beginning of a saved run, as if it had been made with a lower iteration limit. */
final class ShortenedRun {
  private ShortenedRun() {}

  /** The caller closes it. */
  static Run of(Run whole, int last) throws IOException {
    Recipe recipe = whole.recipe();
    List<Change> made = recipe.changes().stream().filter(it -> it.iteration() <= last).toList();
    Run.Builder run =
        Run.builder(whole.graph(), recipe.withChanges(made).withIterationLimit(last))
            .codeDigests(whole.codeDigests());
    for (int at = 0; at <= last; at++) {
      run.add(whole.iteration(at), whole.layout(at));
    }
    return run.build(
        Outcome.of(
            Outcome.Kind.LIMIT,
            "cut off at iteration " + last + " of a run of " + whole.lastIteration()));
  }

  /** Whether the recipe gives iteration 0, which a run that goes on may repair or scale first. */
  static boolean isRepeatedAtStart(Run start, Catalog catalog) {
    try (Run again =
        new Runner(start.graph(), start.recipe(), catalog, RunOptions.defaults()).complete()) {
      return again.layout().isIdenticalTo(start.layout());
    } catch (InputException cannotBeRunHere) {
      return false;
    }
  }
}
