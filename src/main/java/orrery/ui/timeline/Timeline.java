package orrery.ui.timeline;

import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import orrery.io.report.chart.ChartVariable;
import orrery.ui.action.ReplayActions;
import orrery.ui.common.Action;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.Playhead;
import orrery.ui.report.ReportMenu;

/** The bottom panel: playback buttons, the slider over all iterations, and the chart. */
public final class Timeline extends VBox {
  /** How far the slider's track ends lie inside the control: half its thumb. */
  private static final double THUMB_RADIUS = 6;

  private final Workbench workbench;
  private boolean updatingSlider;

  public Timeline(Workbench workbench, ReplayActions actions) {
    this.workbench = workbench;
    getStyleClass().addAll("panel", "timeline");
    Chart chart = new Chart(workbench);
    Slider slider = slider();
    VBox.setMargin(
        slider,
        new Insets(0, Chart.RIGHT_MARGIN - THUMB_RADIUS, 0, Chart.LEFT_MARGIN - THUMB_RADIUS));
    ReportMenu save = ReportMenu.ofPlot("the chart", workbench.status(), chart::plot);
    Node bar = bar(actions, save.button());
    // Hidden until there is a run to replay. They keep their room, so that the view does not jump.
    bar.visibleProperty()
        .bind(Bindings.isNotEmpty(workbench.runs().entries()).or(workbench.panes().trial()));
    slider.visibleProperty().bind(bar.visibleProperty());
    getChildren().addAll(bar, slider, save.on(chart), new TrialDock(workbench, chart));
    attachPlaybackTimer(workbench.playhead());
  }

  private Node bar(ReplayActions actions, Node save) {
    Playhead playhead = workbench.playhead();
    ButtonBase playBack = playButton(actions.playBack, -1);
    ButtonBase play = playButton(actions.play, 1);
    ComboBox<Double> speed =
        Controls.comboBox(
            "Replay speed",
            "How fast the replay plays",
            FXCollections.observableArrayList(Playhead.SPEEDS),
            times -> Formats.number(times, 2) + "×");
    speed.valueProperty().bindBidirectional(playhead.speed());
    speed.setPrefWidth(78);
    speed.setMaxWidth(78);
    Label position = new Label();
    position.setId("position");
    position
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::positionText, playhead.position(), playhead.length(), playhead.pairing()));
    HBox.setMargin(position, new Insets(0, 0, 0, 8));

    ComboBox<ChartVariable> variable =
        Controls.comboBox(
            "Chart",
            "What the chart shows over the iterations",
            workbench.chart().variables(),
            ChartVariable::name);
    Controls.bindValue(workbench.chart().variable(), variable);
    variable.setPrefWidth(180);
    variable.setMaxWidth(180);
    CheckBox logarithmic =
        Controls.checkBox("Log", "A logarithmic axis", workbench.chart().logarithmic());
    logarithmic.setMinWidth(USE_PREF_SIZE);
    HBox.setMargin(logarithmic, new Insets(0, 4, 0, 6));
    HBox bar =
        new HBox(
            2,
            actions.first.toolButton(),
            actions.back.toolButton(),
            playBack,
            play,
            actions.forward.toolButton(),
            actions.last.toolButton(),
            speed,
            position,
            Controls.shownWhen(actions.byFraction.toolButton(), workbench.overlay().active()),
            Controls.spacer(),
            variable,
            logarithmic,
            Controls.shownWhen(save, playhead.length().greaterThan(0)),
            actions.trial.button());
    bar.setAlignment(Pos.CENTER_LEFT);
    bar.getStyleClass().add("transport");
    return bar;
  }

  private ButtonBase playButton(Action action, int sign) {
    ButtonBase button = action.toolButton();
    Controls.follow(
        workbench.playhead().direction(),
        direction -> {
          button.setGraphic(
              new FontIcon(direction.intValue() == sign ? Feather.PAUSE : Feather.PLAY));
          button.getGraphic().setScaleX(sign);
        });
    return button;
  }

  private String positionText() {
    int position = workbench.playhead().position().get();
    int length = workbench.playhead().length().get();
    return workbench.playhead().pairing().get() == Playhead.Pairing.FRACTION && length > 0
        ? Math.round(100.0 * position / length) + "% of each run"
        : "iteration " + position + " / " + length;
  }

  private Slider slider() {
    Playhead playhead = workbench.playhead();
    Slider slider =
        Controls.described(
            new Slider(), "Iteration", "Drag, or use the arrow keys, to show any iteration");
    slider.setBlockIncrement(1);
    slider.disableProperty().bind(playhead.length().isEqualTo(0));
    Consumer<Number> show =
        changed -> {
          updatingSlider = true;
          slider.setMax(Math.max(1, playhead.length().get()));
          slider.setValue(playhead.position().get());
          updatingSlider = false;
        };
    Controls.follow(playhead.length(), show);
    Controls.follow(playhead.position(), show);
    slider
        .valueProperty()
        .addListener(
            (observed, was, now) -> {
              if (!updatingSlider) {
                playhead.seek((int) Math.round(now.doubleValue()));
              }
            });
    return slider;
  }

  /** The timer runs only while playing, so that an idle window costs nothing. */
  private static void attachPlaybackTimer(Playhead playhead) {
    long[] previous = {0};
    AnimationTimer timer =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            playhead.tick(previous[0] == 0 ? 0 : (now - previous[0]) / 1e9);
            previous[0] = now;
          }
        };
    Controls.follow(
        playhead.direction(),
        direction -> {
          timer.stop();
          previous[0] = 0;
          if (direction.intValue() != 0) {
            timer.start();
          }
        });
  }
}
