package orrery.ui;

import java.util.Set;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import orrery.ui.common.Action;
import orrery.ui.common.InputConventions;

/** Keeps the menus' keys working on any keyboard, and while a list or a table has the focus. */
final class MenuKeys {
  /** They begin and end the editing of a cell, and are swallowed even where none can be edited. */
  private static final Set<KeyCode> EDITING_KEYS = Set.of(KeyCode.F2, KeyCode.ESCAPE);

  private MenuKeys() {}

  /** On a Mac the menu has Backspace for deleting; a full keyboard's other key does the same. */
  static void addForwardDelete(Scene scene, Action delete) {
    if (InputConventions.current().deleteKey() != KeyCode.DELETE) {
      scene.getAccelerators().put(new KeyCodeCombination(KeyCode.DELETE), delete::perform);
    }
  }

  static void passListsAndTables(Scene scene) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          boolean readOnly =
              (event.getTarget() instanceof ListView<?> list && !list.isEditable())
                  || (event.getTarget() instanceof TableView<?> table && !table.isEditable());
          if (readOnly && EDITING_KEYS.contains(event.getCode())) {
            scene.getAccelerators().entrySet().stream()
                .filter(entry -> entry.getKey().match(event))
                .findFirst()
                .ifPresent(
                    entry -> {
                      event.consume();
                      entry.getValue().run();
                    });
          }
        });
  }
}
