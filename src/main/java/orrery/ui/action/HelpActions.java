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
      2. Find the best ranks every method. Click a picture to open its run, or Tune to improve it.
      3. Or choose an algorithm and press Run. A second run is overlaid on the first, and both are scored.
      4. Drag along the chart to see any iteration. Under the metrics, “Where is it wrong?” shows the errors.
      5. File ▸ Export writes a picture, or a web page to send.
      6. One run proves little: Compare ▸ Experiment repeats runs over many seeds.""";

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
