package orrery.ui.action;

import java.util.List;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import orrery.ui.common.Action;
import orrery.ui.common.Dialogs;
import orrery.ui.common.InputConventions;
import orrery.ui.common.Status;

/** Closes the main window, after asking about unsaved or unfinished work. */
final class Quitting {
  private final ActionContext context;
  private final SaveActions saving;
  private boolean asking;

  Quitting(ActionContext context, SaveActions saving) {
    this.context = context;
    this.saving = saving;
  }

  /** Where the system has a Quit entry, the key is left to it: one press would reach both. */
  Action action() {
    Action quit = Action.of("Quit", "", this::quit);
    return InputConventions.current().hasQuitMenu() ? quit : quit.key("Shortcut+Q");
  }

  /** Answers a request to close the main window. */
  void closeRequested() {
    quit();
    // The Quit entry of macOS asks each window in turn, the main one first, whatever it answered.
    EventHandler<WindowEvent> refuse = WindowEvent::consume;
    for (Window other : List.copyOf(Window.getWindows())) {
      if (!other.equals(context.window())) {
        other.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, refuse);
        Platform.runLater(() -> other.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, refuse));
      }
    }
  }

  /** That entry also works while a modal question is open. */
  private void quit() {
    if (!asking) {
      asking = true;
      try {
        askAndClose();
      } finally {
        asking = false;
      }
    }
  }

  private void askAndClose() {
    List<Status.Activity> unfinished = context.workbench().status().activities();
    if (unfinished.isEmpty()
        || Dialogs.confirmLoss(
            context.window(),
            "Quit",
            unfinished.get(0).name() + " is not finished. Quit anyway?",
            "Quit")) {
      saving.beforeClosingWorkspace(context.window()::hide);
    }
  }
}
