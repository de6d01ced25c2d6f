package orrery.ui.view;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import orrery.graph.Point;
import orrery.render.camera.Camera;
import orrery.render.camera.Picker;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.shape.NodeRef;
import orrery.ui.common.InputConventions;
import orrery.ui.common.LatestTask;
import orrery.ui.common.PanAndZoom;
import orrery.ui.view.renderer.FrameRequest;

/** Handles the view's clicks, drags, wheel and touch gestures. */
final class MouseGestures {
  private static final double RADIANS_PER_PIXEL = 0.008;

  /** A press that moves less than this many pixels is still a click. */
  private static final double DRAG_THRESHOLD = 4;

  Consumer<Pick> onPick = pick -> {};
  @Nullable Consumer<NodeDrag> onNodeDrag;
  @Nullable Consumer<RunRotation> onRotateRun;

  private final Viewport view;
  private final FrameScheduler scheduler;
  private final NodeTooltip tooltip;
  private final KeyGestures keys;
  private final LatestTask<Runnable> clicks =
      new LatestTask<>(Runnable::run, FrameScheduler::report);
  private @Nullable MouseEvent press;
  private @Nullable Drag drag;
  private Point2D last = Point2D.ZERO;

  /** What a drag does with each step of the pointer. */
  private interface Drag {
    void move(double right, double down);

    default void end() {}
  }

  MouseGestures(Viewport view, FrameScheduler scheduler, NodeTooltip tooltip) {
    this.view = view;
    this.scheduler = scheduler;
    this.tooltip = tooltip;
    keys = new KeyGestures(view);
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::pressed);
    view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::dragged);
    view.addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> tooltip.hide());
    view.addEventHandler(
        MouseEvent.MOUSE_MOVED,
        event ->
            scheduler
                .shown()
                .ifPresent(
                    frameRequest -> tooltip.hover(frameRequest, event.getX(), event.getY())));
    PanAndZoom.install(view, this::zoom, view::pan, this::endDrag);
  }

  private void zoom(double factor, double x, double y) {
    tooltip.hide();
    view.zoomAt(factor, x, y);
  }

  private void pressed(MouseEvent event) {
    view.requestFocus();
    if (drag == null) {
      press = event;
      last = new Point2D(event.getX(), event.getY());
    }
  }

  private void dragged(MouseEvent event) {
    Point2D now = new Point2D(event.getX(), event.getY());
    if (drag == null && press != null && now.distance(last) >= DRAG_THRESHOLD) {
      tooltip.hide();
      drag = begin(press);
    }
    if (drag != null) {
      drag.move(now.getX() - last.getX(), now.getY() - last.getY());
      last = now;
    }
  }

  private void released(MouseEvent event) {
    if (drag == null && press != null && InputConventions.current().isPrimary(press)) {
      scheduler.shown().ifPresent(frameRequest -> click(frameRequest, event));
    }
    endDrag();
  }

  private void endDrag() {
    if (drag != null) {
      drag.end();
    }
    drag = null;
    press = null;
  }

  private void click(FrameRequest frameRequest, MouseEvent event) {
    boolean modified = event.isShiftDown() || event.isShortcutDown();
    boolean doubleClick = event.getClickCount() == 2 && !modified;
    clicks.request(
        () -> {
          Optional<NodeRef> node =
              new Picker(frameRequest.scene(), frameRequest.projection())
                  .pick(event.getX(), event.getY());
          return () -> {
            if (node.isEmpty() || view.stillShows(frameRequest.scene(), node.get())) {
              onPick.accept(new Pick(node.orElse(null), modified));
            }
            if (doubleClick) {
              node.ifPresentOrElse(view::centreOn, view::fit);
            }
          };
        });
  }

  private Drag begin(MouseEvent start) {
    if (!InputConventions.current().isPrimary(start) || start.isShiftDown()) {
      return view::pan;
    }
    Consumer<RunRotation> rotateRun = onRotateRun;
    if (rotateRun != null && (start.isShortcutDown() || start.isAltDown())) {
      return (right, down) -> rotateRun.accept(runRotation(right, down));
    }
    Consumer<NodeDrag> listener = onNodeDrag;
    FrameRequest frameRequest = scheduler.shown().orElse(null);
    if (listener != null && frameRequest != null) {
      Optional<NodeRef> node =
          new Picker(frameRequest.scene(), frameRequest.projection())
              .pickMarked(start.getX(), start.getY());
      if (node.isPresent() && view.stillShows(frameRequest.scene(), node.get())) {
        return new NodeMove(frameRequest, node.get(), listener);
      }
    }
    return this::rotateView;
  }

  private void rotateView(double right, double down) {
    if (keys.heldAxis().isPresent()) {
      view.rotate(keys.heldAxis().get(), (right + down) * RADIANS_PER_PIXEL);
    } else if (view.getCamera().isPerspective()) {
      view.orbit(right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    } else {
      view.pan(right, down);
    }
  }

  /** A trackball rotation; in an orthographic view, a rotation within the picture's plane. */
  private RunRotation runRotation(double right, double down) {
    Camera camera = view.getCamera();
    if (keys.heldAxis().isPresent()) {
      return new RunRotation(keys.heldAxis().get(), (right + down) * RADIANS_PER_PIXEL);
    }
    Point axis = camera.up().times(right).plus(camera.right().times(down));
    if (camera.isPerspective() && axis.length() > 0) {
      return new RunRotation(axis.unit(), axis.length() * RADIANS_PER_PIXEL);
    }
    Point2D arm = last.subtract(view.getWidth() / 2, view.getHeight() / 2);
    Point2D next = arm.add(right, down);
    return new RunRotation(
        camera.forward(), Math.atan2(arm.crossProduct(next).getZ(), arm.dotProduct(next)));
  }

  /** Moves a node in the plane through it that faces the viewer. */
  private final class NodeMove implements Drag {
    private final NodeRef node;
    private final Consumer<NodeDrag> listener;
    private Point point;

    NodeMove(FrameRequest frameRequest, NodeRef node, Consumer<NodeDrag> listener) {
      this.node = node;
      this.listener = listener;
      point = frameRequest.scene().layers().get(node.layer()).layout().get(node.node());
      view.freezeCamera(true);
      listener.accept(new NodeDrag(NodeDrag.Phase.START, node, point));
    }

    @Override
    public void move(double right, double down) {
      ScreenProjection projection = view.screenProjection();
      ScreenPoint screenPoint = projection.project(point);
      if (screenPoint.isVisible()) {
        Camera camera = projection.camera();
        Point step = camera.right().times(right).minus(camera.up().times(down));
        point = point.plus(step.times(1 / screenPoint.scale()));
        listener.accept(new NodeDrag(NodeDrag.Phase.MOVE, node, point));
      }
    }

    @Override
    public void end() {
      view.freezeCamera(false);
      listener.accept(new NodeDrag(NodeDrag.Phase.END, node, point));
    }
  }
}
