package orrery.ui.timeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import orrery.io.report.chart.MarkLabels;
import orrery.io.report.chart.TrialMark;
import orrery.io.report.plot.Plot;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.InputConventions;
import orrery.ui.common.Theme;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.Playhead;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.view.ChartModel;

/** A line for each shown run, with a cursor at the shown iteration. Dragging on it scrubs. */
final class Chart extends Region {
  /** The width left for the tick labels; the slider above is indented to match. */
  static final double LEFT_MARGIN = 58;

  static final double RIGHT_MARGIN = 16;
  private static final double LABEL_ROW = 14;
  private static final double LEADER_HEIGHT = 12;

  private final ObservableValue<Theme> theme = Theme.follower();
  private final Workbench workbench;
  private final Canvas canvas = new Canvas();
  private final Font font = Font.font(10.5);
  private final Map<String, Double> labelWidths = new HashMap<>();
  private List<TrialMark> marks = List.of();

  Chart(Workbench workbench) {
    this.workbench = workbench;
    getStyleClass().add("run-chart");
    setAccessibleText("Chart");
    canvas.setManaged(false);
    getChildren().add(canvas);
    ChartModel model = workbench.chart();
    Playhead playhead = workbench.playhead();
    for (ObservableValue<?> input :
        List.of(
            model.lines(),
            model.logarithmic(),
            model.complete(),
            playhead.position(),
            playhead.length(),
            playhead.pairing(),
            workbench.panes().trial(),
            theme)) {
      input.addListener((observed, was, now) -> requestLayout());
    }
    EventHandler<MouseEvent> scrub =
        event ->
            playhead.seek(
                (int)
                    Math.round(
                        (event.getX() - LEFT_MARGIN) / plotWidth() * playhead.length().get()));
    for (EventType<MouseEvent> type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED)) {
      addEventHandler(
          type,
          event -> {
            if (!InputConventions.current().isSecondary(event)) {
              scrub.handle(event);
            }
          });
    }
  }

  /** The work that makes a plot of what is shown now. */
  Supplier<Plot> plot() {
    return workbench
        .chart()
        .plot(workbench.playhead().pairing().get() == Playhead.Pairing.FRACTION, marks);
  }

  void showMarks(List<TrialMark> newMarks) {
    marks = newMarks.stream().sorted(Comparator.comparingInt(TrialMark::iteration)).toList();
    requestLayout();
  }

  /** Draws in the layout pass, so that several changes in one frame cause one repaint. */
  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, getWidth(), getHeight());
    graphics.setFont(font);
    graphics.setTextBaseline(VPos.CENTER);
    List<ChartModel.Line> lines = workbench.chart().lines().get();
    Optional<ChartScale> scale =
        ChartScale.around(
            lines.stream().flatMapToDouble(line -> Arrays.stream(line.values())),
            workbench.chart().logarithmic().get());
    if (scale.isEmpty()) {
      graphics.setFill(foreground(0.6));
      graphics.setTextAlign(TextAlignment.CENTER);
      graphics.fillText(placeholderText(lines), LEFT_MARGIN + plotWidth() / 2, getHeight() / 2);
    } else {
      drawAxis(graphics, scale.get());
      List<String> series = lines.stream().map(ChartModel.Line::series).distinct().toList();
      for (ChartModel.Line line : lines) {
        graphics.setLineDashes(dashes(series.indexOf(line.series())));
        drawLine(graphics, line, scale.get());
      }
      if (series.size() > 1) {
        drawKey(graphics, series);
      }
      graphics.setLineDashes();
    }
    if (!lines.isEmpty()) {
      drawMarks(graphics);
      graphics.setStroke(foreground(0.8));
      drawVerticalLine(graphics, xOf(workbench.playhead().position().get()));
    }
  }

  private String placeholderText(List<ChartModel.Line> lines) {
    String variable = workbench.chart().variable().get().name().toLowerCase(Locale.ROOT);
    if (workbench.runs().shown().isEmpty() || workbench.playhead().length().get() == 0) {
      return "Each run draws a line here. Drag along it to see any iteration.";
    }
    if (!workbench.chart().complete().get()) {
      return "Measuring…";
    }
    boolean anyValue =
        lines.stream().anyMatch(line -> Arrays.stream(line.values()).anyMatch(Double::isFinite));
    return anyValue
        ? "No value is above 0; turn the log axis off."
        : "The shown runs have no " + variable + " to chart.";
  }

  private void drawAxis(GraphicsContext graphics, ChartScale scale) {
    graphics.setLineWidth(1);
    graphics.setStroke(foreground(0.1));
    graphics.setFill(foreground(0.65));
    graphics.setTextAlign(TextAlignment.RIGHT);
    for (double tick : scale.ticks()) {
      double y = Math.floor(yOf(scale, tick)) + 0.5;
      graphics.strokeLine(LEFT_MARGIN, y, LEFT_MARGIN + plotWidth(), y);
      graphics.fillText(Formats.number(tick, 5), LEFT_MARGIN - 6, y, LEFT_MARGIN - 8);
    }
  }

  /** Colours tell the runs apart, so the series of one run are solid, dashed and dotted. */
  private static double[] dashes(int series) {
    return series == 0 ? new double[0] : new double[] {series == 1 ? 7 : 0.5, 5};
  }

  /** At the bottom right, which the totals of a drawing have left by then. */
  private void drawKey(GraphicsContext graphics, List<String> series) {
    graphics.setStroke(foreground(0.8));
    graphics.setFill(foreground(0.8));
    graphics.setLineWidth(1.3);
    graphics.setTextAlign(TextAlignment.LEFT);
    double y = getHeight() - LABEL_ROW;
    double x = LEFT_MARGIN + plotWidth();
    for (int index = series.size() - 1; index >= 0; index--) {
      x -= widthOf(series.get(index)) + 12;
      graphics.fillText(series.get(index), x, y);
      x -= 26;
      graphics.setLineDashes(dashes(index));
      graphics.strokeLine(x, y, x + 20, y);
    }
  }

  private void drawLine(GraphicsContext graphics, ChartModel.Line line, ChartScale scale) {
    Color colour = Controls.colour(line.entry().colour().get());
    graphics.setStroke(colour);
    graphics.setLineWidth(line.entry().equals(workbench.runs().current().get()) ? 1.8 : 1.3);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.beginPath();
    boolean connected = false;
    for (int at = 0; at < line.iterations().length; at++) {
      double x = xOf(line.entry(), line.iterations()[at]);
      double y = yOf(scale, line.values()[at]);
      if (connected && !Double.isNaN(y)) {
        graphics.lineTo(x, y);
      } else if (!Double.isNaN(y)) {
        graphics.moveTo(x, y);
      }
      connected = !Double.isNaN(y);
    }
    graphics.stroke();
    int at = Arrays.binarySearch(line.iterations(), workbench.playhead().iterationOf(line.entry()));
    if (at >= 0 && !Double.isNaN(scale.heightOf(line.values()[at]))) {
      graphics.setFill(colour);
      graphics.fillOval(
          xOf(line.entry(), line.iterations()[at]) - 3, yOf(scale, line.values()[at]) - 3, 6, 6);
    }
  }

  /** The labels have a row of their own above the plot, so that no line runs through one. */
  private void drawMarks(GraphicsContext graphics) {
    RunEntry entry = workbench.runs().current().get();
    if (entry == null) {
      return;
    }
    graphics.setTextAlign(TextAlignment.LEFT);
    graphics.setStroke(foreground(0.4));
    graphics.setFill(foreground(0.85));
    for (MarkLabels.Placed label :
        MarkLabels.place(
            marks.stream().map(TrialMark::name).toList(),
            marks.stream().map(mark -> Math.floor(xOf(entry, mark.iteration())) + 0.5).toList(),
            this::widthOf,
            getWidth())) {
      graphics.fillText(label.text(), label.left(), LABEL_ROW / 2);
      for (double x : label.marks()) {
        drawVerticalLine(graphics, x);
        graphics.strokeLine(label.footOf(x), LABEL_ROW, x, plotTop());
      }
    }
  }

  private double widthOf(String label) {
    return labelWidths.computeIfAbsent(
        label,
        unknown -> {
          Text text = new Text(label);
          text.setFont(font);
          return text.getLayoutBounds().getWidth();
        });
  }

  private double plotTop() {
    return workbench.panes().trial().get() ? LABEL_ROW + LEADER_HEIGHT : 0;
  }

  private void drawVerticalLine(GraphicsContext graphics, double x) {
    graphics.setLineWidth(1);
    graphics.strokeLine(Math.floor(x) + 0.5, plotTop(), Math.floor(x) + 0.5, getHeight() - 2);
  }

  private double plotWidth() {
    return Math.max(1, getWidth() - LEFT_MARGIN - RIGHT_MARGIN);
  }

  private double xOf(RunEntry entry, int iteration) {
    return xOf(workbench.playhead().positionOf(entry, iteration));
  }

  private double xOf(int position) {
    return LEFT_MARGIN + plotWidth() * position / Math.max(1, workbench.playhead().length().get());
  }

  private double yOf(ChartScale scale, double value) {
    return plotTop() + 4 + (getHeight() - plotTop() - 10) * (1 - scale.heightOf(value));
  }

  private static Color foreground(double opacity) {
    return Color.gray(Theme.isDark() ? 0.92 : 0.1, opacity);
  }
}
