package orrery.ui.model.metric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import orrery.experiment.Experiment;
import orrery.experiment.metric.MetricSelection;
import orrery.experiment.verdict.LayoutMarks;
import orrery.io.report.MarkText;
import orrery.io.report.table.ReportTable;
import orrery.plugin.Catalog;
import orrery.plugin.Metric;
import orrery.plugin.PluginType;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.common.Status;
import orrery.ui.model.run.Playhead;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.run.RunList;

/** The shown runs' metrics at the shown iteration, side by side. */
public final class MetricTable {
  /**
   * Larger graphs are measured only once the shown runs end, so as not to take cores from a run.
   */
  private static final int MAX_LIVE_NODES = 2000;

  /**
   * The runs, and a row for each metric that applies to one of them.
   *
   * @param differences for each run after the first, what sets it apart from the first
   */
  public record Table(List<RunEntry> runs, List<MetricRow> rows, List<List<String>> differences) {
    /** Where each run is best, and what ties; empty with nothing to compare. */
    public String verdict() {
      return MarkText.headline(
          runs.stream().map(run -> "Run " + run.number()).toList(),
          marks(),
          Experiment.DEFAULT_MARGIN);
    }

    /** A row for each metric, and a column for each run. */
    public ReportTable toReport() {
      List<String> titles = new ArrayList<>(List.of("Metric"));
      runs.forEach(run -> titles.add(run.title()));
      List<List<ReportTable.Cell>> cells =
          rows.stream()
              .map(
                  row ->
                      Stream.concat(
                              Stream.of(ReportTable.text(row.name())),
                              IntStream.range(0, runs.size()).mapToObj(row::cell))
                          .toList())
              .toList();
      return new ReportTable(ReportTable.headings(1, titles), cells);
    }

    /** Which metrics get no mark, and why. */
    public List<String> caveats() {
      return MarkText.caveats(marks());
    }

    private List<LayoutMarks> marks() {
      return rows.stream().flatMap(row -> row.marks().stream()).toList();
    }
  }

  /** The rows by id are those measured so far. */
  private record Measured(
      ShownLayouts layouts,
      List<PluginType<Metric>> metrics,
      Map<String, MetricRow> rows,
      List<List<String>> differences) {}

  private final RunList runs;
  private final Playhead playhead;
  private final ObservableValue<MetricSource> source;
  private final Status status;
  private final BooleanProperty allMetrics = new SimpleBooleanProperty();
  private final BooleanProperty stale = new SimpleBooleanProperty();
  private final ObjectProperty<Table> table =
      new SimpleObjectProperty<>(new Table(List.of(), List.of(), List.of()));
  private final LatestTask<Measured> task = new LatestTask<>(this::show, this::failed);

  /** Each of a user's metrics has a task of its own, so that a slow one delays only its own row. */
  private final Map<String, LatestTask<Measured>> userTasks = new HashMap<>();

  private final PauseTransition debounce = new PauseTransition(Duration.millis(300));
  private @Nullable Measured latest;

  public MetricTable(
      RunList runs, Playhead playhead, ObservableValue<MetricSource> source, Status status) {
    this.runs = runs;
    this.playhead = playhead;
    this.source = source;
    this.status = status;
    debounce.setOnFinished(event -> task.request(tableTask()));
    runs.entries().addListener((Observable changed) -> update());
    source.addListener((observed, was, now) -> cancel());
    for (ObservableValue<?> input :
        List.<ObservableValue<?>>of(playhead.position(), playhead.pairing(), source, allMetrics)) {
      input.addListener((observed, was, now) -> update());
    }
  }

  public ReadOnlyObjectProperty<Table> table() {
    return table;
  }

  public BooleanProperty allMetrics() {
    return allMetrics;
  }

  /** Whether the table lags behind the view, because measuring a large graph has been put off. */
  public ReadOnlyBooleanProperty stale() {
    return stale;
  }

  private void update() {
    List<RunEntry> shown = runs.shown();
    if (shown.stream().allMatch(entry -> entry.run().graph().nodeCount() <= MAX_LIVE_NODES)) {
      task.request(tableTask());
      return;
    }
    stale.set(true);
    cancel();
    if (!table.get().runs().equals(shown)) {
      table.set(new Table(shown, List.of(), List.of()));
    }
    if (shown.stream().allMatch(entry -> entry.finished().get())) {
      debounce.playFromStart();
    }
  }

  private void cancel() {
    debounce.stop();
    task.cancel();
    userTasks.values().forEach(LatestTask::cancel);
  }

  private Callable<Measured> tableTask() {
    List<RunEntry> entries = runs.shown();
    ShownLayouts layouts =
        new ShownLayouts(
            entries, entries.stream().map(playhead::iterationOf).toList(), source.getValue());
    boolean all = allMetrics.get();
    return () -> {
      Catalog catalog = layouts.source().catalog();
      List<PluginType<Metric>> metrics =
          entries.isEmpty()
              ? List.of()
              : all ? catalog.metrics() : MetricSelection.main(catalog, layouts.areRouted());
      return new Measured(
          layouts,
          metrics,
          layouts.measure(metrics.stream().filter(PluginType::isBuiltIn).toList()),
          layouts.differences());
    };
  }

  private void show(Measured measured) {
    latest = measured;
    publish(measured);
    stale.set(false);
    ShownLayouts layouts = measured.layouts();
    for (PluginType<Metric> type : measured.metrics()) {
      if (!type.isBuiltIn()) {
        userTasks
            .computeIfAbsent(
                type.id(),
                id -> new LatestTask<>(this::addRows, failure -> userMetricFailed(id, failure)))
            .request(
                () ->
                    new Measured(
                        layouts, List.of(type), layouts.measure(List.of(type)), List.of()));
      }
    }
  }

  private void addRows(Measured more) {
    if (latest != null && latest.layouts().equals(more.layouts())) {
      latest.rows().putAll(more.rows());
      publish(latest);
    }
  }

  private void publish(Measured measured) {
    List<MetricRow> rows =
        measured.metrics().stream()
            .map(type -> measured.rows().getOrDefault(type.id(), MetricRow.pending(type)))
            .filter(MetricRow::applies)
            .toList();
    table.set(new Table(measured.layouts().entries(), rows, measured.differences()));
  }

  /** While a newer table is pending, the cause is a run that was closed meanwhile. */
  private void failed(Throwable failure) {
    if (task.isIdle()) {
      latest = null;
      table.set(new Table(runs.shown(), List.of(), List.of()));
      stale.set(false);
      status.showFailure("The metrics cannot be measured: " + Formats.problem(failure), failure);
    }
  }

  private void userMetricFailed(String id, Throwable failure) {
    if (task.isIdle() && Objects.requireNonNull(userTasks.get(id)).isIdle()) {
      status.showFailure(
          "The metric " + id + " cannot be measured: " + Formats.problem(failure), failure);
    }
  }
}
