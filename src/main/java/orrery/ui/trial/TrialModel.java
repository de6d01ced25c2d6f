package orrery.ui.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import orrery.experiment.verdict.TerminatorTrial;
import orrery.graph.Graph;
import orrery.io.report.chart.TrialMark;
import orrery.plugin.Catalog;
import orrery.plugin.PluginType;
import orrery.plugin.Terminator;
import orrery.run.Change;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.Slot;
import orrery.ui.common.Formats;
import orrery.ui.common.ParameterChoices;
import orrery.ui.model.metric.MetricSource;
import orrery.ui.model.view.TrialSettings;

/** Evaluates every terminator of the catalog on the current recorded run. */
final class TrialModel {
  private final ObservableValue<? extends @Nullable Run> run;
  private final ObservableValue<MetricSource> source;
  private final ObservableValue<Boolean> waiting;
  private final ObjectProperty<TrialSettings> saved;
  private final ObservableValue<Catalog> catalog;
  private final ReadOnlyStringWrapper caveat = new ReadOnlyStringWrapper("");
  private final ObservableList<TrialEntry> entries = FXCollections.observableArrayList();
  private final ObservableList<TrialMark> marks = FXCollections.observableArrayList();
  private final ObservableList<String> metrics = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable String> metric = new SimpleObjectProperty<>();
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper ready = new ReadOnlyBooleanWrapper();
  private @Nullable TerminatorTrial trial;
  private boolean listingMetrics;

  TrialModel(
      ObservableValue<? extends @Nullable Run> run,
      ObservableValue<Boolean> waiting,
      ObservableValue<MetricSource> source,
      ObjectProperty<TrialSettings> saved) {
    this.run = run;
    this.waiting = waiting;
    this.saved = saved;
    this.source = source;
    catalog = source.map(MetricSource::catalog);
    rebuild();
    source.addListener((value, was, now) -> rebuild());
    run.addListener((value, was, now) -> changeRun());
    waiting.addListener((value, was, now) -> updateStatus());
    saved.addListener((value, was, now) -> applySaved());
    metric.addListener(
        (value, was, now) -> {
          if (now != null && !listingMetrics && !now.equals(savedMetric())) {
            saved.set(saved.get().withMetric(now));
          }
          // A new trial, as a slow metric may still hold the old one.
          changeRun();
        });
  }

  void edit(TrialEntry entry, String key, String value) {
    saved.set(saved.get().withValue(entry.type().id(), key, value));
  }

  ObservableList<TrialEntry> entries() {
    return entries;
  }

  ObservableList<TrialMark> marks() {
    return marks;
  }

  /** The ids of the metrics that can judge quality. */
  ObservableList<String> metrics() {
    return metrics;
  }

  ObjectProperty<@Nullable String> metric() {
    return metric;
  }

  ReadOnlyStringProperty status() {
    return status.getReadOnlyProperty();
  }

  /** Why the metric tells no loss of quality; otherwise empty. */
  ReadOnlyStringProperty caveat() {
    return caveat.getReadOnlyProperty();
  }

  /** Whether there is a recording to try them on. */
  ReadOnlyBooleanProperty ready() {
    return ready.getReadOnlyProperty();
  }

  String metricName(String id) {
    return catalog.getValue().metrics().find(id).map(PluginType::name).orElse(id);
  }

  ParameterChoices choices() {
    Run current = run.getValue();
    return new ParameterChoices(
        current == null ? Graph.builder().build() : current.graph(), catalog.getValue());
  }

  /** The run's recipe without terminators, limited to twice the run's length. */
  Recipe longerRecipe() {
    Run current = Objects.requireNonNull(run.getValue());
    List<Change> changes = new ArrayList<>(current.recipe().changes());
    changes.removeIf(
        change ->
            change instanceof Change.SetValue set && set.slot().role() == Slot.Role.TERMINATOR);
    return current
        .recipe()
        .withChanges(changes)
        .withTerminators()
        .withIterationLimit(2 * current.lastIteration());
  }

  /** Evaluates every terminator again, after the run or the metric has changed. */
  private void reevaluate() {
    Run current = run.getValue();
    ready.set(current != null && current.lastIteration() > 0);
    updateStatus();
    String chosen = metric.get();
    Optional<String> obstacle =
        trial == null || chosen == null || catalog.getValue().metrics().find(chosen).isEmpty()
            ? Optional.empty()
            : trial.obstacle(chosen, source.getValue().lengths());
    caveat.set(obstacle.map(reason -> "No loss of quality is given: " + reason + ".").orElse(""));
    for (TrialEntry entry : entries) {
      entry.setTrial(ready.get() && chosen != null ? trial : null, chosen == null ? "" : chosen);
    }
  }

  private void updateStatus() {
    Run current = run.getValue();
    if (current != null) {
      status.set(Formats.count(current.lastIteration(), "iteration"));
    } else {
      status.set(waiting.getValue() ? "Waiting for the run to end" : "No run to try");
    }
  }

  private void applySaved() {
    TrialSettings now = saved.get();
    for (TrialEntry entry : entries) {
      entry.setSettings(now.settingsOf(entry.type()));
      entry.marked().set(!now.unmarked().contains(entry.type().id()));
    }
    metric.set(savedMetric());
  }

  private String savedMetric() {
    return metrics.contains(saved.get().metric()) ? saved.get().metric() : metrics.get(0);
  }

  private void changeRun() {
    Run current = run.getValue();
    trial = current == null ? null : new TerminatorTrial(current, catalog.getValue());
    reevaluate();
  }

  /** Makes an entry for each terminator in the catalog. */
  private void rebuild() {
    List<TrialEntry> rebuilt = new ArrayList<>();
    for (PluginType<Terminator> type : catalog.getValue().terminators()) {
      TrialEntry entry = new TrialEntry(type, saved.get().settingsOf(type), source::getValue);
      entry.marked().set(!saved.get().unmarked().contains(type.id()));
      entry
          .marked()
          .addListener(
              (value, was, now) -> {
                saved.set(saved.get().withMark(type.id(), now));
                updateMarks();
              });
      entry.iteration().addListener((value, was, now) -> updateMarks());
      rebuilt.add(entry);
    }
    entries.forEach(entry -> entry.setTrial(null, ""));
    entries.setAll(rebuilt);
    // Replacing the items moves the selection, which is no choice of the user's.
    listingMetrics = true;
    metrics.setAll(catalog.getValue().metrics().stream().map(PluginType::id).toList());
    metric.set(savedMetric());
    listingMetrics = false;
    changeRun();
  }

  private void updateMarks() {
    List<TrialMark> now = new ArrayList<>();
    for (TrialEntry entry : entries) {
      if (entry.marked().get()) {
        entry.iteration().get().ifPresent(at -> now.add(new TrialMark(entry.type().name(), at)));
      }
    }
    marks.setAll(now);
  }
}
