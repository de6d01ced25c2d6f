package orrery.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import orrery.graph.Point;
import orrery.render.annotation.Annotations;
import orrery.render.annotation.PanelGrid;
import orrery.render.camera.BestView;
import orrery.render.camera.Camera;
import orrery.render.camera.FreeArea;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.Primitives;
import orrery.render.shape.NodeRef;
import orrery.render.shape.Projection;
import orrery.render.shape.Spheres;
import orrery.ui.common.Controls;
import orrery.ui.common.InputConventions;
import orrery.ui.common.LatestTask;
import orrery.ui.common.Theme;
import orrery.ui.view.renderer.FrameRequest;
import orrery.ui.view.renderer.RendererChoice;

/**
 * The 3D view of a scene. Setting a scene or a camera is cheap: building primitives and drawing
 * happen in the background, and only for the newest.
 */
public final class Viewport extends Region {
  private static final String GESTURES =
      """
      Drag or arrow keys: orbit; in a flat view, pan
      Right-drag, Shift+drag or Shift+arrow keys: pan
      Wheel, pinch, + or -: zoom
      X, Y or Z: turn about that axis; Shift reverses, and a drag keeps to it
      F, or a double click on the background: fit; Shift+F: fit every node
      Click a node: select it; double click: centre on it
      Drag a selected or pinned node: move it
      Ctrl+drag or Alt+drag: turn one run against the others
      On a touch screen: one finger drags, two pan and pinch""";

  /** The most views that stand side by side. */
  public static final int MAX_LINKED = PanelGrid.MAX_PANELS;

  /** Centring on a node zooms in until the view radius is at most this many node radii. */
  private static final double CENTRED_VIEW_RADIUS = 90;

  private final ObjectProperty<GraphScene> graphScene =
      new SimpleObjectProperty<>(GraphScene.EMPTY);
  private final ObjectProperty<RendererChoice> renderer =
      new SimpleObjectProperty<>(RendererChoice.AUTOMATIC);

