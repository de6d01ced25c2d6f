package orrery.benchmark;

import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.metric.Neighbourhood;
import orrery.metric.Stress;

/** One program's layout of one graph: what it cost, and how good it is. */
record Trial(Cost cost, double stress, double neighbourhood) {
  static final Trial NONE = new Trial(Cost.UNKNOWN, Double.NaN, Double.NaN);

  static Trial of(Cost cost, Graph graph, Layout layout) {
    return new Trial(
        cost, new Stress().measure(graph, layout), new Neighbourhood().measure(graph, layout));
  }
}
