package orrery.ui.model.metric;

import java.util.List;
import java.util.Optional;
import orrery.experiment.engine.MetricValue;
import orrery.experiment.verdict.LayoutMarks;
import orrery.io.report.table.ReportTable;
import orrery.plugin.Metric;
import orrery.plugin.PluginType;

/**
 * One metric's value for each shown run.
 *
 * @param values empty while they are being measured
 * @param sampled whether any is an estimate
 * @param marks empty if there is nothing to compare
 */
public record MetricRow(
    String name,
    String help,
    List<MetricValue> values,
    boolean sampled,
    Optional<LayoutMarks> marks) {
  static MetricRow pending(PluginType<Metric> type) {
    return new MetricRow(type.name(), "Being measured", List.of(), false, Optional.empty());
  }

  public boolean isBest(int run) {
    return marks.filter(it -> it.best().contains(run)).isPresent();
  }

  public ReportTable.Cell cell(int run) {
    if (values.isEmpty()) {
      return ReportTable.number(Double.NaN, "…");
    }
    MetricValue value = values.get(run);
    return value.failure().isPresent()
        ? ReportTable.text("failed")
        : ReportTable.number(value.value(), sampled, 3).bestIf(isBest(run));
  }

  public String text(int run) {
    return cell(run).text();
  }

  /** The first value that could not be measured. */
  public Optional<MetricValue> failure() {
    return values.stream().filter(value -> value.failure().isPresent()).findFirst();
  }

  /** False if the metric has no meaning for any of the runs. */
  boolean applies() {
    return values.isEmpty()
        || failure().isPresent()
        || values.stream().anyMatch(value -> !Double.isNaN(value.value()));
  }
}
