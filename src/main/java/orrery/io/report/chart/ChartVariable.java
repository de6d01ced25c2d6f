package orrery.io.report.chart;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.io.saved.run.EnumText;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.Quantity;

/**
 * What a chart shows over the iterations: a recorded quantity, the metric with this id, or {@link
 * #ROUTES}.
 */
public record ChartVariable(String name, @Nullable Quantity quantity, String metric) {
  public static final ChartVariable MOVES = of(Quantity.MAX_DISPLACEMENT);

  /** The totals of a routed drawing. */
  public static final ChartVariable ROUTES = new ChartVariable("Edges, bends, length", null, "");

  public static ChartVariable of(Quantity quantity) {
    String label = quantity.label();
    return new ChartVariable(
        Character.toUpperCase(label.charAt(0)) + label.substring(1), quantity, "");
  }

  /** The quantities but the time, and then the metrics. */
  public static List<ChartVariable> all(Catalog catalog) {
    List<ChartVariable> all = new ArrayList<>();
    EnumSet.complementOf(EnumSet.of(Quantity.SECONDS)).forEach(quantity -> all.add(of(quantity)));
    catalog.metrics().forEach(type -> all.add(new ChartVariable(type.name(), null, type.id())));
    return all;
  }

  /** Its name on the command line. */
  public String id() {
    if (quantity != null) {
      return quantity.label().replace(' ', '-');
    }
    return metric.isEmpty() ? "routes" : metric;
  }

  /**
   * Its name in a workspace. The routes have that of the moves, as the runs decide between them.
   */
  public String key() {
    if (equals(ROUTES)) {
      return MOVES.key();
    }
    return quantity == null ? "metric:" + metric : EnumText.of(quantity);
  }

  /** Whether its axis is logarithmic unless the user says otherwise. */
  public boolean suitsLogScale() {
    return metric.isEmpty() && quantity != Quantity.ENERGY;
  }

  /** Whether its values on this graph are estimated from a sample. */
  public boolean isSampled(Graph graph, Catalog catalog) {
    return !metric.isEmpty() && catalog.metrics().require(metric).create().isSampled(graph);
  }

  /** The attribute with the edge lengths, if its values depend on one; otherwise empty. */
  public String judgedBy(EdgeAttribute lengths, Catalog catalog) {
    return !metric.isEmpty() && catalog.metrics().require(metric).create().usesLengths()
        ? lengths.name()
        : "";
  }
}
