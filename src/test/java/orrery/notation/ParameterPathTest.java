package orrery.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.plugin.Catalog;
import orrery.plugin.Settings;
import orrery.run.Recipe;
import orrery.run.Slot;

class ParameterPathTest {
  private final Catalog catalog = Catalog.builtIn();
  private final Recipe recipe =
      Recipe.of("force-set")
          .withForces(Settings.of("hooke"), Settings.of("gravity"), Settings.of("hooke"))
          .withTerminators(Settings.of("iterations"))
          .resolve(catalog);

  @ParameterizedTest
  @CsvSource({
    "step, ALGORITHM, 0, step",
    "hooke.length, FORCE, 0, length",
    "hooke#2.length, FORCE, 2, length",
    "iterations.count, TERMINATOR, 0, count"
  })
  void textAndPathAreInverse(String text, Slot.Role role, int index, String key) {
    ParameterPath path = new ParameterPath(new Slot(role, index), key);
    assertThat(ParameterPath.parse(text, recipe, catalog)).isEqualTo(path);
    assertThat(path.format(recipe)).isEqualTo(text);
  }

  @Test
  void bareKeyMustHaveOneOwner() {
    assertThat(ParameterPath.parse("count", recipe, catalog).slot().role())
        .isEqualTo(Slot.Role.TERMINATOR);
    assertThat(ParameterPath.find("colour", recipe, catalog)).isEmpty();
    assertThatThrownBy(() -> ParameterPath.parse("length", recipe, catalog))
        .hasMessageEndingWith("write hooke.length or hooke#2.length");
  }
}
