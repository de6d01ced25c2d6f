package orrery.ui.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import orrery.graph.Point;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Scenes;
import orrery.ui.common.Fingers;
import orrery.ui.common.InputConventions;
import orrery.ui.view.renderer.RendererChoice;

class TouchTest extends ViewFixture {
  private final List<Pick> picks = new CopyOnWriteArrayList<>();
  private final InputConventions real = InputConventions.current();
  private Fingers fingers;
  private Camera before;

  @Override
  RendererChoice renderer() {
    return RendererChoice.CPU;
  }

  @BeforeEach
  void showTwoNodes() {
    view().setOnPick(picks::add);
    display(GraphScene.of(List.of(Scenes.balls(Scenes.RED, Point.ORIGIN, new Point(1, 1, 1)))));
    fingers = new Fingers(view());
    before = camera();
  }

  @AfterEach
  void restoreConventions() {
    InputConventions.use(real);
  }

  @Test
  void oneFingerOrbitsWithoutZooming() {
    fingers
        .mouse(MouseEvent.MOUSE_PRESSED, 50, 50, false)
        .mouse(MouseEvent.MOUSE_DRAGGED, 50, 90, false);
    assertThat(camera().forward().dot(before.forward()))
        .isCloseTo(Math.cos(40 * 0.008), within(1e-9));
    settle();
    Camera turned = camera();

    fingers
        .scroll(true, 1, false, 0, 40)
        .mouse(MouseEvent.MOUSE_RELEASED, 50, 90, false)
        .scroll(true, 0, true, 0, 200);
    settle();
    assertThat(camera()).isEqualTo(turned);
  }

  @Test
  void twoFingersPanAndPinchWithoutOrbitingOrClicking() {
    fingers
        .mouse(MouseEvent.MOUSE_PRESSED, 50, 50, false)
        .scroll(true, 2, false, 30, -10)
        .mouse(MouseEvent.MOUSE_DRAGGED, 80, 40, false);
    assertThat(shiftOfTarget().distance(30, -10)).isLessThan(1e-6);

    fingers.pinch(true, 2, 200, 150).mouse(MouseEvent.MOUSE_RELEASED, 80, 40, false);
    settle();
    assertThat(camera().viewRadius()).isCloseTo(before.viewRadius() / 2, within(1e-9));
    assertThat(camera().forward()).isEqualTo(before.forward());
    assertThat(picks).isEmpty();
  }

  @Test
  void aTrackpadZoomsByPinchAndScrollButNotByInertia() {
    fingers.scroll(false, 0, true, 0, 300);
    assertThat(camera()).isEqualTo(before);

    fingers.pinch(false, 1.25, 200, 150);
    assertThat(camera().viewRadius()).isCloseTo(before.viewRadius() / 1.25, within(1e-9));
    fingers.scroll(false, 2, false, 0, 50);
    assertThat(camera().viewRadius()).isLessThan(before.viewRadius() / 1.3);
  }

  @ParameterizedTest
  @EnumSource(InputConventions.class)
  void ctrlDragIsARightDragOnlyOnAMac(InputConventions system) {
    InputConventions.use(system);
    view().setOnRotateRun(turn -> {});

    fingers
        .mouse(MouseEvent.MOUSE_PRESSED, 50, 50, true)
        .mouse(MouseEvent.MOUSE_DRAGGED, 70, 50, true)
        .mouse(MouseEvent.MOUSE_RELEASED, 70, 50, true);

    assertThat(shiftOfTarget().getX())
        .isCloseTo(system == InputConventions.MAC ? 20 : 0, within(1e-6));
  }

  /** How far, in pixels, the point that the camera first looked at has moved. */
  private Point2D shiftOfTarget() {
    return onFx(
        () -> view().locate(before.target()).subtract(view().locate(view().getCamera().target())));
  }
}
