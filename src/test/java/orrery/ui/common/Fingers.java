package orrery.ui.common;

import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;

/** Fires the events that JavaFX makes of fingers on a touch screen or a trackpad. */
public final class Fingers {
  private final Node node;

  public Fingers(Node node) {
    this.node = node;
  }

  /** The first finger on a screen, or with Ctrl held a click. */
  public Fingers mouse(EventType<MouseEvent> type, double x, double y, boolean control) {
    return fire(
        x,
        y,
        pick ->
            new MouseEvent(
                type,
                0,
                0,
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                control,
                false,
                false,
                type != MouseEvent.MOUSE_RELEASED,
                false,
                false,
                !control,
                false,
                true,
                pick));
  }

  public Fingers scroll(boolean onScreen, int fingers, boolean inertia, double right, double down) {
    return fire(
        100,
        100,
        pick ->
            new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                onScreen,
                inertia,
                right,
                down,
                right,
                down,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                fingers,
                pick));
  }

  public Fingers pinch(boolean onScreen, double factor, double x, double y) {
    return fire(
        x,
        y,
        pick ->
            new ZoomEvent(
                ZoomEvent.ZOOM,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                onScreen,
                false,
                factor,
                factor,
                pick));
  }

  /** An event takes its coordinates from its pick result. */
  private Fingers fire(double x, double y, Function<PickResult, Event> event) {
    FxTest.doOnFx(() -> node.fireEvent(event.apply(new PickResult(node, new Point3D(x, y, 0), 1))));
    return this;
  }
}
