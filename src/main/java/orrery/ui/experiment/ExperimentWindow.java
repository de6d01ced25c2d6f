package orrery.ui.experiment;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import orrery.graph.InputException;
import orrery.io.Traces;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.FilePicker;
import orrery.ui.common.Formats;
import orrery.ui.common.Status;
import orrery.ui.common.Theme;
import orrery.ui.model.experiment.ExperimentSession;
import orrery.ui.model.experiment.ExperimentSetup;

/**
 * The window in which an experiment is set up, run and read. Closing it keeps both in the models.
 */
public final class ExperimentWindow {
  private static final double SETUP_WIDTH = 300;

  private final Stage stage = new Stage();
  private final ExperimentSession session;

  /** The window closes with the workbench's, but is not kept in front of it. */
  public ExperimentWindow(
      Window workbench, ExperimentSetup setup, ExperimentSession session, WorkbenchLink link) {
    this.session = session;
    session.setOnFailure(this::showError);
    ObservableValue<Boolean> open = stage.showingProperty();
    Status status = new Status();
    status.message().addListener((observed, was, now) -> announce(now));
    fill(setup, link, new ResultsPane(session, status, open, link::replay));
    workbench.showingProperty().when(open).addListener((showing, was, now) -> stage.close());
    if (workbench instanceof Stage owner) {
      stage.getIcons().setAll(owner.getIcons());
    }
  }

  /** Opens the window, or brings it to the front. */
  public Stage show() {
    stage.show();
    stage.toFront();
    return stage;
  }

  private void fill(ExperimentSetup setup, WorkbenchLink link, ResultsPane results) {
    ExperimentSetupPanel factors = new ExperimentSetupPanel(setup, link, this::showError);
    VBox left = new VBox(Controls.scrolling(factors), new ExperimentControls(setup, session));
    left.getStyleClass().add("panel");
    left.setPrefWidth(SETUP_WIDTH);
    left.setMinWidth(SETUP_WIDTH);
    VBox.setVgrow(results, Priority.ALWAYS);
    results.setMinSize(0, 0);
    BorderPane root = new BorderPane(new VBox(results, footer()));
    root.setLeft(left);
    root.getStyleClass().add("experiment");
    root.getStylesheets().add(Theme.resource("/orrery/ui/experiment/experiment.css"));

    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = Math.min(1180, screen.getWidth() - 20);
    double height = Math.min(800, screen.getHeight() - 50);
    stage.setScene(Theme.applyTo(new Scene(root, width, height)));
    stage.setTitle("Experiment – Orrery");

    stage.setMinWidth(Math.min(1060, width));
    stage.setMinHeight(420);
    stage.setOnCloseRequest(
        event -> {
          if (session.running().get()
              && !Dialogs.confirmLoss(
                  stage,
                  "Experiment",
                  "It is still running. Stop it and close? The finished runs are kept.",
                  "Stop and close")) {
            event.consume();
          }
        });
    stage.setOnHidden(event -> session.stop());
  }

  private Node footer() {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(session.progress());
    bar.setPrefWidth(160);
    bar.setMinWidth(160);
    Label status = new Label();
    status.setId("experiment-status");
    status.setMnemonicParsing(false);
    status.textProperty().bind(session.status);
    Button csv =
        Controls.button(
            Feather.DOWNLOAD,
            "Save CSV…",
            "Save a row for each run",
            () -> ExperimentControls.pickCsv(status).ifPresent(session::saveCsv));
    Button report =
        Controls.button(
            Feather.FILE_TEXT,
            "Save report…",
            "Save the tables, plots and pictures as one HTML file",
            this::saveReport);
    csv.disableProperty().bind(session.content().map(Optional::isEmpty));
    report.disableProperty().bind(session.results().map(Optional::isEmpty));
    HBox footer =
        Controls.row(
            Controls.shownWhen(bar, session.running()), status, Controls.spacer(), csv, report);
    footer.getStyleClass().addAll("section", "ruled");
    return footer;
  }

  private void saveReport() {
    FilePicker.save(
            stage,
            "Save the report",
            "experiment.html",
            List.of(FilePicker.filter("HTML", List.of("html"))))
        .ifPresent(session::saveReport);
  }

  /** What came of copying a table or saving a plot. */
  private void announce(Status.Message message) {
    if (message.isProblem()) {
      Dialogs.showMessage(stage, "Experiment", message.text());
    } else {
      session.status.set(message.text());
    }
  }

  private void showError(Throwable failure) {
    String trace = failure instanceof InputException ? "" : Traces.of(failure);
    Traces.print(trace);
    if (trace.isEmpty()) {
      Dialogs.showMessage(stage, "Experiment", Formats.problem(failure));
    } else {
      Dialogs.showTrace(stage, Formats.problem(failure) + "\n\n" + trace);
    }
  }
}
