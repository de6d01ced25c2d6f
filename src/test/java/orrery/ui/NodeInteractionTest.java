package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import orrery.graph.Point;
import orrery.render.shape.NodeRef;
import orrery.run.Change;
import orrery.run.Run;
import orrery.ui.common.Formats;
import orrery.ui.model.run.RunEntry;

/** Finding, inspecting, pinning and dragging nodes. */
class NodeInteractionTest extends WindowTest {
  @Test
  void aFoundNodeShowsItsExactPositionAndCanBePinned() {
    RunEntry first = runToEnd();
    click("Find a node");
    enter("Node name", first.run().graph().label(7));
    waitUntil("the card", () -> workbench.sceneUpdater().shown().get().inspected().isPresent());
    Point there = first.run().layout().get(7);
    String rounded = Formats.number(there.x(), 4) + ", " + Formats.number(there.y(), 4) + ", ";
    waitForText(rounded);
    Label position =
        lookup(
                (Node node) ->
                    node instanceof Label it && String.valueOf(it.getText()).startsWith(rounded))
            .query();
    assertThat(onFx(() -> position.getTooltip().getText()))
        .isEqualTo(there.x() + ", " + there.y() + ", " + there.z());
    assertThat(shown().inspected().orElseThrow().neighbours()).hasSize(3);

    click("Pin or unpin");
    click("Next seed");
    Run pinned = runToEnd().run();
    for (int iteration = 0; iteration <= pinned.lastIteration(); iteration++) {
      assertThat(pinned.layout(iteration).get(7)).isEqualTo(there);
    }
  }

  @Test
  void aPinDoesNotPassToAnotherGraphWithTheSameIds() {
    openExample("cube");
    doOnFx(() -> workbench.selection().select("1"));
    click("Pin or unpin");
    assertThat(onFx(() -> workbench.recipe().pins().ids().get())).containsExactly("1");
    openExample("k7");
    assertThat(onFx(() -> workbench.recipe().pins().ids().get())).isEmpty();
  }

  @Test
  void draggingANodeOfAFinishedRunGoesOnInANewRun() {
    RunEntry first = runToEnd();
    Point far = new Point(9, 0, 0);
    doOnFx(
        () -> {
          workbench.nodeInteraction().startDrag(new NodeRef(0, 3));
          workbench.nodeInteraction().dragTo(far);
        });
    waitUntil(
        "the node to follow",
        () ->
            workbench.control().live().get() != null
                && workbench.control().live().get().run().layout().get(3).equals(far));
    doOnFx(workbench.nodeInteraction()::endDrag);
    waitUntil("the run to settle", () -> !workbench.control().busy().get());

    Run dragged = onFx(() -> workbench.runs().current().get().run());
    assertThat(dragged.layout().get(3)).isNotEqualTo(far);
    assertThat(dragged.recipe().changes()).last().isInstanceOf(Change.Release.class);
    assertThat(onFx(() -> workbench.runs().entries().contains(first))).isTrue();
  }
}
