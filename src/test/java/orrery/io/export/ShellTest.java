package orrery.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ShellTest {
  private static final List<String> AWKWARD =
      List.of(
          "plain",
          "two words",
          "",
          "it's",
          "say \"a & b\"",
          "\"",
          "\"\"",
          "a\\\"b",
          "C:\\a b\\",
          "C:\\a\\",
          "100%",
          "%PATH%",
          "a\\%OS%\"",
          "a^b",
          "^",
          "a&b|c<d>e",
          "(x)",
          "!PATH!",
          "a,b;c",
          "k=2",
          "=",
          "*",
          "pom.???",
          "$HOME `x`",
          "@pom.xml",
          "~");

  @Test
  void everyWordSurvivesTheSystemsShell() throws IOException {
    assertThat(RealShell.wordsOf(Shell.current().join(AWKWARD))).isEqualTo(AWKWARD);
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void everyWordSurvivesTheLauncher(@TempDir Path folder) throws IOException {
    Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("orrery.cmd");
    Files.copy(Path.of("src/main/launcher/orrery.cmd"), launcher);
    String jar = Files.createDirectory(folder.resolve("lib")).resolve("orrery.jar").toString();
    String main = RealShell.class.getName();
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cfe",
            jar,
            main,
            "-C",
            "target/test-classes",
            main.replace('.', '/') + ".class");
    // Unlike Windows, Wine expands variables once more in what %* stands for.
    List<String> words = AWKWARD.stream().filter(word -> !word.contains("%")).toList();
    String lines =
        String.join(
            "\r\n",
            "set LOCALAPPDATA=",
            "set JAVA_HOME=" + System.getProperty("java.home"),
            Shell.CMD.join(List.of(launcher.toString())) + " " + Shell.CMD.join(words));
    assertThat(RealShell.typed(lines)).isEqualTo(words);
  }

  @Test
  void cmdGetsDoubleQuotesAndOneLine() {
    assertThat(Shell.CMD.join(List.of("C:\\a.gml", "k=2", "a \"b\"", "%OS%", "a b\\", "a\nb")))
        .isEqualTo("C:\\a.gml k=2 \"a \"\"b\"\"\" %\"OS\"% \"a b\\\\\" \"a b\"");
  }
}
