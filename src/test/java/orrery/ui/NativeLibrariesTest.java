package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.io.OperatingSystem;

class NativeLibrariesTest {
  private static final List<String> HELD = List.of("linux", "win", "mac-aarch64");

  @ParameterizedTest
  @CsvSource({"LINUX, amd64", "WINDOWS, amd64", "MAC, aarch64"})
  void theJarsOwnProcessorsPass(OperatingSystem system, String processor) {
    assertThat(NativeLibraries.problem(HELD, system, processor)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "MAC, x86_64, -Djavafx.mac=mac package",
    "LINUX, aarch64, -Djavafx.linux=linux-aarch64 package",
    "WINDOWS, aarch64, a Java for x64",
    "LINUX, riscv64, includes JavaFX",
    "OTHER, amd64, includes JavaFX"
  })
  void othersAreToldTheCure(OperatingSystem system, String processor, String cure) {
    assertThat(NativeLibraries.problem(HELD, system, processor).orElseThrow()).contains(cure);
  }
}
