package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import orrery.io.Rounded;
import orrery.run.Run;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.view.TrialSettings;

/** Tables that are copied and plots that are saved from the main window. */
class PlotsAndTablesTest extends WindowTest {
  private List<String> copied(String what, String format) {
    doOnFx(() -> Clipboard.getSystemClipboard().clear());
    pick("Copy " + what, "Copy as " + format);
    waitUntil("the clipboard", () -> Clipboard.getSystemClipboard().hasString());
    return onFx(() -> Clipboard.getSystemClipboard().getString()).lines().toList();
  }

  private List<String> saved(String what, String entry, String name) throws IOException {
    Path file = folder.resolve(name);
    willPick(file);
    pick("Save " + what, entry);
    waitForFile(file);
    return Files.readAllLines(file);
  }

  @Test
  void theMetricsAreCopiedWithTheRunsNamesAndTheBestMarked() {
    openExample("dodecahedron");
    choose("Algorithm", "Stress");
    RunEntry good = runToEnd();
    doOnFx(() -> workbench.recipe().edit(recipe -> recipe.withSeed(2).withIterationLimit(1)));
    RunEntry poor = runToEnd();
    doOnFx(
        () -> {
          good.name().set("50% a|b");
          good.shown().set(true);
          poor.name().set("poor");
          workbench.playhead().seek(Integer.MAX_VALUE);
        });
    double best = good.replay().measure("stress", good.run().lastIteration());
    double worst = poor.replay().measure("stress", 1);
    waitUntil(
        "both stresses",
        () ->
            workbench.metricTable().table().get().rows().stream()
                .anyMatch(row -> row.values().size() == 2 && row.values().get(0).value() == best));

    assertThat(copied("the metrics", "CSV"))
        .startsWith(
            "Metric,\"1 50% a|b\",2 poor,Best", "Stress," + best + "," + worst + ",\"1 50% a|b\"");
    assertThat(copied("the metrics", "LaTeX"))
        .contains(
            "Metric & 1 50\\% a\\textbar{}b & 2 poor \\\\",
            "Stress & \\textbf{"
                + Rounded.text(best, 3)
                + "} & "
                + Rounded.text(worst, 3)
                + " \\\\");
  }

  @Test
  void theChartAndTheShepardDiagramAreSavedWithTheirNumbers() throws IOException {
    openExample("cube");
    Run run = runToEnd().run();
    int last = run.lastIteration();

    List<String> numbers = saved("the chart", "Save its numbers as CSV…", "chart.csv");
    assertThat(numbers).hasSize(last + 2).startsWith("Run,Iteration,Largest move");
    assertThat(numbers.get(last + 1))
        .endsWith("," + last + "," + run.iteration(last).maxDisplacement());
    assertThat(String.join("", saved("the chart", "Save plot as SVG…", "chart.svg")))
        .contains(">Iteration<", ">Largest move, log scale<");

    menu("View", "Shepard diagram");
    // The cube's 28 pairs: 12 edges, 12 diagonals of faces and 4 through its middle.
    assertThat(saved("the Shepard diagram", "Save its numbers as CSV…", "pairs.csv"))
        .hasSize(29)
        .filteredOn(line -> line.contains(",all,3,"))
        .hasSize(4);
  }

  @Test
  void theTrialIsCopiedInTheOrderOfItsStops() {
    openExample("dodecahedron");
    int last = runToEnd().run().lastIteration();
    click("Terminator trial");
    doOnFx(
        () ->
            workbench
                .chart()
                .trial()
                .set(TrialSettings.DEFAULT.withValue("iterations", "count", "1")));
    waitForText(Math.round(100.0 * (last - 1) / last) + "%");

    List<String> lines = copied("the trial", "CSV");
    assertThat(lines.get(0))
        .isEqualTo("Terminator,Settings,Stops at,Work saved (%),Quality given up (%),Stress,Note");
    assertThat(lines.get(1)).contains(",count=1,1,");
  }
}
