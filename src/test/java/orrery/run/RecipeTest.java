package orrery.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static orrery.run.Runs.settings;

import java.util.List;
import org.junit.jupiter.api.Test;
import orrery.graph.Point;
import orrery.plugin.Catalog;
import orrery.plugin.Settings;
import orrery.plugin.SettingsException;

class RecipeTest {
  private static final Catalog CATALOG = Catalog.builtIn();

  @Test
  void resolvingWritesOutEveryDefaultAndThenChangesNothing() {
    Recipe resolved = Recipe.of("force-set").withValue("MaxMove", "2.50").resolve(CATALOG);
    assertThat(resolved.algorithm().values())
        .containsEntry("max-move", "2.5")
        .containsEntry("mover", "fixed");
    assertThat(resolved.forces())
        .extracting(Settings::id)
        .containsExactly("hooke", "inverse-square", "gather");
    assertThat(resolved.terminators())
        .containsExactly(settings("max-displacement", "tolerance", 0.005));
    assertThat(resolved.iterationLimit()).isPresent();
    assertThat(resolved.resolve(CATALOG)).isEqualTo(resolved);
  }

  @Test
  void anEmptyListIsNotTheDefaultList() {
    Recipe bare = Recipe.of("force-set").withForces().withTerminators().resolve(CATALOG);
    assertThat(bare.forces()).isEmpty();
    assertThat(bare.terminators()).isEmpty();
  }

  @Test
  void whatIsWrongIsToldWithWhatWouldBeRight() {
    assertWrong(Recipe.of("naturel"), "there is no algorithm 'naturel'; choose from ", "natural");
    assertWrong(
        Recipe.of("natural").withValue("speed", 1),
        "natural has no parameter 'speed'; it has ",
        "stiffness");
    assertWrong(
        Recipe.of("natural").withValue("step", "fast"),
        "natural: step must be a number from 0.001 to 10",
        "not 'fast'");
    assertWrong(
        Recipe.of("force-set").withValue("mover", "x"),
        "force-set: mover must be one of",
        "fixed, cooling, adaptive");
    assertWrong(
        Recipe.of("natural").withForces(settings("hooke")),
        "natural takes no list of forces",
        "choose an algorithm that does");
    assertThatThrownBy(() -> Recipe.of("natural").withDimensions(4)).hasMessageContaining("2 or 3");
  }

  @Test
  void changesAreOrderedByIterationAndOtherwiseKeepTheirOrder() {
    Change hold = new Change.Hold(2, "a", Point.ORIGIN);
    Change release = new Change.Release(2, "a");
    Change late = new Change.Release(7, "b");
    assertThat(Recipe.of("natural").withChanges(List.of(late, hold, release)).changes())
        .containsExactly(hold, release, late);
  }

  private static void assertWrong(Recipe recipe, String start, String more) {
    assertThatThrownBy(() -> recipe.resolve(CATALOG))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(more);
  }
}
