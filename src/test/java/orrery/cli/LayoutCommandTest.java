package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.io.plugins.StarterTemplate;
import orrery.io.saved.run.RunFile;
import orrery.run.Outcome;

class LayoutCommandTest {
  @TempDir Path folder;

  @Test
  void printsJsonAndWritesPositions() throws IOException {
    Path csv = folder.resolve("out.csv");
    JsonObject result =
        Call.of(
                "layout",
                "tetrahedron",
                "-a",
                "natural",
                "-t",
                "iterations:count=200",
                "--seed",
                7,
                "-o",
                csv,
                "--json")
            .json();
    assertThat(result.get("iterations").getAsInt()).isEqualTo(200);
    assertThat(result.get("stoppedBy").getAsString()).isEqualTo("iterations");
    assertThat(result.get("seed").getAsLong()).isEqualTo(7);
    assertThat(result.get("seconds").getAsDouble()).isPositive();
    // A regular tetrahedron draws every distance truly.
    assertThat(result.getAsJsonObject("metrics").get("stress").getAsDouble()).isLessThan(1e-6);
    assertThat(Files.readAllLines(csv)).hasSize(5).first().asString().startsWith("id,x,y,z");
  }

  @Test
  void forcesAloneMakeForceSet() {
    assertThat(
            Call.of("layout", "cube", "-f", "hooke", "--json")
                .json()
                .get("algorithm")
                .getAsString())
        .isEqualTo("force-set");
  }

  @Test
  void worksInPipe() {
    String graph = Call.of("generate", "cycle", 5).succeeded().out();
    Call call = Call.withInput(graph, "layout", "-", "--dim", 2, "-o", "-").succeeded();
    assertThat(call.out().lines().skip(1))
        .hasSize(5)
        .allMatch(row -> Double.parseDouble(row.split(",")[3]) == 0);
    assertThat(call.err()).contains("5 nodes, 5 edges");
  }

  @Test
  void quietPrintsNothingNotEvenNotes() {
    assertThat(Call.withInput("a b\na a\n", "layout", "-").succeeded().err())
        .contains("note: ", "loop");
    Call quiet = Call.withInput("a b\na a\n", "layout", "-", "--quiet").succeeded();
    assertThat(quiet.out() + quiet.err()).isEmpty();
  }

  @Test
  void exportGivesAnyIterationOfSavedRun() {
    Path run = folder.resolve("run.orrery");
    Call.of("layout", "cube", "-a", "eades", "-o", run, "-q").succeeded();
    String direct =
        Call.of("layout", "cube", "-a", "eades", "--max-iterations", 5, "-o", "-").out();
    assertThat(Call.of("export", run, "--iteration", 5, "-o", "-").succeeded().out())
        .isEqualTo(direct);
    assertThat(Call.of("export", run, "--iteration", 99999, "-o", "-").failure(2))
        .contains("--iteration must be from 0 to ");
  }

  @Test
  void savedRecipeRepeatsRunAndOptionsOverrideIt() {
    Path recipe = folder.resolve("mine.recipe.json");
    Path run = folder.resolve("run.orrery");
    String first =
        Call.of(
                "layout",
                "tree",
                "-f",
                "hooke:length=2",
                "-f",
                "inverse-square",
                "-c",
                "frame",
                "--at",
                "9:hooke.length=1",
                "--seed",
                4,
                "--max-iterations",
                20,
                "-o",
                recipe,
                "-o",
                run,
                "-o",
                "-")
            .succeeded()
            .out();
    assertThat(Call.of("layout", "tree", "--recipe", recipe, "-o", "-").out()).isEqualTo(first);
    assertThat(Call.of("layout", run, "--recipe", run, "-o", "-").out()).isEqualTo(first);
    assertThat(
            Call.of("layout", "tree", "--recipe", recipe, "--seed", 5, "-o", "-").succeeded().out())
        .isNotEqualTo(first);
  }

  @Test
  void divergingRunFailsButKeepsItsRecord() {
    Path run = folder.resolve("run.orrery");
    Path csv = folder.resolve("out.csv");
    Call call =
        Call.of(
            "layout",
            "k7",
            "-a",
            "natural:step=1,stiffness=10,shrink-step=false,cap-moves=false",
            "-o",
            run,
            "-o",
            csv);
    assertThat(call.failure(1)).contains("diverged; lower", "step");
    assertThat(RunFile.read(run).outcome().orElseThrow().kind()).isEqualTo(Outcome.Kind.DIVERGED);
    assertThat(csv).doesNotExist();
  }

  @Test
  void outputsAreCheckedBeforeTheGraphIsRead() {
    assertThat(Call.of("layout", "no.edges", "-o", folder.resolve("a.doc")).failure(2))
        .contains("a.doc", ".orrery", ".wrl");
    assertThat(Call.of("layout", "no.edges", "-o", folder.resolve("no/a.csv")).failure(1))
        .contains("its folder does not exist");
  }

  @Test
  void edgeTableIsNotOverwrittenWithPositions() throws IOException {
    Path table = Files.writeString(folder.resolve("g.csv"), "source,target\na,b\n");
    assertThat(Call.of("layout", table, "-o", table).failure(2))
        .contains("would overwrite the input");
    assertThat(table).hasContent("source,target\na,b\n");
  }

  @Test
  void pluginIsLoadedOnlyFromNamedFolder() {
    Path recipe = folder.resolve("mine.recipe.json");
    Call.of("starter", "algorithm", "--into", folder).succeeded();
    Call.of("layout", "cube", "--plugins", folder, "-a", "my-algorithm", "-o", recipe, "-q")
        .succeeded();
    // The source lies right beside the recipe that names it.
    assertThat(Call.of("layout", "cube", "--recipe", recipe).failure(1))
        .contains("mine.recipe.json: there is no algorithm 'my-algorithm'");
  }

  @Test
  void brokenPluginsGetWarningsAndTheRunGoesOn() throws IOException {
    Path metric = StarterTemplate.METRIC.copyTo(folder);
    Files.writeString(metric, Files.readString(metric).replace("link < graph", "link <= graph"));
    Files.writeString(folder.resolve("Typo.java"), "\nclas Typo {}");
    Call call = Call.of("layout", "cube", "--plugins", folder, "--json");
    assertThat(call.json().getAsJsonObject("metrics").keySet())
        .contains("stress")
        .doesNotContain("my-metric");
    assertThat(call.err()).contains("Typo.java:2: ", "warning: the metric my-metric threw");
  }
}
