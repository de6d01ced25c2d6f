package orrery.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import orrery.plugin.Catalog;
import orrery.plugin.Force;
import orrery.plugin.PluginList;
import orrery.plugin.Settings;

class SettingsTextTest {
  private final PluginList<Force> forces = Catalog.builtIn().forces();

  @Test
  void nodeSetGoesOnToTheNextKey() {
    assertThat(SettingsText.parse("hooke:only=a,b,group=3,stiffness=2", forces))
        .isEqualTo(Settings.of("hooke").with("only", "a,b,group=3").with("stiffness", 2));
  }

  @Test
  void mistypedKeyIsNotTakenForPartOfNumber() {
    assertThatThrownBy(() -> SettingsText.parse("hooke:length=2,stifness=2", forces))
        .hasMessageContaining("hooke has no parameter 'stifness'; it has stiffness");
  }

  @Test
  void valueWithoutKeyGetsExample() {
    assertThatThrownBy(() -> SettingsText.parse("hooke:2", forces))
        .hasMessageContaining("like hooke:stiffness=");
  }
}
