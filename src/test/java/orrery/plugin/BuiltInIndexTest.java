package orrery.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltInIndexTest {
  @Test
  void catalogFromTheIndexIsTheDiscoveredOne() {
    Catalog found = Catalog.builtIn();
    assertThat(found.problems()).isEmpty();
    assertThat(defaults(new Catalog(found.indexLines()))).isNotEmpty().isEqualTo(defaults(found));
  }

  @Test
  void pluginOfTheIndexIsNotLoadedUntilItIsUsed() {
    List<String> index = new ArrayList<>(Catalog.builtIn().indexLines());
    index.add("force\tghost\t1000\tGhost\tno.such.Class");
    Catalog catalog = new Catalog(index);
    assertThat(catalog.forces().find("hooke")).isPresent();
    assertThatThrownBy(() -> catalog.forces().require("other")).hasMessageContaining("ghost");
    assertThatThrownBy(() -> catalog.forces().find("ghost"))
        .hasCauseInstanceOf(ClassNotFoundException.class);
  }

  private static List<Settings> defaults(Catalog catalog) {
    return Stream.of(
            catalog.algorithms(),
            catalog.forces(),
            catalog.constraints(),
            catalog.terminators(),
            catalog.metrics())
        .<PluginType<?>>flatMap(List::stream)
        .map(PluginType::defaults)
        .toList();
  }
}
