package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static orrery.cli.Experiments.call;
import static orrery.cli.Experiments.rows;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plots, their numbers and tables from the command line. */
class PlotFilesTest {
  @TempDir Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  private static double[] column(List<Map<String, String>> rows, String title) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(title))).toArray();
  }

  @Test
  void anExperimentsPlotsHaveTheNumbersOfItsRows() throws IOException {
    call(
            "cube -a eades --sweep stiffness=1,4 --runs 3 --metrics stress --plot iterations -o",
            file("a.box-plot.csv"),
            file("rows.csv"),
            file("a.sweep-plot.csv"),
            file("a.sweep-plot.svg"))
        .succeeded();

    double[] iterations = column(rows(file("rows.csv")), "iterations");
    double[] first = Arrays.stream(iterations, 0, 3).sorted().toArray();
    assertThat(column(rows(file("a.box-plot.csv")), "Iterations"))
        .hasSize(6)
        .containsExactly(iterations);
    assertThat(column(rows(file("a.box-plot.csv")), "Median")[0]).isEqualTo(first[1]);
    List<Map<String, String>> means = rows(file("a.sweep-plot.csv"));
    assertThat(column(means, "stiffness")).containsExactly(1, 4);
    assertThat(column(means, "Iterations")[0])
        .isCloseTo(Arrays.stream(first).sum() / 3, within(1e-9));
    assertThat(Files.readString(file("a.sweep-plot.svg")))
        .contains(">stiffness<", ">eades<", "On cube.");
  }

  @Test
  void tablesKeepAGraphsNameAsText() throws IOException {
    Path graph = Files.writeString(file("a_b&c.csv"), "source,target\na,b\nb,c\n");
    call("-a eades -a stress --runs 2 --metrics stress", graph, "-o", file("t.md"), file("t.tex"))
        .succeeded();

    assertThat(Files.readString(file("t.md")))
        .contains("## Means", "## Verdicts", "a\\_b\\&c", "Baseline: eades");
    assertThat(Files.readAllLines(file("t.tex")))
        .filteredOn(line -> !line.startsWith("%"))
        .anyMatch(line -> line.contains("a\\_b\\&c"))
        .noneMatch(line -> line.contains("a_b"));
  }

  @Test
  void aRankingsTableAndPlotAgree() throws IOException {
    Call.of(
            "rank",
            "cube",
            "-a",
            "eades",
            "-a",
            "stress",
            "--runs",
            2,
            "--plot",
            "seconds,stress",
            "-o",
            file("r.csv"),
            "-o",
            file("r.tradeoff.csv"),
            "-o",
            file("r.tex"))
        .succeeded();

    List<Map<String, String>> table = rows(file("r.csv"));
    List<Map<String, String>> plot = rows(file("r.tradeoff.csv"));
    assertThat(column(plot, "Stress")).hasSize(2).containsExactly(column(table, "stress"));
    assertThat(column(plot, "Seconds")).containsExactly(column(table, "Time (s)"));
    assertThat(Files.readString(file("r.tex"))).contains("\\begin{tabular}{llrrrrrrrr}");
  }

  @Test
  void aPlotThatCannotBeMadeIsRefusedBeforeTheRuns() {
    assertThat(call("cube -a eades --plot stress").failure(2)).contains("add -o NAME.box-plot.pdf");
    assertThat(call("cube -a eades -o", file("a.sweep-plot.png"), file("rows.csv")).failure(2))
        .contains("nothing is swept");
    assertThat(call("cube -a eades --plot strain -o", file("a.box-plot.png")).failure(2))
        .contains("one of iterations, seconds, stress");
    assertThat(Call.of("rank", "cube", "--plot", "stress,seconds").failure(2))
        .contains("NAME.tradeoff.pdf");
    assertThat(
            Call.of("rank", "cube", "--plot", "stress,strain", "-o", file("a.tradeoff.png"))
                .failure(2))
        .contains("not 'strain'");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMetricsChartEndsAtThePrintedValueAndIsTheSameFromTheSavedRun() throws IOException {
    JsonObject result =
        Call.of(
                "layout",
                "cube",
                "-a",
                "eades",
                "--json",
                "--chart",
                "stress",
                "-o",
                file("a.run-chart.csv"))
            .json();
    Call.of("layout", "cube", "-a", "eades", "-o", file("run.orrery")).succeeded();
    Call.of(
            "export",
            file("run.orrery"),
            "--chart",
            "stress",
            "--iteration",
            5,
            "-o",
            file("b.run-chart.csv"))
        .succeeded();

    double[] stress = column(rows(file("a.run-chart.csv")), "Stress");
    assertThat(stress)
        .hasSize(result.get("iterations").getAsInt() + 1)
        .endsWith(result.getAsJsonObject("metrics").get("stress").getAsDouble());
    assertThat(column(rows(file("b.run-chart.csv")), "Stress"))
        .containsExactly(Arrays.copyOf(stress, 6));
  }

  @Test
  void aLongRunsChartSaysWhichIterationsWereMeasured() throws IOException {
    Call.of(
            "layout",
            "cube",
            "-a",
            "eades",
            "-t",
            "iterations:count=601",
            "--chart",
            "stress",
            "--chart-scale",
            "log",
            "-o",
            file("a.run-chart.csv"),
            "-o",
            file("a.run-chart.svg"))
        .succeeded();

    assertThat(column(rows(file("a.run-chart.csv")), "Iteration"))
        .startsWith(0, 2, 4)
        .endsWith(598, 600, 601);
    assertThat(Files.readString(file("a.run-chart.svg")))
        .contains("eades, seed 1 (measured every 2 iterations)", "Stress, log scale");
  }

  @Test
  void plotsAreOnWhiteUnlessABackgroundIsGiven() throws IOException {
    Call.of("layout", "cube", "-o", file("a.run-chart.png"), "-o", file("a.shepard.png"))
        .succeeded();
    Call.of("layout", "cube", "--background", "#102030", "-o", file("b.run-chart.png")).succeeded();

    assertThat(ImageIO.read(file("a.run-chart.png").toFile()).getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(ImageIO.read(file("a.shepard.png").toFile()).getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(ImageIO.read(file("b.run-chart.png").toFile()).getRGB(0, 0)).isEqualTo(0xFF102030);
  }

  @Test
  void theShepardNumbersOfAStraightPathLieOnTheDiagonal() throws IOException {
    Path path =
        Files.writeString(
            file("path.dot"),
            "graph { a [pos=\"0,0\"]; b [pos=\"8,0\"]; c [pos=\"16,0\"]; a -- b -- c }");
    Call.of("export", path, "-o", file("a.shepard.csv")).succeeded();

    List<Map<String, String>> pairs = rows(file("a.shepard.csv"));
    double[] distances = column(pairs, "Graph distance (links)");
    assertThat(distances).containsExactlyInAnyOrder(1, 1, 2);
    assertThat(column(pairs, "Drawn distance at the best scale"))
        .containsExactly(distances, within(1e-12));
  }

  @Test
  void aChartThatCannotBeMadeIsRefused() {
    assertThat(Call.of("layout", "cube", "--chart", "stress", "-o", file("a.png")).failure(2))
        .contains("add -o NAME.run-chart.pdf");
    assertThat(
            Call.of("layout", "cube", "--chart", "strain", "-o", file("a.run-chart.png"))
                .failure(2))
        .contains("largest-move", "not 'strain'");
    assertThat(Call.of("export", "cube", "-o", file("a.run-chart.csv")).failure(2))
        .contains("needs a single run");
    assertThat(
            Call.of(
                    "layout",
                    "cube",
                    "-a",
                    "eades",
                    "--chart",
                    "temperature",
                    "-o",
                    file("a.run-chart.png"))
                .failure(1))
        .contains("no values of temperature");
    assertThat(folder).isEmptyDirectory();
  }
}
