package orrery.ui.editor;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import orrery.ui.common.Controls;
import orrery.ui.common.InputConventions;
import orrery.ui.common.PanAndZoom;

/** The drawing area: shows the model's sketch and passes gestures on to it. */
final class SketchPad extends Pane {
  /** How near, in pixels, a click must be to hit a node. */
  private static final double HIT_RADIUS = SketchShapes.NODE_RADIUS + 6;

  private static final double DRAG_THRESHOLD = 4;

  private final EditorModel model;
  private final Group shapes = new Group();
  private final Line rubberBand = new Line();
  private final TextField nameField =
      Controls.described(new TextField(), "Node name", "Enter keeps the name; Esc cancels.");
  private PageTransform view = PageTransform.HOME;
  private boolean autoFit;
  private Point2D lastMouse = Point2D.ZERO;
  private int pressedNode = -1;
  private boolean dragging;

  /** Whether the button, or the only finger, is down. */
  private boolean held;

  private int renamedNode = -1;

  SketchPad(EditorModel model) {
    this.model = model;
    getStyleClass().add("sketch-pad");
    setAccessibleText("Drawing");
    setFocusTraversable(true);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    shapes.setManaged(false);
    shapes.setMouseTransparent(true);
    rubberBand.getStyleClass().add("next-edge");
    rubberBand.setManaged(false);
    rubberBand.setMouseTransparent(true);
    prepareNameField();
    getChildren().addAll(rubberBand, shapes, nameField);

    setOnMousePressed(this::press);
    setOnMouseDragged(this::drag);
    setOnMouseReleased(this::release);
    setOnMouseMoved(this::hover);
    PanAndZoom.install(
        this,
        (factor, x, y) -> setView(view.zoomed(factor, fromCentre(x, y))),
        (right, down) -> setView(view.draggedBy(new Point2D(right, down))),
        this::endDrag);
    setOnKeyPressed(this::key);
    layoutBoundsProperty().addListener((bounds, before, now) -> resized());
    model.sketch().addListener((sketch, before, now) -> redraw());
    model.selected().addListener((selected, before, now) -> redraw());
  }

  /** Shows the whole drawing, also as the pane's size changes, until the next gesture. */
  void fit() {
    autoFit = true;
    resized();
  }

  /** Opens a text field over the selected node. */
  void renameSelected() {
    startRenaming(model.selected().get());
  }

  private void startRenaming(int node) {
    if (node >= 0) {
      model.select(-1);
      renamedNode = node;
      Point2D at = toPane(sketch().positions().get(node));
      nameField.setText(sketch().graph().label(node));
      nameField.relocate(
          Math.max(0, Math.min(at.getX() + 10, getWidth() - nameField.getPrefWidth())),
          Math.max(0, at.getY() - 28));
      nameField.setVisible(true);
      nameField.requestFocus();
      nameField.selectAll();
    }
  }

  private void prepareNameField() {
    nameField.setPrefWidth(120);
    nameField.setVisible(false);
    nameField.setOnAction(event -> endRenaming(true));
    nameField.focusedProperty().addListener((focus, had, has) -> endRenaming(!has));
    nameField.setOnKeyPressed(this::nameFieldKey);
  }

  private void nameFieldKey(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      closeNameField();
      event.consume();
    }
  }

  private void endRenaming(boolean now) {
    int node = renamedNode;
    if (now && node >= 0) {
      closeNameField();
      model.rename(node, nameField.getText());
    }
  }

  private void closeNameField() {
    renamedNode = -1;
    if (nameField.isFocused()) {
      requestFocus();
    }
    nameField.setVisible(false);
  }

  private void press(MouseEvent event) {
    // A click beside the name field only ends the renaming.
    dragging = renamedNode >= 0;
    held = true;
    endRenaming(true);
    requestFocus();
    autoFit = false;
    lastMouse = fromCentre(event.getX(), event.getY());
    pressedNode = sketch().nodeAt(view.toPage(lastMouse), hitRadius());
  }

  private void drag(MouseEvent event) {
    Point2D mouse =
        fromCentre(
            Math.max(0, Math.min(getWidth(), event.getX())),
            Math.max(0, Math.min(getHeight(), event.getY())));
    dragging |= held && mouse.distance(lastMouse) > DRAG_THRESHOLD;
    if (dragging) {
      if (pressedNode >= 0 && InputConventions.current().isPrimary(event)) {
        model.drag(pressedNode, view.toPage(mouse));
      } else {
        setView(view.draggedBy(mouse.subtract(lastMouse)));
      }
      lastMouse = mouse;
    }
  }

  private void release(MouseEvent event) {
    boolean clicked = held && !dragging;
    endDrag();
    if (clicked) {
      click(event);
    }
  }

  private void endDrag() {
    held = false;
    if (dragging) {
      dragging = false;
      model.drop();
    }
  }

  private void click(MouseEvent event) {
    Point2D point = view.toPage(lastMouse);
    if (event.getButton() == MouseButton.SECONDARY || event.isControlDown()) {
      model.removeAt(point, hitRadius());
    } else if (event.getClickCount() == 2
        && pressedNode >= 0
        && pressedNode == model.selected().get()) {
      startRenaming(pressedNode);
    } else if (event.getButton() == MouseButton.PRIMARY) {
      model.click(point, hitRadius());
    }
  }

  private void hover(MouseEvent event) {
    Point2D point = view.toPage(fromCentre(event.getX(), event.getY()));
    setCursor(sketch().nodeAt(point, hitRadius()) >= 0 ? Cursor.HAND : Cursor.CROSSHAIR);
    rubberBand.setEndX(event.getX());
    rubberBand.setEndY(event.getY());
  }

  private void key(KeyEvent event) {
    if (renamedNode >= 0 || dragging) {
      return;
    }
    KeyCode code = event.getCode();
    if (code == KeyCode.ESCAPE) {
      model.select(-1);
    } else if (code == KeyCode.DELETE || code == KeyCode.BACK_SPACE) {
      model.removeSelected();
    } else if (code == KeyCode.F2) {
      renameSelected();
    } else if (event.isShortcutDown() && code == KeyCode.Z && !event.isShiftDown()) {
      model.undo();
    } else if (event.isShortcutDown() && (code == KeyCode.Z || code == KeyCode.Y)) {
      model.redo();
    } else {
      return;
    }
    event.consume();
  }

  private void setView(PageTransform newView) {
    autoFit = false;
    view = newView;
    redraw();
  }

  private void resized() {
    if (autoFit) {
      view = PageTransform.fitting(sketch().positions(), getWidth(), getHeight());
    }
    redraw();
  }

  private void redraw() {
    closeNameField();
    int selected = model.selected().get();
    shapes.getChildren().setAll(SketchShapes.of(sketch(), this::toPane, selected));
    rubberBand.setVisible(selected >= 0);
    if (selected >= 0) {
      Point2D from = toPane(sketch().positions().get(selected));
      rubberBand.setStartX(from.getX());
      rubberBand.setStartY(from.getY());
    }
  }

  private Sketch sketch() {
    return model.sketch().getValue();
  }

  private double hitRadius() {
    return HIT_RADIUS / view.pixelsPerUnit();
  }

  private Point2D fromCentre(double x, double y) {
    return new Point2D(x - getWidth() / 2, y - getHeight() / 2);
  }

  private Point2D toPane(Point2D position) {
    return view.toPixels(position).add(getWidth() / 2, getHeight() / 2);
  }
}
