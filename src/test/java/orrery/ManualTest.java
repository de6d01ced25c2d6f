package orrery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import orrery.graph.Graph;
import orrery.graph.Point;
import orrery.plugin.Catalog;
import orrery.plugin.Settings;
import orrery.run.Recipe;
import orrery.run.Run;

/** The manual's examples, taken from its pages and run. */
class ManualTest {
  @TempDir Path folder;

  @Test
  void libraryExampleRunsWithoutJavaFxAndPicocli() throws Exception {
    Path source = Files.writeString(folder.resolve("Example.java"), block("library.md", "java"));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(fx|picocli|ikonli)[^/\\\\]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator, folder + File.pathSeparator, ""));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    String printed = java(0, "-cp", classPath, "Example");
    assertThat(Double.parseDouble(printed.replace("stress ", ""))).isBetween(0.0, 0.1);
    assertThat(Files.readAllLines(folder.resolve("dodecahedron.csv"))).hasSize(1 + 20);
  }

  @Test
  void pluginExampleLoadsAndRestsAtItsLength() throws IOException {
    Files.writeString(folder.resolve("CubicSpring.java"), block("plug-ins.md", "java"));
    Catalog catalog = Orrery.plugins(folder);
    assertThat(catalog.problems()).isEmpty();
    Recipe recipe =
        Recipe.of("force-set").withForces(Settings.of("cubic-spring")).withTerminators();
    Run run = Orrery.layout(Graph.builder().edge("a", "b").build(), recipe, catalog);
    assertThat(run.layout().distance(0, 1)).isCloseTo(1, within(0.05));
  }

  @Test
  void recipeExampleRunsWithItsChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("a.recipe.json"), block("saved-files.md", "json"));
    Run run = Orrery.layout(Orrery.example("cube"), Orrery.readRecipe(file));
    assertThat(run.layout(25).get(run.graph().indexOf("0"))).isEqualTo(new Point(0, 0, 2));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutDisplayTheProgramPointsToLayout() throws Exception {
    assertThat(java(1, "-cp", System.getProperty("java.class.path"), "orrery.Main"))
        .hasLineCount(1)
        .contains("no display", "layout");
  }

  @Test
  void licenceNoticeNamesEveryBundledDependency() throws IOException {
    String notice = Files.readString(Path.of("src/main/resources/META-INF/third-party/README.txt"));
    String pom = Files.readString(Path.of("pom.xml"));
    String declared = pom.substring(pom.indexOf("</dependencyManagement>"), pom.indexOf("<build>"));
    List<String> bundled =
        Pattern.compile("(?s)<artifactId>(.*?)</artifactId>(.*?)</dependency>")
            .matcher(declared)
            .results()
            .filter(dependency -> !dependency.group(2).matches("(?s).*<scope>(test|provided).*"))
            .map(dependency -> dependency.group(1))
            .toList();
    assertThat(bundled).contains("gson").allMatch(notice::contains);
  }

  private static String block(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Path.of("docs", page)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  /** Runs another Java without a display, and returns what it printed. */
  private String java(int exitCode, String... arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(name -> name.matches(".*(DISPLAY|JAVA.*OPTIONS)"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exitCode);
    return printed;
  }
}
