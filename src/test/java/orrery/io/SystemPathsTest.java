package orrery.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.graph.InputException;

class SystemPathsTest {
  @ParameterizedTest
  @CsvSource({
    "C:\\a\\b:c.csv, none of < > :",
    "a|b.csv, none of < > :",
    "C:\\graphs\\*.gml, wildcard",
    "??.gml, code page",
    "C:\\out\\aux.tar.gz, the name aux for a device",
    "'folder \\a.csv', blank at the end"
  })
  void windowsGetsAdviceOfItsOwn(String path, String advice) {
    assertThat(SystemPaths.whyInvalid(path, OperatingSystem.WINDOWS))
        .contains(advice)
        .doesNotContain("LC_ALL");
  }

  @Test
  void theLocaleIsBlamedOnlyWhereItCanBeAtFault() {
    assertThat(SystemPaths.whyInvalid("é.csv", OperatingSystem.LINUX)).contains("LC_ALL");
    assertThatThrownBy(() -> SystemPaths.pathOf("a\0.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("LC_ALL");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void devicesAreNoFiles() {
    assertThatThrownBy(() -> SystemPaths.pathOf("out/CON.csv")).hasMessageContaining("device");
    assertThat(SystemPaths.pathOf("console.csv")).hasFileName("console.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "a: b?.png, a-b-.png",
    "con.png, _con.png",
    "LPT1, _LPT1",
    "cone.png, cone.png",
    "etc., etc"
  })
  void suggestedNamesSuitEverySystem(String name, String suggested) {
    assertThat(SystemPaths.portable(name)).isEqualTo(suggested);
  }

  @Test
  void aLongNameKeepsItsExtension() {
    assertThat(SystemPaths.portable("図".repeat(100) + ".png")).isEqualTo("図".repeat(48) + ".png");
  }
}
