package orrery.ui.action;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.stage.Window;
import orrery.io.OrreryHome;
import orrery.io.Version;
import orrery.ui.common.Action;
import orrery.ui.common.Dialogs;
import orrery.ui.view.Viewport;

/** The Help menu. */
final class HelpActions {
  private static final String STEPS =
      """
      1. Choose a graph at the top left, or drop a file on the window.
      2. Choose an algorithm and press Run. Its sliders work while it runs.
      3. Change something and run again. The two runs are overlaid, and the Metrics table marks the better one.
      4. Drag along the chart to see any iteration.
      5. One run proves little: Compare ▸ Experiment repeats both over many seeds.""";

  private static final String OTHER_KEYS =
      """

      Space: play or pause the replay
      Esc: select nothing

      Every other key stands beside its menu entry.""";

  private HelpActions() {}

  static Menu menu(Window window) {
    String about =
        "Orrery "
            + Version.current()
            + ", a workbench for experimenting with 3D graph layout.\n\nJava "
            + Runtime.version()
            + "\nYour plug-ins, templates and settings: "
            + OrreryHome.folder();
    return Menus.of(
        "_Help",
        List.of(
            Action.of("First steps", "", () -> Dialogs.showMessage(window, "First steps", STEPS))
                .key("F1"),
            Action.of(
                "Mouse and keys",
                "",
                () ->
                    Dialogs.showMessage(
                        window, "Mouse and keys", Viewport.gestures() + OTHER_KEYS)),
            Action.of(
                "About Orrery", "", () -> Dialogs.showMessage(window, "About Orrery", about))));
  }
}
