package orrery.run;

import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.plugin.Catalog;
import orrery.plugin.Iteration;
import orrery.plugin.MetricChoice;
import orrery.plugin.Progress;

/** A view of a run up to one iteration, the same whether the run is live or replayed. */
final class RunProgress implements Progress {
  private final Run run;
  private final Catalog catalog;
  private final ToDoubleBiFunction<String, Integer> metricAt;
  private int latest;
  private int lastWarmUp;

  RunProgress(Run run, Catalog catalog, ToDoubleBiFunction<String, Integer> metricAt) {
    this.run = run;
    this.catalog = catalog;
    this.metricAt = metricAt;
  }

  void moveToNextIteration() {
    latest++;
    if (latest().isWarmingUp()) {
      lastWarmUp = latest;
    }
  }

  @Override
  public Graph graph() {
    return run.graph();
  }

  @Override
  public Iteration latest() {
    return run.iteration(latest);
  }

  @Override
  public Iteration iteration(int index) {
    return run.iteration(Objects.checkIndex(index, latest + 1));
  }

  @Override
  public int sinceWarmUp() {
    return latest - lastWarmUp;
  }

  @Override
  public Layout layout() {
    return run.layout(latest);
  }

  @Override
  public double measure(MetricChoice metric) {
    return metricAt.applyAsDouble(metric.id(), latest);
  }

  @Override
  public boolean higherIsBetter(MetricChoice metric) {
    return catalog.metrics().require(metric.id()).create().higherIsBetter();
  }
}
