package orrery.ui.model.metric;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import orrery.experiment.engine.EngineSettings;
import orrery.experiment.engine.MetricValue;
import orrery.experiment.engine.ResourceLimit;
import orrery.experiment.engine.Worker;
import orrery.experiment.metric.EdgeLengths;
import orrery.experiment.metric.Scores;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.io.Traces;
import orrery.io.page.PageScoring;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.Metric;
import orrery.plugin.PluginType;
import orrery.plugin.RefusalException;
import orrery.run.Outcome;
import orrery.run.Run;
import orrery.ui.common.BackgroundTasks;
import orrery.ui.common.Formats;

/**
 * Measures runs for the table, the chart and the trial, and caches the values. Each of a user's
 * metrics has a worker of its own with a time limit, so one that hangs holds up no other and keeps
 * no core. Use it on background threads.
 */
public final class MetricSource {
  private record Key(String metric, int iteration) {}

  /** Stands for every iteration of a run on which a metric has timed out. */
  private static final int ANY_ITERATION = -1;

  private final EngineSettings engine;
  private final EdgeAttribute lengths;
  private final Map<Run, Map<Key, MetricValue>> cache =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<String, Worker> workers = new HashMap<>();
  private final Set<String> printed = ConcurrentHashMap.newKeySet();
  private boolean closed;

  public MetricSource(EngineSettings engine, EdgeAttribute lengths) {
    this.engine = engine;
    this.lengths = lengths;
  }

  public Catalog catalog() {
    return engine.catalog();
  }

  public EdgeAttribute lengths() {
    return lengths;
  }

  public MetricValue measure(Run run, int iteration, String metric) {
    return measure(run, iteration, List.of(catalog().metrics().require(metric))).get(0);
  }

  /** A value for each metric. The built-in ones share their searches. */
  public List<MetricValue> measure(Run run, int iteration, List<PluginType<Metric>> metrics) {
    Map<Key, MetricValue> known = cache.computeIfAbsent(run, it -> new ConcurrentHashMap<>());
    Function<PluginType<Metric>, Optional<MetricValue>> lookUp =
        type ->
            Optional.ofNullable(
                known.getOrDefault(
                    new Key(type.id(), iteration), known.get(new Key(type.id(), ANY_ITERATION))));
    List<PluginType<Metric>> missing =
        metrics.stream().filter(type -> lookUp.apply(type).isEmpty()).toList();
    if (!missing.isEmpty()) {
      compute(run, iteration, missing, known);
    }
    return metrics.stream().map(type -> lookUp.apply(type).orElseThrow()).toList();
  }

  /** Measures the runs of a web page with all metrics. */
  public PageScoring scoring() {
    return new PageScoring(catalog(), lengths, this::scores);
  }

  private Scores scores(Run run, int iteration) {
    Scores scores = new Scores(new LinkedHashMap<>(), new HashSet<>(), new HashMap<>());
    List<PluginType<Metric>> metrics = catalog().metrics();
    List<MetricValue> values = measure(run, iteration, metrics);
    for (int at = 0; at < metrics.size(); at++) {
      String id = metrics.get(at).id();
      values
          .get(at)
          .failure()
          .ifPresent(it -> scores.failures().put(id, new InputException(it.message())));
      if (!Double.isNaN(values.get(at).value())) {
        scores.values().put(id, values.get(at).value());
        if (metrics.get(at).create().isSampled(run.graph())) {
          scores.sampled().add(id);
        }
      }
    }
    return scores;
  }

  synchronized void close() {
    closed = true;
    workers.values().forEach(Worker::close);
  }

  private void compute(
      Run run, int iteration, List<PluginType<Metric>> metrics, Map<Key, MetricValue> known) {
    Optional<MetricValue> refusal = refusalOfLengths(run.graph());
    EdgeAttribute usable = refusal.isPresent() ? EdgeAttribute.NONE : lengths;
    Layout layout = run.layout(iteration);
    Scores builtIn =
        Scores.of(
            run.graph(),
            layout,
            metrics.stream().filter(PluginType::isBuiltIn).toList(),
            usable,
            Runtime.getRuntime().availableProcessors(),
            (what, done) -> BackgroundTasks.throwIfCancelled());
    BackgroundTasks.throwIfCancelled();
    for (PluginType<Metric> type : metrics) {
      MetricValue value;
      if (refusal.isPresent() && type.create().usesLengths()) {
        value = refusal.get();
      } else if (type.isBuiltIn()) {
        value = MetricValue.of(type.id(), builtIn);
      } else {
        value = isolated(type.id(), run.graph(), layout, usable, known);
      }
      known.put(new Key(type.id(), iteration), value);
      if (printed.add(value.trace())) {
        Traces.print(value.trace());
      }
    }
  }

  private Optional<MetricValue> refusalOfLengths(Graph graph) {
    try {
      EdgeLengths.check(lengths, graph);
      return Optional.empty();
    } catch (RefusalException e) {
      return Optional.of(MetricValue.failed(Outcome.of(Outcome.Kind.FAILED, Formats.problem(e))));
    }
  }

  private MetricValue isolated(
      String metric,
      Graph graph,
      Layout layout,
      EdgeAttribute usable,
      Map<Key, MetricValue> known) {
    Worker worker = workerFor(metric);
    Key anyIteration = new Key(metric, ANY_ITERATION);
    synchronized (worker) {
      BackgroundTasks.throwIfCancelled();
      try {
        MetricValue value = known.get(anyIteration);
        value =
            value != null ? value : worker.measure(metric, graph, layout, usable, engine.timing());
        if (value.failure().flatMap(ResourceLimit::of).isPresent()) {
          known.put(anyIteration, value);
        }
        return value;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private synchronized Worker workerFor(String metric) {
    if (closed) {
      throw new CancellationException();
    }
    return workers.computeIfAbsent(metric, it -> engine.isolated().apply(engine));
  }
}
