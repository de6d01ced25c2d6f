package orrery.ui.model.view;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import orrery.experiment.engine.MetricValue;
import orrery.graph.InputException;
import orrery.io.report.chart.ChartSeries;
import orrery.io.report.chart.ChartVariable;
import orrery.io.report.chart.TrialMark;
import orrery.io.report.plot.Plot;
import orrery.io.report.plot.RunChart;
import orrery.plugin.Catalog;
import orrery.plugin.Quantity;
import orrery.run.Run;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.common.Status;
import orrery.ui.model.metric.MetricSource;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.run.RunList;

/** The chart's lines: one quantity or metric over the iterations of each shown run. */
public final class ChartModel {

  private static final int INITIAL_METRIC_SAMPLES = 8;

  /**
   * One run's values at some of its iterations; NaN where it has none.
   *
   * @param series tells the lines of a variable with several apart; empty if it has only one
   */
  public record Line(RunEntry entry, String series, int[] iterations, double[] values) {}

  private record Result(
      ChartVariable variable,
      int samples,
      List<Line> lines,
      List<MetricValue> failures,
      boolean routed) {}

  private final RunList runs;
  private final ObservableValue<MetricSource> source;
  private final Status status;
  private final ObservableList<ChartVariable> variables = FXCollections.observableArrayList();
  private final ObjectProperty<ChartVariable> variable =
      new SimpleObjectProperty<>(ChartVariable.MOVES);
  private final BooleanProperty logarithmic = new SimpleBooleanProperty(true);
  private final ObjectProperty<List<Line>> lines = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty complete = new SimpleBooleanProperty(true);
  private final LatestTask<Result> task = new LatestTask<>(this::show, this::failed);
  private final ObjectProperty<TrialSettings> trial =
      new SimpleObjectProperty<>(TrialSettings.DEFAULT);
  private String lastProblem = "";
  private boolean routed;

  public ChartModel(RunList runs, ObservableValue<MetricSource> source, Status status) {
    this.runs = runs;
    this.source = source;
    this.status = status;
    Controls.follow(source, now -> listVariables(now.catalog()));
    source.addListener((observed, was, now) -> restart());
    runs.entries().addListener((Observable changed) -> request(INITIAL_METRIC_SAMPLES));
    runs.current().addListener((Observable changed) -> request(INITIAL_METRIC_SAMPLES));
    variable.addListener(
        (observed, was, now) -> {
          lines.set(List.of());
          if (!now.key().equals(was.key())) {
            logarithmic.set(now.suitsLogScale());
          }
          restart();
        });
  }

  private void restart() {
    task.cancel();
    lastProblem = "";
    request(INITIAL_METRIC_SAMPLES);
  }

  public ObservableList<ChartVariable> variables() {
    return variables;
  }

  public ObjectProperty<ChartVariable> variable() {
    return variable;
  }

  /** The settings of the terminator trial, whose marks the chart shows. */
  public ObjectProperty<TrialSettings> trial() {
    return trial;
  }

  public BooleanProperty logarithmic() {
    return logarithmic;
  }

  public ReadOnlyObjectProperty<List<Line>> lines() {
    return lines;
  }

  /** Whether the lines are final. A metric is sampled coarsely at first, then more finely. */
  public ReadOnlyBooleanProperty complete() {
    return complete;
  }

