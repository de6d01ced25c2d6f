package orrery.ui;

import atlantafx.base.theme.Styles;
import javafx.beans.Observable;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import orrery.io.export.ExportProgress;
import orrery.ui.common.Action;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.Status;
import orrery.ui.view.renderer.RendererChoice;

/**
 * The status bar: the latest message, the background work and the renderer. A problem is shown
 * whole, on as many lines as it needs.
 */
final class WindowStatusBar extends StatusBar {
  private static final int MAX_ACTIVITIES = 2;

  WindowStatusBar(Status status, Action pluginProblems, ObservableValue<RendererChoice> renderer) {
    getStyleClass().add("panel");
    setFocusTraversable(false);
    // At once, not at the first CSS pass, so that its label can be looked up.
    setSkin(createDefaultSkin());
    Label message = (Label) lookup(".status-label");
    message.setId("status");
    Controls.follow(
        status.message(),
        now -> {
          setText(now.text());
          setGraphic(now.isProblem() ? new FontIcon(Feather.ALERT_CIRCLE) : null);
          message.setWrapText(now.isProblem());
          pseudoClassStateChanged(Styles.STATE_DANGER, now.isProblem());
        });
    Button dismiss =
        Controls.iconButton(
            Feather.X, "Dismiss", "Clear this message", () -> status.showMessage(""));
    dismiss.getStyleClass().add("tiny");
    HBox activities = Controls.row();
    activities.setMinWidth(USE_PREF_SIZE);
    status
        .activities()
        .addListener(
            (Observable changed) -> {
              progressProperty()
                  .bind(
                      status.activities().stream()
                          .filter(it -> !it.timed())
                          .reduce((earlier, later) -> later)
                          .map(it -> it.progress().<Number>map(WindowStatusBar::barValue))
                          .orElse(new SimpleDoubleProperty(0)));
              activities
                  .getChildren()
                  .setAll(
                      status.activities().stream()
                          .limit(MAX_ACTIVITIES)
                          .map(WindowStatusBar::activity)
                          .toList());
            });
    ButtonBase plugins = pluginProblems.button();
    plugins.getStyleClass().addAll(Styles.FLAT, Styles.DANGER, "word-tool");
    Node details =
        Dialogs.detailsLink(
            () -> status.message().get().text() + "\n\n" + status.message().get().trace());
    getRightItems()
        .addAll(
            Controls.shownWhen(details, status.message().map(now -> !now.trace().isEmpty())),
            activities,
            Controls.shownWhen(dismiss, status.message().map(Status.Message::isProblem)),
            Controls.shownWhen(plugins, plugins.disableProperty().not()),
            rendererName(renderer));
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  /** ControlsFX's skin ignores the width, and so would give wrapped text a single line. */
  @Override
  protected double computePrefHeight(double width) {
    double inner = width < 0 ? -1 : width - snappedLeftInset() - snappedRightInset();
    return snappedTopInset() + getChildren().get(0).prefHeight(inner) + snappedBottomInset();
  }

  private static Node rendererName(ObservableValue<RendererChoice> renderer) {
    Label name = new Label();
    name.textProperty().bind(renderer.map(it -> it.label() + " renderer"));
    name.setTooltip(Controls.tooltip("What draws the view now; choose under View ▸ Renderer"));
    name.setMinWidth(USE_PREF_SIZE);
    return name;
  }

  /** At 0 the bar would be hidden. */
  private static double barValue(ExportProgress done) {
    return done.fraction() > 0 ? done.fraction() : ProgressBar.INDETERMINATE_PROGRESS;
  }

  private static Node activity(Status.Activity activity) {
    Label name = new Label();
    name.setMnemonicParsing(false);
    name.textProperty().bind(activity.progress().map(done -> done.describe(activity.name())));
    name.setMaxWidth(300);
    return Controls.row(
        name, Controls.link("Cancel", "Stop " + activity.name(), activity.cancel()));
  }
}
