package orrery.ui.trial;

import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import orrery.experiment.verdict.TerminatorTrial;
import orrery.plugin.Settings;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.Formats;
import orrery.ui.common.ParameterForm;

/** One terminator's row: a check box, its sliders, its results and two buttons. */
final class TrialRow extends HBox {
  static final double ITERATION_WIDTH = 58;
  static final double SAVED_WIDTH = 82;
  static final double QUALITY_WIDTH = 124;
  static final double BUTTONS_WIDTH = 74;

  final TrialEntry entry;

  TrialRow(TrialEntry entry, TrialModel model, IntConsumer goTo, Consumer<Settings> use) {
    this.entry = entry;
    getStyleClass().add("trial-row");
    setId("trial_" + entry.type().id());
    String name = entry.type().name();
    CheckBox mark =
        Controls.checkBox(
            name,
            entry.type().description() + "\nTick to mark it on the timeline.",
            entry.marked());
    mark.setMnemonicParsing(false);
    fixWidth(mark, 160);
    ParameterForm sliders =
        new ParameterForm(
                entry.type(), model.choices(), (key, value) -> model.edit(entry, key, value))
            .compact();
    sliders.setAlignment(Pos.CENTER_LEFT);
    sliders.setMinWidth(0);
    sliders.setPrefWidth(0);
    Controls.follow(entry.settings(), sliders::show);
    HBox.setHgrow(sliders, Priority.ALWAYS);

    Button go =
        Controls.iconButton(
            Feather.CROSSHAIR,
            "Go to where " + name + " stops",
            "Show the iteration at which it stops",
            () -> entry.iteration().get().ifPresent(goTo));
    go.disableProperty().bind(entry.iteration().map(OptionalInt::isEmpty));
    Button useButton =
        Controls.button(
            "Use",
            "Stop the next runs with this terminator and these values",
            () -> use.accept(entry.settings().get()));
    useButton.setAccessibleText("Use " + name);
    useButton.disableProperty().bind(entry.usable().not());
    HBox buttons = Controls.row(go, useButton);
    buttons.setAlignment(Pos.CENTER_RIGHT);
    getChildren().addAll(mark, sliders, resultCells(entry), fixWidth(buttons, BUTTONS_WIDTH));
  }

  static <T extends Region> T fixWidth(T region, double width) {
    region.setMinWidth(width);
    region.setPrefWidth(width);
    region.setMaxWidth(width);
    return region;
  }

  private static Node resultCells(TrialEntry entry) {
    Label iteration = resultCell("stop-iteration", ITERATION_WIDTH);
    Label saved = resultCell("work-saved", SAVED_WIDTH);
    Label quality = resultCell("quality-lost", QUALITY_WIDTH);
    Tooltip time = Controls.tooltip("");
    saved.setTooltip(time);
    Controls.follow(
        entry.iteration(),
        at -> iteration.setText(at.isPresent() ? Integer.toString(at.getAsInt()) : ""));
    Controls.follow(
        entry.stop(),
        stop -> {
          saved.setText(stop.map(at -> Math.round(100 * at.workSaved()) + "%").orElse(""));
          quality.setText(stop.map(TrialRow::qualityText).orElse(""));
          time.setText(
              stop.map(at -> "Of the iterations; they took " + Formats.duration(at.secondsSaved()))
                  .orElse("The share of the iterations left undone"));
        });
    HBox numbers = new HBox(iteration, saved, quality);
    numbers.setAlignment(Pos.CENTER_RIGHT);

    Label message = Controls.note("");
    message.setWrapText(false);
    message.setTooltip(Controls.tooltip(""));
    Controls.follow(
        entry.message(),
        text -> {
          message.setText(shortened(text));
          message.getTooltip().setText(text);
          message.setVisible(!text.isEmpty());
          numbers.setVisible(text.isEmpty());
        });
    HBox problem =
        Controls.row(
            message,
            Controls.shownWhen(
                Dialogs.detailsLink(entry.trace()::get), entry.trace().isNotEmpty()));
    problem.setAlignment(Pos.CENTER_RIGHT);
    problem.setPickOnBounds(false);
    StackPane both = new StackPane(numbers, problem);
    both.setAlignment(Pos.CENTER_RIGHT);
    return fixWidth(both, ITERATION_WIDTH + SAVED_WIDTH + QUALITY_WIDTH);
  }

  private static Label resultCell(String styleClass, double width) {
    Label label = new Label();
    label.getStyleClass().add(styleClass);
    label.setAlignment(Pos.CENTER_RIGHT);
    return fixWidth(label, width);
  }

  private static String qualityText(TerminatorTrial.Stop stop) {
    String value = Formats.number(stop.quality(), 3);
    double lost = 100 * stop.qualityLoss();
    if (Double.isNaN(lost)) {
      return value;
    }
    return (lost == 0 ? "same" : Formats.number(lost, 2) + "%") + "  (" + value + ")";
  }

  /**
   * Shortens an error, as the row already names the terminator and the tooltip has the full text.
   */
  static String shortened(String message) {
    return message.replaceFirst("^the terminator \\S+ needs the ([^,]+),.*", "This run has no $1");
  }
}
