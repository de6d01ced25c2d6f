package orrery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.plugin.Catalog;
import orrery.plugin.Quantity;
import orrery.plugin.Settings;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** The manual's examples, taken from its pages and run. */
class ManualTest {
  private static final Graph EDGE = Graph.builder().edge("a", "b").build();
  private static final Graph TRIANGLE = EDGE.toBuilder().edge("b", "c").edge("c", "a").build();
  private static final List<String> EXAMPLE_CLASSES = new ArrayList<>();
  private static Catalog examples = Catalog.builtIn();

  @TempDir Path folder;

  @BeforeAll
  static void loadPluginExamples(@TempDir Path plugins) throws IOException {
    for (String source : blocks("plug-ins.md", "java")) {
      String name = source.replaceFirst("(?s).*? class (\\w+).*", "$1");
      EXAMPLE_CLASSES.add(name);
      Files.writeString(plugins.resolve(name + ".java"), source);
    }
    examples = Orrery.plugins(plugins);
  }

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
  void everyPluginExampleLoads() {
    assertThat(examples.problems()).isEmpty();
    assertThat(EXAMPLE_CLASSES)
        .as("each example needs a test here")
        .containsExactly(
            "CubicSpring",
            "Weight",
            "HubSpring",
            "Ground",
            "UnitEdges",
            "Cubic",
            "LowEnergy",
            "Diagonal");
  }

  @Test
  void springExampleRestsAtItsLengthAndGivesItsEnergy() {
    Run run = Orrery.layout(EDGE, forceSet("cubic-spring").withTerminators(), examples);
    assertThat(run.layout().distance(0, 1)).isCloseTo(1, within(0.05));
    assertThat(run.iteration(0).get(Quantity.ENERGY))
        .isPositive()
        .isCloseTo(Math.pow(run.layout(0).distance(0, 1) - 1, 4) / 4, withinPercentage(1e-9));
  }

  @Test
  void weightExampleFallsOntoTheGroundExampleAndRestsThere() {
    Recipe recipe =
        forceSet("weight")
            .withConstraints(Settings.of("ground"))
            .withTerminators(Settings.of("max-force"));
    Run run = Orrery.layout(Orrery.example("cube"), recipe, examples);
    assertThat(run.iteration(0).get(Quantity.ENERGY))
        .isPositive()
        .isCloseTo(8 * run.layout(0).centreOfMass().z(), within(1e-12));
    assertThat(run.outcome().orElseThrow().stoppedBy()).isEqualTo("max-force");
    assertThat(run.layout().z()).containsOnly(0);
  }

  @Test
  void preparedSpringExampleGivesHubsLongerEdges() {
    Graph star = EDGE.toBuilder().edge("a", "c").edge("a", "d").edge("a", "e").build();
    Run run = Orrery.layout(star, forceSet("hub-spring").withTerminators(), examples);

    // The degrees are 4 and 1.
    assertThat(run.layout().distance(0, 1)).isCloseTo(2, within(0.01));
  }

  @Test
  void algorithmExampleReportsItsQuantitiesAndFinishes() {
    Run run = Orrery.layout(TRIANGLE, Recipe.of("unit-edges"), examples);
    // 0.9^44 is the first power under 0.01.
    assertThat(run.lastIteration()).isEqualTo(44);
    assertThat(run.outcome()).hasValue(Outcome.of(Outcome.Kind.FINISHED, "the layout is cold"));
    assertThat(run.iteration(2).get(Quantity.TEMPERATURE)).isCloseTo(0.81, within(1e-12));
    double energy = 0;
    for (int node = 0; node < 3; node++) {
      assertThat(run.layout().distance(node, (node + 1) % 3)).isCloseTo(1, within(0.01));
      energy += Math.pow(run.layout(1).distance(node, (node + 1) % 3) - 1, 2);
    }
    assertThat(run.iteration(1).get(Quantity.ENERGY)).isPositive().isCloseTo(energy, within(1e-12));
    assertThat(unrecorded(Recipe.of("unit-edges")).iteration(1).get(Quantity.ENERGY))
        .isCloseTo(energy, within(1e-12));
    assertThatThrownBy(
            () ->
                Orrery.layout(
                    Graph.builder().edge("a", "a").build(), Recipe.of("unit-edges"), examples))
        .hasMessage("unit-edges needs a graph with edges");
  }

  @Test
  void presetExampleGivesTheLayoutOfItsParts() {
    Recipe parts =
        Recipe.of("force-set")
            .withForces(
                Settings.of("cubic-spring").with("stiffness", 3), Settings.of("inverse-square"));
    Layout layout = unrecorded(Recipe.of("cubic").withValue("stiffness", 3)).layout();
    assertThat(layout.isIdenticalTo(unrecorded(parts).layout())).isTrue();
    assertThat(layout.isIdenticalTo(unrecorded(Recipe.of("cubic")).layout())).isFalse();
  }

  @Test
  void terminatorExampleGetsTheEnergyThatItNeedsOrIsRefused() {
    Settings lowEnergy = Settings.of("low-energy").with("threshold", 1e-5);
    Run run = unrecorded(Recipe.of("unit-edges").withTerminators(lowEnergy));
    assertThat(run.outcome().orElseThrow().message()).isEqualTo("the energy fell below 1.0E-5");
    assertThat(run.iteration(run.lastIteration()).get(Quantity.ENERGY)).isLessThan(1e-5);
    assertThat(run.iteration(run.lastIteration() - 1).get(Quantity.ENERGY)).isGreaterThan(1e-5);
    assertThatThrownBy(() -> unrecorded(Recipe.of("magnetic").withTerminators(lowEnergy)))
        .hasMessageContaining("low-energy needs the energy");
  }

  @Test
  void metricExampleMeasuresTheDiagonal() {
    Layout layout = Layout.of(Point.ORIGIN, new Point(2, 3, 6));
    assertThat(Orrery.measure("diagonal", EDGE, layout, examples)).isEqualTo(7);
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

  private static Recipe forceSet(String force) {
    return Recipe.of("force-set").withForces(Settings.of(force));
  }

  private static Run unrecorded(Recipe recipe) {
    return new Runner(TRIANGLE, recipe, examples, RunOptions.defaults().withRecording(false))
        .complete();
  }

  private static String block(String page, String language) throws IOException {
    return blocks(page, language).get(0);
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs", page)))
        .results()
        .map(block -> block.group(1))
        .toList();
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
