package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import orrery.Orrery;
import orrery.graph.Graph;
import orrery.graph.Point;
import orrery.io.export.CommandText;
import orrery.io.export.RealShell;
import orrery.io.graph.GraphFiles;
import orrery.io.saved.run.RunFile;
import orrery.plugin.Catalog;
import orrery.plugin.NodeSet;
import orrery.plugin.Settings;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;
import orrery.run.Slot;

/** The text of "Copy as command" goes through a real shell and must give the same run again. */
class CopiedCommandTest {
  private static final String AWKWARD = "it's \"$HOME\", `x`=1; length=2";

  private final Catalog catalog = Catalog.builtIn();
  private final Graph graph =
      Orrery.example("cube").toBuilder().edge(AWKWARD, "-z").edge("-z", "0").build();
  @TempDir Path folder;

  @Test
  void leavesDefaultsOut() {
    Recipe recipe = Recipe.of("natural").withValue("step", 0.05).withSeed(7);
    assertThat(CommandText.of("my graph.gml", recipe, catalog))
        .isEqualTo(
            "java -jar target/orrery.jar layout 'my graph.gml' -a natural --set step=0.05 --seed 7"
                .replace('\'', OS.WINDOWS.isCurrentOs() ? '"' : '\''));
  }

  @Test
  void repeatsSteeredRunThatTheUserStopped() throws IOException {
    Settings limited = Settings.of("hooke").with("only", NodeSet.of(List.of("-z", AWKWARD)));
    Recipe recipe =
        Recipe.of("force-set")
            .withForces(
                Settings.of("hooke"), Settings.of("inverse-square"), limited.with("length", 3))
            .withConstraints(Settings.of("pin").with("nodes", "0"))
            .withTerminators(Settings.of("max-force"), Settings.of("iterations"))
            .withStopWhen(Recipe.StopWhen.ALL)
            .withDimensions(2)
            .withSeed(-3);
    Runner runner = new Runner(graph, recipe, catalog, RunOptions.defaults());
    runner.advance();
    runner.setValue(new Slot(Slot.Role.FORCE, 2), "stiffness", "0.3");
    runner.hold(AWKWARD, new Point(1 / 3.0, -2e-9, 0));
    runner.advance();
    runner.release(AWKWARD);
    runner.setValue(Slot.ALGORITHM, "step", "0.1");
    runner.advance();
    runner.advance();
    runner.stop();
    Run original = runner.complete();
    assertThat(repeated(original).recipe()).isEqualTo(original.recipe().withIterationLimit(3));
  }

  @Test
  void repeatsRunThatTheClockStopped() throws IOException {
    Settings clock = catalog.terminators().require("time").defaults();
    double shortest = catalog.terminators().require("time").parameter("seconds").min();
    Recipe recipe =
        Recipe.of("natural")
            .withTerminators(clock.with("seconds", shortest))
            .withIterationLimit(2000);
    assertThat(repeated(Orrery.layout(graph, recipe)).recipe().terminators()).isEmpty();
  }

  @Test
  void spellsOutRecipeWhosePluginIsMissing() {
    assertThat(
            CommandText.of(
                "cube",
                Recipe.of("gone").withValue("k", 2).withTerminators(Settings.of("too")),
                catalog))
        .endsWith("layout cube -a gone -t too --set k=2 --seed 1");
  }

  private Run repeated(Run original) throws IOException {
    Path input = folder.resolve("my graph's.json");
    Path output = folder.resolve("again.orrery");
    GraphFiles.write(graph, null, input);
    String command =
        CommandText.of(input.toString(), original, catalog, "-o", output.toString(), "-q");
    Call.of(RealShell.wordsOf(command).stream().dropWhile(word -> !word.equals("layout")).toArray())
        .succeeded();
    Run again = RunFile.read(output);
    assertThat(again.lastIteration()).isEqualTo(original.lastIteration());
    assertThat(again.layout().isIdenticalTo(original.layout())).isTrue();
    return again;
  }
}
