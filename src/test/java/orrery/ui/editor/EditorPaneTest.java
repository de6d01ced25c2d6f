package orrery.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import orrery.graph.Graph;
import orrery.network.order.RandomOrders;
import orrery.ui.common.Fingers;
import orrery.ui.common.FxTest;

class EditorPaneTest extends FxTest {
  private final List<Graph> edits = new CopyOnWriteArrayList<>();
  private EditorPane pane;

  @Override
  public void start(Stage stage) {
    pane = new EditorPane(edits::add);
    show(stage, pane, 380, 600);
  }

  @Test
  void anOrderIsDrawnChangedAndRestoredByMouse() {
    click("Order");
    Point2D low = at(190, 400);
    Point2D left = at(100, 250);
    Point2D right = at(280, 250);
    for (Point2D point : List.of(low, left, right, low, left, right, low)) {
      clickOn(point, Motion.DIRECT);
    }
    assertThat(RandomOrders.relations(last())).containsExactly("a<b", "a<c");

    drag(left).dropTo(at(100, 460));
    assertThat(RandomOrders.relations(last())).containsExactly("b<a", "a<c");

    rightClickOn(low.midpoint(right), Motion.DIRECT);
    assertThat(RandomOrders.relations(last())).containsExactly("b<a");
    rightClickOn(low, Motion.DIRECT);
    assertThat(last().indexOf("a")).isNegative();
    click("Undo edit");
    clickOn(right, Motion.DIRECT);
    click("Rename node");
    enter("Node name", "top");
    assertThat(last().label(last().indexOf("c"))).isEqualTo("top");
    assertThat(RandomOrders.relations(last())).containsExactly("b<a");
    assertThat(onFx(() -> undescribedControls(pane))).isEmpty();
  }

  @Test
  void aDoubleClickRenamesAndEscapeCancels() {
    clickOn(at(100, 100), Motion.DIRECT);
    clickOn(at(200, 200), Motion.DIRECT);
    doubleClickOn(at(100, 100), Motion.DIRECT);
    TextField field = named("Node name");
    interact(() -> field.setText("other"));
    type(KeyCode.ESCAPE);
    assertThat(onFx(field::isVisible)).isFalse();
    assertThat(onFx(pane::graph).label(0)).isEqualTo("a");
  }

  @Test
  void aPinchZoomsTheDrawingAndItsFirstFingerDrawsNothing() {
    Fingers fingers = new Fingers(named("Drawing"));
    tap(fingers, 140, 100);
    fingers
        .mouse(MouseEvent.MOUSE_PRESSED, 60, 300, false)
        .scroll(true, 1, false, 0, 90)
        .pinch(true, 2, 100, 100)
        .mouse(MouseEvent.MOUSE_DRAGGED, 20, 350, false)
        .mouse(MouseEvent.MOUSE_RELEASED, 20, 350, false);
    assertThat(last().nodeCount()).isEqualTo(1);

    // The node was 40 pixels from the pinch's centre, and is now at 80. Ctrl+click removes it.
    fingers
        .mouse(MouseEvent.MOUSE_PRESSED, 180, 100, true)
        .mouse(MouseEvent.MOUSE_RELEASED, 180, 100, true);
    assertThat(last().nodeCount()).isZero();
  }

  private static void tap(Fingers fingers, double x, double y) {
    fingers
        .mouse(MouseEvent.MOUSE_PRESSED, x, y, false)
        .mouse(MouseEvent.MOUSE_RELEASED, x, y, false);
  }

  private Point2D at(double x, double y) {
    Node pad = named("Drawing");
    return onFx(() -> pad.localToScreen(x, y));
  }

  private Graph last() {
    return onFx(() -> edits.get(edits.size() - 1));
  }
}
