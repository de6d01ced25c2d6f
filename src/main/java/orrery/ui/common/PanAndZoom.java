package orrery.ui.common;

import javafx.scene.Node;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;

/**
 * The wheel, trackpad and touch gestures of a drawing. JavaFX reports one finger on a touch screen
 * both as the mouse and as scrolling, so only the first counts. Two fingers pan and pinch.
 */
public final class PanAndZoom {
  private static final double ZOOM_PER_WHEEL_UNIT = 0.004;

  /** Zooms about a point, in the node's coordinates. */
  @FunctionalInterface
  public interface Zoom {
    void by(double factor, double x, double y);
  }

  /** Pans by a distance in pixels. */
  @FunctionalInterface
  public interface Pan {
    void by(double right, double down);
  }

  private final Zoom zoom;
  private final Pan pan;
  private final Runnable endDrag;

  private PanAndZoom(Zoom zoom, Pan pan, Runnable endDrag) {
    this.zoom = zoom;
    this.pan = pan;
    this.endDrag = endDrag;
  }

  /**
   * Handles the gestures on a node.
   *
   * @param endDrag ends the click or drag of the first finger, once a second one joins it
   */
  public static void install(Node node, Zoom zoom, Pan pan, Runnable endDrag) {
    PanAndZoom gestures = new PanAndZoom(zoom, pan, endDrag);
    node.addEventHandler(ScrollEvent.SCROLL, gestures::scrolled);
    node.addEventHandler(ZoomEvent.ZOOM, gestures::pinched);
  }

  /** Inertia is ignored: it would go on zooming long after the fingers were lifted. */
  private void scrolled(ScrollEvent event) {
    event.consume();
    if (event.isInertia()) {
      return;
    }
    if (!event.isDirect()) {
      zoom(Math.exp(ZOOM_PER_WHEEL_UNIT * event.getDeltaY()), event);
    } else if (event.getTouchCount() > 1) {
      endDrag.run();
      pan.by(event.getDeltaX(), event.getDeltaY());
    }
  }

  private void pinched(ZoomEvent event) {
    event.consume();
    if (!event.isInertia()) {
      if (event.isDirect()) {
        endDrag.run();
      }
      zoom(event.getZoomFactor(), event);
    }
  }

  private void zoom(double factor, GestureEvent at) {
    if (factor > 0 && factor != 1 && Double.isFinite(factor)) {
      zoom.by(factor, at.getX(), at.getY());
    }
  }
}
