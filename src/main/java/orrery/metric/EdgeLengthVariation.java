package orrery.metric;

import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.plugin.Metric;
import orrery.plugin.Plugin;

/** The coefficient of variation of the links' straight-line lengths. */
@Plugin(
    id = "edge-length-cv",
    name = "Edge length variation",
    description =
        "The standard deviation of the edges' lengths over their mean: 0 if all are equal.",
    order = 3)
public final class EdgeLengthVariation implements Metric {
  @Override
  public double measure(Graph graph, Layout layout) {
    double[] lengths = new double[graph.linkCount()];
    double sum = 0;
    for (int link = 0; link < lengths.length; link++) {
      int edge = graph.edgeOfLink(link);
      lengths[link] = layout.distance(graph.source(edge), graph.target(edge));
      sum += lengths[link];
    }
    double mean = sum / lengths.length;
    double squares = 0;
    for (double length : lengths) {
      squares += (length - mean) * (length - mean);
    }
    return Math.sqrt(squares / lengths.length) / mean;
  }
}
