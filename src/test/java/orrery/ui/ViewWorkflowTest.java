package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.Rounded;
import orrery.io.saved.workspace.OpenGraph;
import orrery.io.saved.workspace.WorkspaceFile;
import orrery.render.camera.Camera;
import orrery.render.scene.Layer;
import orrery.render.scene.Scenes;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.view.TrialSettings;
import orrery.ui.view.Viewport;

/** Judging layouts by eye: the fit, the best view, the Shepard diagram and the list of runs. */
class ViewWorkflowTest extends WindowTest {
  private List<Viewport> views() {
    return lookup((Node node) -> node instanceof Viewport).queryAllAs(Viewport.class).stream()
        .sorted(Comparator.comparingDouble(Node::getLayoutX))
        .toList();
  }

  private void waitForStress(RunEntry entry, int iteration) {
    String value = "stress " + Rounded.text(entry.replay().measure("stress", iteration), 3);
    waitUntil(
        value,
        () ->
            lookup("#shepard Text").queryAllAs(Text.class).stream()
                .anyMatch(it -> it.getText().endsWith(value)));
  }

  @Test
  void theShepardDiagramFollowsTheTimelineAndIsSavedWithTheTrial() {
    openExample("tall-cylinder");
    RunEntry run = runToEnd();
    pick("Where is it wrong?", "Shepard diagram");
    waitForStress(run, run.run().lastIteration());
    doOnFx(() -> workbench.playhead().seek(3));
    waitForStress(run, 3);

    click("Terminator trial");
    TrialSettings edited =
        TrialSettings.DEFAULT
            .withValue("iterations", "count", "7")
            .withMark("time", false)
            .withMetric("occlusion");
    doOnFx(() -> workbench.chart().trial().set(edited));
    Path file = folder.resolve("saved." + WorkspaceFile.EXTENSION);
    saveWorkspace(file);
    restartWith(file);

    waitUntil("the trial's values", () -> workbench.chart().trial().get().equals(edited));
    waitUntil(
        "its stop",
        () -> lookup("#trial_iterations .stop-iteration").queryLabeled().getText().equals("7"));
    waitForStress(onFx(() -> workbench.runs().current().get()), 3);
  }

  @Test
  void sideBySideEachRunFillsItsViewClearOfTheButtons() {
    choose("Algorithm", "Stress");
    runToEnd();
    choose("Algorithm", "ForceAtlas2");
    runToEnd();
    menu("Compare", "Side by side");
    Camera before = onFx(() -> views().get(0).getCamera());
    click("Best view");
    waitUntil(
        "two views at rest",
        () ->
            views().size() == 2
                && views().stream().allMatch(Viewport::isSettled)
                && !views().get(0).getCamera().right().equals(before.right()));

    Node tools = lookup(".view-tools").query();
    for (Viewport view : onFx(this::views)) {
      Layout layout = onFx(() -> view.getGraphScene().layers().get(0).layout());
      List<Point2D> nodes =
          onFx(
              () ->
                  IntStream.range(0, 20).mapToObj(node -> view.locate(layout.get(node))).toList());
      DoubleSummaryStatistics x = nodes.stream().mapToDouble(Point2D::getX).summaryStatistics();
      assertThat((x.getMax() - x.getMin()) / view.getWidth()).isBetween(0.7, 1.0);
      assertThat(nodes).noneMatch(at -> tools.contains(tools.sceneToLocal(view.localToScene(at))));
      assertThat(view.getCamera().right())
          .isEqualTo(onFx(() -> views().get(0).getCamera().right()));
    }
  }

  @Test
  void f2RenamesAClickedRun() {
    RunEntry first = runToEnd();
    runToEnd();
    clickOn(first.title(), Motion.DIRECT);
    type(KeyCode.F2);
    enter("Name", "stiff");

    waitUntil("the new name", () -> first.name().get().equals("stiff"));
  }

  @Test
  void aNoteTellsOfFarNodesAndMissingLetters() {
    Layer layer = Scenes.randomPath(200, 1);
    layer.layout().set(0, 0, 0, 900);
    Graph graph =
        layer.graph().toBuilder().label(5, "x\u0379").build().withCoordinates(layer.layout());
    doOnFx(() -> workbench.open(OpenGraph.unsaved(graph)));
    waitForText("1 far node is out of view");
    doOnFx(() -> workbench.selection().select("5"));
    waitForText("The font lacks letters of 1 label");

    menu("View", "Fit every node");
    waitUntil("every node", () -> !lookup(".view-note").queryLabeled().getText().contains("far"));
  }
}
