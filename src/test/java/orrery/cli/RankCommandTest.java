package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.Orrery;
import orrery.run.Runs;

class RankCommandTest {
  @TempDir Path folder;

  private static Call rank(String words, Object... more) {
    return Call.of(
        Stream.concat(Arrays.stream(("rank " + words).split(" ")), Arrays.stream(more)).toArray());
  }

  private static List<String> texts(JsonObject result, String array, String key) {
    return result.getAsJsonArray(array).asList().stream()
        .map(it -> it.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  @Test
  void everyGeneralMethodAndEveryOwnForceCompetes() throws IOException {
    JsonObject result =
        rank(
                "cube --runs 1 --max-iterations 5 --json --plugins",
                SamplePlugins.in(folder, "NestedSpring"))
            .json();

    assertThat(texts(result, "ranking", "variant"))
        .contains("stress", "multilevel", "natural", "genetic", "natural with nested-spring")
        .doesNotContain("tutte", "upward", "orthogonal", "magnetic", "surface", "force-set");
    assertThat(result.getAsJsonArray("skipped")).isEmpty();
  }

  @Test
  void theWinnerDependsOnTheGoalAndItsRecipeRepeatsItsFigure() {
    Path recipe = folder.resolve("best.recipe.json");
    String plan = "tree -a multilevel -a stress --runs 5 --json --goal ";

    JsonObject distances = rank(plan + "distances -o", recipe).json();

    assertThat(texts(distances, "ranking", "variant")).containsExactly("stress", "multilevel");
    assertThat(texts(distances, "ranking", "rank")).containsExactly("1", "2");
    assertThat(texts(rank(plan + "neighbours").json(), "ranking", "variant"))
        .containsExactly("multilevel", "stress");
    double mean =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(
                seed ->
                    Runs.metric(
                        "stress",
                        Runs.quick(
                            Orrery.example("tree"), Orrery.readRecipe(recipe).withSeed(seed))))
            .average()
            .orElseThrow();
    assertThat(
            distances
                .getAsJsonArray("ranking")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("metrics")
                .get("stress")
                .getAsDouble())
        .isCloseTo(mean, within(1e-12));
  }

  @Test
  void aFixedNumberOfRunsRepeatsOnAnyNumberOfThreads() {
    String plan = "grid tree -a stress -a multilevel -a gem --runs 3 --json --threads ";

    assertThat(
            Stream.of(1, 3)
                .map(
                    threads ->
                        rank(plan + threads).succeeded().out().replaceAll("\"seconds\": .*", ""))
                .distinct())
        .hasSize(1);
  }

  @Test
  void pluginsThatThrowOrHangAreListedAndTheOthersRanked() throws IOException {
    Path plugins = SamplePlugins.in(folder, "Fragile", "Stuck");

    JsonObject result =
        rank(
                "cube -a stuck -a fragile -a stress -a upward --runs 5 --time-limit 2 --json --plugins",
                plugins)
            .json();

    assertThat(texts(result, "ranking", "variant"))
        .contains("stress")
        .doesNotContain("stuck", "fragile");
    assertThat(texts(result, "skipped", "reason"))
        .anyMatch(it -> it.contains("an unlucky start"))
        .anyMatch(it -> it.startsWith("too slow here"));
  }

  @Test
  void aFinishedLayoutCompetesUnlessItsDimensionsDiffer() throws IOException {
    Path graph = Files.writeString(folder.resolve("path.edges"), "a b\nb c\nc d\n");
    Path exact =
        Files.writeString(
            folder.resolve("&exact&.csv"), "id,x,y,z\na,0,0,0\nb,1,0,0\nc,2,0,0\nd,3,0,0\n");
    Path report = folder.resolve("gallery.html");
    String plan = "-a natural --max-iterations 2 --goal distances --runs 8 --json --layout";

    JsonObject flat = rank(plan, exact, "--dim", 2, "-o", report, graph).json();

    assertThat(texts(flat, "ranking", "variant")).containsExactly(exact.toString(), "natural");
    assertThat(Files.readString(report))
        .contains("&amp;exact&amp;.csv is best for distances", "data:image/png", "<svg")
        .doesNotContain("<script", "NaN<");
    assertThat(texts(rank(plan, exact, graph).json(), "skipped", "reason"))
        .singleElement()
        .asString()
        .contains("it is 2D");
  }

  @Test
  void theStarterProgramCompetesAsItStands() {
    Path plugins = folder.resolve("plugins");
    Call.of("starter", "program", "--into", plugins).succeeded();

    JsonObject result =
        rank("grid -a my-program -a stress --runs 1 --goal distances --json --plugins", plugins)
            .json();

    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(it -> new File(it, "sfdp").exists() || new File(it, "sfdp.exe").exists())) {
      assertThat(texts(result, "ranking", "variant")).containsExactly("stress", "my-program");
      assertThat(
              result
                  .getAsJsonArray("ranking")
                  .get(1)
                  .getAsJsonObject()
                  .getAsJsonObject("metrics")
                  .get("stress")
                  .getAsDouble())
          .isLessThan(0.1);
    } else {
      assertThat(texts(result, "skipped", "reason"))
          .singleElement()
          .asString()
          .contains("sfdp cannot be run");
    }
  }

  @Test
  void aWrongCallGetsOneLine() {
    assertThat(rank("--runs 1").failure(2)).contains("graphs first");
    assertThat(rank("cube --goal beauty").failure(2)).contains("no goal 'beauty'");
    assertThat(rank("cube --runs 2 --budget 3").failure(2)).contains("only one");
    assertThat(rank("cube --budget 0").failure(2)).contains("above 0");
    assertThat(rank("cube -o x.png").failure(2)).contains(".html, .recipe.json, .md, .tex");
    assertThat(rank("cube -a stress --goal bends --runs 1").failure(1))
        .contains("no value for bends");
    assertThat(Call.of("tune", "cube").failure(2)).contains("-a or --recipe");
  }
}
