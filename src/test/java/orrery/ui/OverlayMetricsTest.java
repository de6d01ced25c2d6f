package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import orrery.plugin.Catalog;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;
import orrery.ui.model.metric.MetricRow;
import orrery.ui.model.metric.MetricTable;
import orrery.ui.model.run.RunSpeed;

/** What the metrics beside an overlay mark, and what they refuse to. */
class OverlayMetricsTest extends WindowTest {
  @Test
  void flatAndSpatialRunsGetNoMarks() {
    runToEnd();
    doOnFx(() -> workbench.recipe().edit(recipe -> recipe.withDimensions(2)));
    runToEnd();
    waitForText("No mark for any metric: 2D is set against 3D.");
    waitForText("Run 2 differs from 1: 2D against 3D.");
    assertThat(lookup(".best").queryAll()).isEmpty();
  }

  @Test
  void layoutFilesAreMeasuredTieWithinTheMarginAndSurviveTheWorkspace() throws IOException {
    open(Files.writeString(folder.resolve("path.csv"), "source,target\na,b\nb,c\n"));
    willPick(Files.writeString(folder.resolve("one.csv"), "id,x,y\nc,3,0\nb,1,0\na,0,0\n"));
    menu("Compare", "Add a layout from a file…");
    waitForText("Added one.csv as run 1");
    willPick(Files.writeString(folder.resolve("two.csv"), "id,x,y\na,0,0\nb,100,0\nc,300.2,0\n"));
    menu("File", "Open…");
    click("Add as a layout");
    waitForText("the overlay scales it");
    Path file = folder.resolve("w.orrery-workspace");
    saveWorkspace(file);

    restartWith(file);

    waitForText("The same within 1%: stress");
    // Ratios r of 1, 2 and 3/2 at the best scale leave 1 - (sum r)^2 / (3 sum r^2).
    MetricRow stress = onFx(() -> table().rows().get(0));
    assertThat(stress.values().get(0).value()).isCloseTo(1 - 4.5 * 4.5 / (3 * 7.25), within(1e-9));
    assertThat(stress.values().get(1).value()).isNotEqualTo(stress.values().get(0).value());
    assertThat(stress.isBest(0) || stress.isBest(1)).isFalse();
    assertThat(onFx(() -> workbench.runs().noRepeatableCurrent().get())).isTrue();
  }

  @Test
  void theChosenLengthsReachTheMethodTheMetricsAndTheWorkspace() throws URISyntaxException {
    open(Path.of(getClass().getResource("/orrery/lengths-line.csv").toURI()));
    choose("Algorithm", "Stress");
    runToEnd();
    choose("Edge lengths", "len");
    assertThat(runToEnd().run().recipe().algorithm().values()).containsEntry("length-from", "len");
    Path file = folder.resolve("w.orrery-workspace");
    saveWorkspace(file);

    restartWith(file);

    waitForText("Run 2 is best in stress");
    assertThat(onFx(() -> table().rows().get(0).values().get(1).value())).isLessThan(1e-4);
    choose("Edge lengths", "All equal");
    waitForText("a method aims for the edge lengths in 'len'");
  }

  @Test
  void aMetricThatHangsHoldsUpNeitherOthersNorLaterRuns() throws IOException {
    savePlugin(
        "Picky",
        """
        @Plugin(id = "picky", name = "Picky")
        public class Picky implements Metric {
          public double measure(Graph graph, Layout layout) {
            while (graph.nodeCount() == 20) { Thread.onSpinWait(); }
            return 4711;
          }
        }""");
    runToEnd();
    doOnFx(() -> workbench.metrics().timeLimit().set(2));
    click("All metrics");
    waitUntil(
        "the other rows",
        () -> table().rows().size() > 5 && !table().rows().get(0).values().isEmpty());
    waitForText("the metric picky did not finish within the time limit of 2 s");

    openExample("cube");
    runToEnd();
    waitForText("4711");
  }

  @Test
  void pacingChartingAndMeasuringLeaveARunAsItIs() {
    openExample("cube");
    runToEnd();
    choose("Chart", "Stress");
    doOnFx(
        () -> {
          workbench.control().speed().set(RunSpeed.MEDIUM);
          workbench.metricTable().allMetrics().set(true);
        });
    Run watched = runToEnd().run();
    Run unwatched =
        new Runner(
                watched.graph(),
                watched.recipe(),
                Catalog.builtIn(),
                RunOptions.defaults().withRecording(false))
            .complete();
    assertThat(watched.lastIteration()).isEqualTo(unwatched.lastIteration());
    assertThat(watched.layout().isIdenticalTo(unwatched.layout())).isTrue();
  }

  private MetricTable.Table table() {
    return workbench.metricTable().table().get();
  }
}
