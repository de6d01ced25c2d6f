package orrery.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.InputConventions;
import orrery.ui.common.Theme;

/** A 2D editor in which a graph or an ordered set is drawn with the mouse. */
public final class EditorPane extends VBox {
  private static final String GESTURES =
      "Click for a node, click two nodes for an edge. Drag to move, double-click to rename,"
          + " right-click to remove.";
  private static final String ORDER_RULE =
      " The higher of two joined nodes is the greater; dashed edges follow from the others.";

  private final EditorModel model;
  private final SketchPad pad;

  /**
   * Starts with an empty page.
   *
   * @param onEdit gets the graph after each change to its nodes, edges, directions or names, undo
   *     and redo included; ids stay the same, and its coordinates are the drawing's
   */
  public EditorPane(Consumer<Graph> onEdit) {
    model = new EditorModel(onEdit);
    pad = new SketchPad(model);
    setVgrow(pad, Priority.ALWAYS);
    getStyleClass().add("panel");
    getStylesheets().add(Theme.resource("/orrery/ui/editor/editor.css"));
    setPrefWidth(380);
    setMinWidth(280);
    getChildren().addAll(tools(), pad, hints());
  }

  /** Why a graph is too large to edit by hand; empty if it is not. */
  public static Optional<String> sizeProblem(Graph graph) {
    return EditorModel.sizeProblem(graph);
  }

  /**
   * Loads a graph and clears the undo history. A directed acyclic graph opens as an order. Without
   * positions, the graph's coordinates or a simple default layout are used.
   *
   * @throws InputException if there is a {@link #sizeProblem}
   */
  public void edit(Graph graph, @Nullable Layout positions) {
    model.open(graph, positions, model.mode().get());
    pad.fit();
  }

  /** Starts an empty page and clears the undo history. */
  public void startNew(EditorMode mode) {
    model.open(Graph.builder().build(), null, mode);
    pad.fit();
  }

  /** The graph as drawn now, including node moves, which are not reported to {@code onEdit}. */
  public Graph graph() {
    return model.sketch().getValue().toGraph();
  }

  public ReadOnlyObjectProperty<EditorMode> mode() {
    return model.mode();
  }

  public void undo() {
    model.undo();
  }

  public void redo() {
    model.redo();
  }

  public BooleanBinding nothingToUndo() {
    return model.nothingToUndo();
  }

  public BooleanBinding nothingToRedo() {
    return model.nothingToRedo();
  }

  private HBox tools() {
    Button undo =
        Controls.iconButton(
            Feather.CORNER_UP_LEFT,
            "Undo edit",
            InputConventions.current().hint("Undo (Ctrl+Z)"),
            this::undo);
    undo.disableProperty().bind(nothingToUndo());
    Button redo =
        Controls.iconButton(
            Feather.CORNER_UP_RIGHT,
            "Redo edit",
            InputConventions.current().hint("Redo (Ctrl+Shift+Z)"),
            this::redo);
    redo.disableProperty().bind(nothingToRedo());
    Button rename =
        Controls.iconButton(
            Feather.TYPE, "Rename node", "Rename the selected node (F2)", pad::renameSelected);
    rename.disableProperty().bind(model.selected().lessThan(0));
    HBox tools =
        Controls.row(
            Controls.segments(
                "In a graph, places do not matter. In an order, the higher node is the greater.",
                model.mode(),
                List.of(EditorMode.values()),
                mode -> Formats.sentence(mode.name())),
            Controls.spacer(),
            undo,
            redo,
            rename,
            Controls.iconButton(
                Feather.MAXIMIZE,
                "Fit drawing",
                "Show the whole drawing. Scroll to zoom; drag the page to move it.",
                pad::fit));
    tools.getStyleClass().add("section");
    return tools;
  }

  /**
   * A problem covers the hint instead of adding a line, so the page never shifts under the mouse.
   */
  private StackPane hints() {
    Label hint = Controls.note("");
    Controls.follow(
        model.mode(),
        mode -> hint.setText(GESTURES + (mode == EditorMode.ORDER ? ORDER_RULE : "")));
    hint.visibleProperty().bind(model.problem().isEmpty());
    Label problem = Controls.note("");
    problem.getStyleClass().add("problem");
    problem.textProperty().bind(model.problem());
    StackPane hints = new StackPane(hint, problem);
    hints.setAlignment(Pos.TOP_LEFT);
    hints.getStyleClass().add("section");
    return hints;
  }
}
