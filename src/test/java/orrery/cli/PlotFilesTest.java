package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static orrery.cli.Experiments.call;
import static orrery.cli.Experiments.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
            file("a.box.csv"),
            file("rows.csv"),
            file("a.sweep.csv"),
            file("a.sweep.svg"))
        .succeeded();

    double[] iterations = column(rows(file("rows.csv")), "iterations");
    double[] first = Arrays.stream(iterations, 0, 3).sorted().toArray();
    assertThat(column(rows(file("a.box.csv")), "Iterations"))
        .hasSize(6)
        .containsExactly(iterations);
    assertThat(column(rows(file("a.box.csv")), "Median")[0]).isEqualTo(first[1]);
    List<Map<String, String>> means = rows(file("a.sweep.csv"));
    assertThat(column(means, "stiffness")).containsExactly(1, 4);
    assertThat(column(means, "Iterations")[0])
        .isCloseTo(Arrays.stream(first).sum() / 3, within(1e-9));
    assertThat(Files.readString(file("a.sweep.svg")))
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
    assertThat(call("cube -a eades --plot stress").failure(2)).contains("add -o NAME.box.pdf");
    assertThat(call("cube -a eades -o", file("a.sweep.png"), file("rows.csv")).failure(2))
        .contains("nothing is swept");
    assertThat(call("cube -a eades --plot strain -o", file("a.box.png")).failure(2))
        .contains("one of iterations, seconds, stress");
    assertThat(Call.of("rank", "cube", "--plot", "stress,seconds").failure(2))
        .contains("NAME.tradeoff.pdf");
    assertThat(
            Call.of("rank", "cube", "--plot", "stress,strain", "-o", file("a.tradeoff.png"))
                .failure(2))
        .contains("not 'strain'");
    assertThat(folder).isEmptyDirectory();
  }
}
