package orrery.ui.action;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import orrery.ui.common.Action;
import orrery.ui.common.Controls;
import orrery.ui.editor.EditorPane;
import orrery.ui.model.Workbench;
import orrery.ui.model.undo.UndoHistory;
import orrery.ui.model.view.PaneVisibility;

/** Undo and Redo, for the settings and deleted runs, and in the Edit menu for the editor too. */
public final class UndoActions {
  private static final String UNDO_KEY = "Shortcut+Z";
  private static final String REDO_KEY = "Shortcut+Shift+Z";
  private static final KeyCombination OTHER_REDO_KEY = KeyCombination.valueOf("Shortcut+Y");

  final Action undo;
  final Action redo;
  private final Action undoInHistory;
  private final Action redoInHistory;
  private final Workbench workbench;
  private final UndoHistory history;

  UndoActions(ActionContext context) {
    workbench = context.workbench();
    history = workbench.recipe().history();
    ObservableValue<Boolean> noUndo = history.nextUndo().map(Optional::isEmpty);
    ObservableValue<Boolean> noRedo = history.nextRedo().map(Optional::isEmpty);
    undoInHistory =
        Action.of("Undo", "", () -> replay(history.nextUndo(), history::undo, "undo", "Undid"))
            .icon(Feather.CORNER_UP_LEFT)
            .disabledWhen(noUndo);
    redoInHistory =
        Action.of("Redo", "", () -> replay(history.nextRedo(), history::redo, "redo", "Redid"))
            .icon(Feather.CORNER_UP_RIGHT)
            .disabledWhen(noRedo);

    // The editor has a history of its own. While it is shown, the one used last gets the keys.
    BooleanProperty editorUsedLast = new SimpleBooleanProperty(true);
    history.onUse(() -> editorUsedLast.set(false));
    workbench.graph().addListener((observed, was, now) -> editorUsedLast.set(true));
    workbench.panes().side().addListener((observed, was, now) -> editorUsedLast.set(true));
    EditorPane editor = context.editor().pane();
    editor.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> editorUsedLast.set(true));
    BooleanBinding editing =
        workbench.panes().side().isEqualTo(PaneVisibility.Side.EDITOR).and(editorUsedLast);
    undo =
        Action.of("Undo", "", either(editing, editor::undo, undoInHistory))
            .key(UNDO_KEY)
            .disabledWhen(editing.flatMap(it -> it ? editor.nothingToUndo() : noUndo));
    redo =
        Action.of("Redo", "", either(editing, editor::redo, redoInHistory))
            .key(REDO_KEY)
            .disabledWhen(editing.flatMap(it -> it ? editor.nothingToRedo() : noRedo));
  }

  /** The two buttons, which appear once there is something to undo or redo. */
  public Node buttons() {
    HBox both =
        new HBox(
            button(undoInHistory, history.nextUndo(), UNDO_KEY),
            button(redoInHistory, history.nextRedo(), REDO_KEY));
    both.setAlignment(Pos.CENTER);
    both.getStyleClass().add("undo-buttons");
    return Controls.shownWhen(
        both,
        Bindings.createBooleanBinding(
            () ->
                history.nextUndo().getValue().isPresent()
                    || history.nextRedo().getValue().isPresent(),
            history.nextUndo(),
            history.nextRedo()));
  }

  /**
   * Adds the second key for Redo to the panel's scene. A text field consumes the keys even when it
   * has no typing to undo, as after Enter; in this panel they then go to the history.
   */
  public void installKeys(Node panel) {
    panel
        .sceneProperty()
        .subscribe(
            scene -> {
              if (scene != null) {
                scene.getAccelerators().put(OTHER_REDO_KEY, redo::perform);
              }
            });
    panel.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getTarget() instanceof TextInputControl field) {
            if (KeyCombination.valueOf(UNDO_KEY).match(event) && !field.isUndoable()) {
              event.consume();
              undoInHistory.perform();
            } else if (KeyCombination.valueOf(REDO_KEY).match(event) && !field.isRedoable()) {
              event.consume();
              redoInHistory.perform();
            }
          }
        });
  }

  private static Runnable either(BooleanBinding editing, Runnable inEditor, Action otherwise) {
    return () -> (editing.get() ? inEditor : (Runnable) otherwise::perform).run();
  }

  /** A button whose tooltip names the change that it would undo or redo. */
  private static ButtonBase button(
      Action action, ObservableValue<Optional<UndoHistory.Entry>> next, String key) {
    ButtonBase button = action.toolButton();
    String name = button.getText();
    String keyText = " (" + KeyCombination.valueOf(key).getDisplayText() + ")";
    Controls.follow(
        next,
        entry ->
            Controls.described(
                button, name, name + entry.map(it -> " " + it.description()).orElse("") + keyText));
    return button;
  }

  private void replay(
      ObservableValue<Optional<UndoHistory.Entry>> next,
      Runnable action,
      String verb,
      String past) {
    UndoHistory.Entry entry = next.getValue().orElseThrow();
    // The panel would show other plug-ins than the run has, and its sliders would reach the wrong
    // ones.
    if (workbench.control().busy().get() && !entry.isLive()) {
      workbench.status().showProblem("Stop the run to " + verb + " " + entry.description() + ".");
    } else {
      action.run();
      workbench.status().showMessage(past + " " + entry.description() + ".");
    }
  }
}
