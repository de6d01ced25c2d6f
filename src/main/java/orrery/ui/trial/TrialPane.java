package orrery.ui.trial;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import orrery.io.report.chart.TrialMark;
import orrery.plugin.Settings;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.ui.common.Controls;
import orrery.ui.common.Status;
import orrery.ui.common.Theme;
import orrery.ui.model.metric.MetricSource;
import orrery.ui.model.view.TrialSettings;
import orrery.ui.report.ReportMenu;

/** Lists where each terminator would have stopped a recorded run, following its sliders live. */
public final class TrialPane extends VBox {
  private static final double HEIGHT = 170;

  private final TrialModel model;

  /**
   * Takes the recorded run, whose value may be null, and the buttons' actions.
   *
   * @param waiting whether there is no run only because it has not ended yet
   * @param goTo shows an iteration
   * @param use makes these settings the terminator of the next runs
   * @param record starts a run with this recipe, which continues beyond the recorded run's end
   */
  public TrialPane(
      ObservableValue<? extends @Nullable Run> run,
      ObservableValue<Boolean> waiting,
      ObservableValue<MetricSource> metrics,
      ObjectProperty<TrialSettings> settings,
      Status status,
      IntConsumer goTo,
      Consumer<Settings> use,
      Consumer<Recipe> record) {
    model = new TrialModel(run, waiting, metrics, settings);
    getStyleClass().add("trial");
    getStylesheets().add(Theme.resource("/orrery/ui/trial/trial.css"));
    setPrefHeight(HEIGHT);
    setMaxHeight(HEIGHT);
    TrialList list = new TrialList();
    Runnable fill =
        () ->
            list.setRows(
                model.entries().stream()
                    .map(entry -> new TrialRow(entry, model, goTo, use))
                    .toList());
    model.entries().addListener((InvalidationListener) changed -> fill.run());
    // A terminator's parameters may name the graph's nodes and attributes.
    run.map(Run::graph).addListener((graph, was, now) -> fill.run());
    fill.run();

    Label caveat = Controls.note("");
    caveat.textProperty().bind(model.caveat());
    caveat.setMaxWidth(Double.MAX_VALUE);
    caveat.setAlignment(Pos.CENTER_RIGHT);
    caveat.setPadding(new Insets(2, 16, 2, 16));
    ReportMenu copy = ReportMenu.ofSmallTable("the trial", status, () -> TrialTable.of(model));
    copy.on(this);
    getChildren()
        .addAll(
            header(record, copy.button()),
            Controls.shownWhen(caveat, model.caveat().isNotEmpty()),
            list);
  }

  /** The marks for the timeline: one for each ticked terminator that stops within the run. */
  public ObservableList<TrialMark> marks() {
    return model.marks();
  }

  private Node header(Consumer<Recipe> record, Node copy) {
    Label status = Controls.note("");
    status.setWrapText(false);
    status.setId("trial-status");
    status.textProperty().bind(model.status());
    Button longer =
        Controls.button(
            "Record longer",
            "Repeat this run without a terminator to twice its length, to try stricter values",
            () -> record.accept(model.longerRecipe()));
    longer.disableProperty().bind(model.ready().not());
    ComboBox<String> metric =
        Controls.comboBox(
            "Quality metric",
            "The metric that judges the layout at each stop against the last one",
            model.metrics(),
            model::metricName);
    metric.valueProperty().bindBidirectional(model.metric());
    metric.setMinWidth(110);
    metric.setMaxWidth(200);
    HBox columns =
        new HBox(
            column("Stops at", TrialRow.ITERATION_WIDTH),
            column("Work saved", TrialRow.SAVED_WIDTH),
            column("Quality given up", TrialRow.QUALITY_WIDTH));
    columns.setAlignment(Pos.CENTER_RIGHT);
    HBox header =
        new HBox(
            status,
            longer,
            Controls.spacer(),
            TrialRow.fixWidth(Controls.note("Quality by"), 62),
            metric,
            columns,
            TrialRow.fixWidth(Controls.row(Controls.spacer(), copy), TrialRow.BUTTONS_WIDTH));
    header.getStyleClass().add("trial-header");
    return header;
  }

  private static Label column(String title, double width) {
    Label label = Controls.note(title);
    label.getStyleClass().add("column-title");
    label.setAlignment(Pos.CENTER_RIGHT);
    return TrialRow.fixWidth(label, width);
  }
}
