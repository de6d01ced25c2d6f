package orrery.ui.common;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import orrery.io.OperatingSystem;

/** What keys and clicks mean on this system. macOS differs; Windows and Linux are alike. */
public enum InputConventions {
  MAC("Cmd", "Option"),
  OTHER("Ctrl", "Alt");

  private static InputConventions current = of(OperatingSystem.current());

  private final String shortcutName;
  private final String altName;

  InputConventions(String shortcutName, String altName) {
    this.shortcutName = shortcutName;
    this.altName = altName;
  }

  public static InputConventions current() {
    return current;
  }

  /** Lets a test take another system's conventions, for the windows that it opens next. */
  public static void use(InputConventions conventions) {
    current = conventions;
  }

  static InputConventions of(OperatingSystem system) {
    return system == OperatingSystem.MAC ? MAC : OTHER;
  }

  /** A hint that was written with Ctrl and Alt, with the names on this system's keys. */
  public String hint(String text) {
    return text.replaceAll("\\bCtrl\\b", shortcutName).replaceAll("\\bAlt\\b", altName);
  }

  /** The key marked delete. On a Mac that is Backspace, and most have no forward Delete key. */
  public KeyCode deleteKey() {
    return this == MAC ? KeyCode.BACK_SPACE : KeyCode.DELETE;
  }

  public boolean isDelete(KeyEvent event) {
    return event.getCode() == KeyCode.DELETE || event.getCode() == deleteKey();
  }

  /** Whether the system has a Quit entry of its own, which asks every window to close. */
  public boolean hasQuitMenu() {
    return this == MAC;
  }

  /** A right click. On a Mac Ctrl+click is one too, which JavaFX reports as the primary button. */
  public boolean isSecondary(MouseEvent event) {
    return event.getButton() == MouseButton.SECONDARY
        || (this == MAC && event.getButton() == MouseButton.PRIMARY && event.isControlDown());
  }

  public boolean isPrimary(MouseEvent event) {
    return event.getButton() == MouseButton.PRIMARY && !isSecondary(event);
  }
}