  /**
   * Notes what is shown now, and returns the work that makes a plot of it. That measures as finely
   * as the chart will in the end.
   *
   * @param marks those of the selected run
   */
  public Supplier<Plot> plot(boolean byFraction, List<TrialMark> marks) {
    ChartVariable wanted = variable.get();
    boolean log = logarithmic.get();
    MetricSource metrics = source.getValue();
    int samples = maxSamples();
    List<Supplier<RunChart.Curve>> curves = new ArrayList<>();
    for (RunEntry entry : runs.shown()) {
      Run run = entry.run();
      String title = entry.title();
      int colour = entry.colour().get();
      int last = entry.lastIteration().get();
      List<TrialMark> own = entry.equals(runs.current().get()) ? marks : List.of();
      curves.add(
          () ->
              new RunChart.Curve(
                  title,
                  colour,
                  ChartSeries.of(
                      wanted,
                      run,
                      last,
                      samples,
                      at -> metrics.measure(run, at, wanted.metric()).value()),
                  wanted.isSampled(run.graph(), metrics.catalog()),
                  own));
    }
    return () -> {
      RunChart chart =
          new RunChart(
              wanted,
              wanted.judgedBy(metrics.lengths(), metrics.catalog()),
              curves.stream().map(Supplier::get).toList(),
              log,
              byFraction);
      if (!chart.hasValues()) {
        throw new InputException(
            "Nothing was saved, as the chart has no values; choose another measure or run.");
      }
      return chart;
    };
  }

  private int maxSamples() {
    return ChartSeries.maxSamples(
        runs.shown().stream().mapToInt(it -> it.run().graph().nodeCount()).max().orElse(0));
  }

  private void listVariables(Catalog catalog) {
    List<ChartVariable> all = ChartVariable.all(catalog);
    if (routed) {
      all.set(all.indexOf(ChartVariable.MOVES), ChartVariable.ROUTES);
      all.remove(ChartVariable.of(Quantity.MEAN_DISPLACEMENT));
    }

    if (!all.contains(variable.get())) {
      variable.set(all.get(0));
    }
    if (!variables.equals(all)) {
      variables.setAll(all);
    }
  }

  private void request(int metricPoints) {
    ChartVariable wanted = variable.get();
    MetricSource metrics = source.getValue();
    List<MetricValue> failures = new ArrayList<>();
    List<Callable<List<Line>>> parts = new ArrayList<>();
    for (RunEntry entry : runs.shown()) {
      int last = entry.lastIteration().get();
      IntToDoubleFunction metric =
          at -> {
            MetricValue value = metrics.measure(entry.run(), at, wanted.metric());
            value.failure().ifPresent(failure -> failures.add(value));
            return value.value();
          };
      parts.add(
          () ->
              ChartSeries.of(wanted, entry.run(), last, metricPoints, metric).stream()
                  .map(ChartSeries::thinned)
                  .map(it -> new Line(entry, it.name(), it.iterations(), it.values()))
                  .toList());
    }
    RunEntry selected = runs.current().get();
    boolean wasRouted = routed;
    complete.set(false);
    task.request(
        () -> {
          List<Line> computed = new ArrayList<>();
          for (Callable<List<Line>> part : parts) {
            computed.addAll(part.call());
          }
          boolean isRouted = selected != null && isRouted(selected.run(), wasRouted);
          return new Result(wanted, metricPoints, computed, failures, isRouted);
        });
  }

  /** A run that has only its start does not yet show what it will be. */
  private static boolean isRouted(Run run, boolean otherwise) {
    int last = run.lastIteration();
    return (last >= 0 && run.layout(last).routing().isPresent()) || (last <= 0 && otherwise);
  }

  private void show(Result computed) {
    lines.set(computed.lines());
    if (computed.routed() != routed) {
      routed = computed.routed();
      listVariables(source.getValue().catalog());
    }
    computed.failures().stream()
        .findFirst()
        .ifPresent(failed -> report(failed.failure().orElseThrow().message(), failed.trace()));
    boolean coarse = computed.variable().quantity() == null && computed.samples() < maxSamples();
    if (task.isIdle() && coarse) {
      request(computed.samples() * 4);
    }
    complete.set(task.isIdle());
  }

  /** While a newer chart is pending, the cause is a run that was closed meanwhile. */
  private void failed(Throwable failure) {
    lines.set(List.of());
    complete.set(task.isIdle());
    if (task.isIdle()) {
      status.showFailure("The chart cannot be drawn: " + Formats.problem(failure), failure);
    }
  }

  /** Once, not at each refinement. */
  private void report(String problem, String trace) {
    if (!problem.equals(lastProblem)) {
      lastProblem = problem;
      status.showProblem("The chart lacks values: " + problem, trace);
    }
  }
}
