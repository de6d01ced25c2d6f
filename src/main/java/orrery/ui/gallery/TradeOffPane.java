package orrery.ui.gallery;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import orrery.experiment.metric.Measure;
import orrery.experiment.rank.Ranking;
import orrery.graph.InputException;
import orrery.io.report.plot.TradeOffPlot;
import orrery.plugin.Catalog;
import orrery.ui.common.Controls;
import orrery.ui.common.Status;
import orrery.ui.report.FigureView;
import orrery.ui.report.ReportMenu;

/** The plot of any two measures of the ranked entrants. */
final class TradeOffPane extends VBox {
  private static final double MIN_SIDE = 150;

  private final ObservableValue<Catalog> catalog;
  private final ObservableList<Measure> measures = FXCollections.observableArrayList();
  private final ComboBox<Measure> across =
      Controls.comboBox("Across", "The measure on the horizontal axis", measures, Measure::name);
  private final ComboBox<Measure> up =
      Controls.comboBox("Up", "The measure on the vertical axis", measures, Measure::name);
  private final Pane plot = new Pane();
  private Optional<Ranking> ranking = Optional.empty();

  TradeOffPane(ObservableValue<Catalog> catalog, Status status) {
    this.catalog = catalog;
    getStyleClass().add("trade-offs");
    plot.setMinSize(0, 0);
    plot.setPrefSize(0, 0);
    setVgrow(plot, Priority.ALWAYS);
    Label against = Controls.label("against");
    against.setMinWidth(USE_PREF_SIZE);
    HBox axes = Controls.row(up, against, across);
    axes.setMaxWidth(520);
    HBox.setHgrow(axes, Priority.ALWAYS);
    ReportMenu save =
        ReportMenu.ofPlot(
            "the trade-offs",
            status,
            () -> {
              Optional<TradeOffPlot> now = shown();
              return () ->
                  now.orElseThrow(
                      () -> new InputException("Nothing was saved, as no method is ranked yet."));
            });
    getChildren()
        .addAll(Controls.row(axes, save.button()), save.on(plot), Controls.note(TradeOffPlot.KEY));
    Stream.of(across.valueProperty(), up.valueProperty(), plot.layoutBoundsProperty())
        .forEach(input -> input.addListener((observed, was, now) -> draw()));
  }

  void show(Optional<Ranking> now) {
    ranking = now;
    List<Measure> known =
        now.filter(it -> !it.places().isEmpty())
            .map(it -> TradeOffPlot.measuresOf(it, catalog.getValue()))
            .orElse(measures);
    if (!known.equals(measures)) {
      List<Measure> usual = TradeOffPlot.usualAxes(known);
      Measure x = kept(across.getValue(), known).orElse(usual.get(0));
      Measure y = kept(up.getValue(), known).orElse(usual.get(1));
      measures.setAll(known);
      across.setValue(x);
      up.setValue(y);
    }
    draw();
  }

  private static Optional<Measure> kept(@Nullable Measure chosen, List<Measure> known) {
    return known.stream().filter(it -> chosen != null && it.id().equals(chosen.id())).findFirst();
  }

  private Optional<TradeOffPlot> shown() {
    return ranking
        .filter(it -> !it.places().isEmpty() && across.getValue() != null && up.getValue() != null)
        .map(it -> new TradeOffPlot(it, across.getValue(), up.getValue()));
  }

  private void draw() {
    plot.getChildren().clear();
    if (Math.min(plot.getWidth(), plot.getHeight()) > MIN_SIDE) {
      shown()
          .ifPresent(
              it ->
                  plot.getChildren()
                      .add(new FigureView(it.figure(plot.getWidth(), plot.getHeight()))));
    }
  }
}