  private final ObservableValue<Boolean> inShownWindow =
      sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::showingProperty).orElse(false);
  private final ObservableValue<Number> outputScale =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);

  private final FrameScheduler scheduler = new FrameScheduler();
  private final NodeTooltip tooltip = new NodeTooltip(this);
  private final MouseGestures mouse = new MouseGestures(this, scheduler, tooltip);
  private final LatestTask<GraphScene> preparation =
      new LatestTask<>(this::accept, FrameScheduler::report);
  private final PulseTimer motion = new PulseTimer(this::advance);
  private final CameraController controller = new CameraController(motion::wake);
  private final LatestTask<Camera> bestView =
      new LatestTask<>(controller::turnTo, FrameScheduler::report);

  /** This view and those linked to it, in one list that they share. */
  private List<Viewport> linked = new ArrayList<>(List.of(this));

  private List<FreeArea.Cover> covers = List.of();

  /** The newest scene whose primitives are made. */
  private GraphScene ready = GraphScene.EMPTY;

  public Viewport() {
    getStyleClass().add("viewport");
    getStylesheets().add(Theme.resource("/orrery/ui/view/view.css"));
    getChildren().addAll(scheduler.node(), tooltip.node());
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    setMinSize(0, 0);
    setPrefSize(640, 480);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("3D view");
    setAccessibleHelp(gestures());
    graphScene.addListener((property, before, scene) -> prepare(scene));
    for (ObservableValue<?> cause : List.of(controller.camera, renderer, outputScale)) {
      cause.addListener((property, before, now) -> redraw());
    }
    for (ObservableValue<?> cause :
        List.of(widthProperty(), heightProperty(), visibleProperty(), inShownWindow)) {
      cause.addListener((property, before, now) -> accept(ready));
    }
  }

  /** The gestures, a line each, for help texts. */
  public static String gestures() {
    return InputConventions.current().hint(GESTURES);
  }

  public GraphScene getGraphScene() {
    return graphScene.get();
  }

  public void setGraphScene(GraphScene scene) {
    graphScene.set(scene);
  }

  /** Setting it ends the automatic fit. */
  public ObjectProperty<Camera> cameraProperty() {
    return controller.camera;
  }

  public Camera getCamera() {
    return controller.camera.get();
  }

  /** Whether the camera keeps the scene in view. Panning and zooming end that; turning does not. */
  public BooleanProperty autoFitProperty() {
    return controller.autoFit;
  }

  public BooleanProperty spinningProperty() {
    return controller.spinning;
  }

  public ObjectProperty<RendererChoice> rendererProperty() {
    return renderer;
  }

  /** The renderer in use: the CPU one also where JavaFX 3D is missing or the scene too large. */
  public ReadOnlyObjectProperty<RendererChoice> activeRendererProperty() {
    return scheduler.activeRenderer();
  }

  /** Makes this view turn, pan and zoom with another. Each still fits its own scene. */
  public void linkTo(Viewport first) {
    linked = first.linked;
    linked.add(this);
    controller.linkTo(first.controller);
    accept(ready);
  }

  /** Keeps the fitted scene and its labels from under controls that float at these places. */
  public void setCovers(List<FreeArea.Cover> newCovers) {
    if (!covers.equals(newCovers)) {
      covers = newCovers;
      accept(ready);
    }
  }

  public void setOnPick(Consumer<Pick> listener) {
    mouse.onPick = listener;
  }

  /** Without a listener, a drag on a node orbits like any other. */
  public void setOnNodeDrag(Consumer<NodeDrag> listener) {
    mouse.onNodeDrag = listener;
  }

  public void setOnRotateRun(Consumer<RunRotation> listener) {
    mouse.onRotateRun = listener;
  }

  /** Brings the scene's bulk into view, and keeps it there. */
  public void fit() {
    controller.fit();
  }

  /** Zooms out once, until far nodes are in view too. */
  public void fitEveryNode() {
    if (linked.stream().allMatch(view -> view.ready.primitives().farNodes().isEmpty())) {
      fit();
      return;
    }
    for (Viewport view : linked) {
      Camera whole =
          view.getCamera().centredFit(view.ready.primitives().wholeExtent(), view.freeArea());
      view.controller.animateTo(whole.target(), whole.viewRadius());
    }
  }

  /**
   * Searches in the background for the direction that hides least in this view, and turns to it.
   */
  public void turnToBestView() {
    GraphScene scene = ready;
    CameraController.ViewContent content = content();
    bestView.replace(() -> BestView.of(scene, content::fit));
  }

  /** The view that shows the layer with this index when linked views show one each. */
  public Viewport linked(int index) {
    return linked.get(index);
  }

  /** A factor over 1 magnifies. */
  public void zoom(double factor) {
    controller.zoom(factor, getCamera().target());
  }

  /** Rotates the scene right-handedly about an axis through the centre of the view. */
  public void rotate(Point axis, double radians) {
    rotateCamera(now -> now.rotated(axis, radians));
  }

  /** Sets the projection and resets the camera to its default orientation. */
  public void setProjection(Projection projection) {
    controller.spinning.set(controller.spinning.get() && projection == Projection.PERSPECTIVE);
    rotateCamera(now -> controller.withProjection(now, projection));
  }

  /**
   * Animates the camera to a node of the current scene, close enough to tell it from its
   * neighbours. Linked views go to the node with the same id.
   */
  public void centreOn(NodeRef node) {
    if (stillShows(getGraphScene(), node)) {
      Layer layer = getGraphScene().layers().get(node.layer());
      String id = layer.graph().id(node.node());
      for (Viewport view : linked) {
        List<Layer> layers = view.equals(this) ? List.of(layer) : view.getGraphScene().layers();
        layers.stream()
            .filter(each -> each.graph().indexOf(id) >= 0)
            .forEach(each -> view.centreOn(each.layout().get(each.graph().indexOf(id))));
      }
    }
  }

  /** Centres on a node of the whole scene, whose layers may each have a view of their own. */
  public void centreOn(NodeRef node, boolean sideBySide) {
    if (!sideBySide) {
      centreOn(node);
    } else if (node.layer() < MAX_LINKED) {
      linked(node.layer()).centreOn(new NodeRef(0, node.node()));
    }
  }

  private void centreOn(Point point) {
    Spheres spheres = ready.primitives().nodes();
    double close = spheres.count() > 0 ? CENTRED_VIEW_RADIUS * spheres.radius(0) : Double.MAX_VALUE;
    if (point.isFinite()) {
      controller.animateTo(point, Math.min(getCamera().viewRadius(), close));
    }
  }

  /** Where a point of the scene is in this region. */
  public Point2D locate(Point point) {
    ScreenPoint screenPoint = screenProjection().project(point);
    return new Point2D(screenPoint.x(), screenPoint.y());
  }

  /** Whether the newest scene is on the screen in full quality, with the camera at rest. */
  public boolean isSettled() {
    return preparation.isIdle() && scheduler.isIdle() && bestView.isIdle() && !motion.isRunning();
  }

  ScreenProjection screenProjection() {
    return new ScreenProjection(getCamera(), Math.max(1, getWidth()), Math.max(1, getHeight()));
  }

  void orbit(double rightward, double downward) {
    rotateCamera(now -> now.orbited(-rightward, downward));
  }

  /** Moves the scene by so many pixels. */
  void pan(double right, double down) {
    controller.pan(
        screenProjection().unproject(0, 0, 0).minus(screenProjection().unproject(right, down, 0)));
  }

  void zoomAt(double factor, double x, double y) {
    controller.zoom(factor, screenProjection().unproject(x, y, 0));
  }

  void freezeCamera(boolean frozen) {
    controller.setFrozen(frozen);
  }

  /** Whether a node of an earlier scene is the same node in the present one. */
  boolean stillShows(GraphScene earlier, NodeRef node) {
    List<Layer> layers = getGraphScene().layers();
    return node.layer() < layers.size()
        && layers.get(node.layer()).graph().equals(earlier.layers().get(node.layer()).graph())
        && node.node() < layers.get(node.layer()).graph().nodeCount();
  }

  private void rotateCamera(UnaryOperator<Camera> rotation) {
    linked.forEach(view -> view.bestView.cancel());
    controller.rotate(rotation);
  }

  private CameraController.ViewContent content() {
    return new CameraController.ViewContent(ready.primitives().extent(), freeArea());
  }

  private FreeArea freeArea() {
    FreeArea area = FreeArea.of(Math.max(1, getWidth()), Math.max(1, getHeight()));
    for (FreeArea.Cover cover : covers) {
      area = area.without(cover);
    }
    return Annotations.besideLegend(ready, area, 1);
  }

  private boolean advance(double seconds) {
    return controller.advance(seconds);
  }

  private void prepare(GraphScene scene) {
    Primitives earlier = ready.primitives();
    preparation.request(() -> scene.preparedReusing(earlier));
  }

  private void accept(GraphScene prepared) {
    ready = prepared;
    boolean showsSomething = isOnScreen() && !ready.layers().isEmpty();
    controller.show(showsSomething ? content() : null);
    motion.wake();
    setBackground(javafx.scene.layout.Background.fill(Controls.colour(ready.background())));
    redraw();
  }

  private boolean isOnScreen() {
    return inShownWindow.getValue() && isVisible() && getWidth() >= 1 && getHeight() >= 1;
  }

  private void redraw() {
    if (isOnScreen()) {
      scheduler.request(
          new FrameRequest(ready, screenProjection(), outputScale.getValue().doubleValue()),
          renderer.get(),
          covers);
    }
  }
}
