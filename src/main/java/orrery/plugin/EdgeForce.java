package orrery.plugin;

import orrery.graph.Graph;
import orrery.graph.Layout;

/** A spring on each link, given as a law of its length. Repeated edges act once; loops do not. */
public interface EdgeForce extends Force {
  /** The pull between an edge's ends; a negative value pushes them apart. */
  double pull(int edge, double length);

  /** The spring's energy, whose slope is {@link #pull}; override {@link #hasEnergy} with it. */
  default double potential(int edge, double length) {
    return Double.NaN;
  }

  /** The slope of {@link #pull}; by default found numerically. */
  default double stiffness(int edge, double length) {
    double nudge = 1e-4 * length;
    return (pull(edge, length + nudge) - pull(edge, length)) / nudge;
  }

  @Override
  default void apply(Context context, ForceVectors forces) {
    Graph graph = context.graph();
    Layout at = context.layout();
    for (int link = 0; link < graph.linkCount(); link++) {
      int edge = graph.edgeOfLink(link);
      int a = graph.source(edge);
      int b = graph.target(edge);
      double length = at.distance(a, b);
      if (length > 0) {
        double scale = pull(edge, length) / length;
        double x = scale * (at.x()[b] - at.x()[a]);
        double y = scale * (at.y()[b] - at.y()[a]);
        double z = scale * (at.z()[b] - at.z()[a]);
        forces.add(a, x, y, z);
        forces.add(b, -x, -y, -z);
        // Along the edge the stiffness is the law's slope; across it, tension over length.
        double stiffness = Math.max(Math.abs(stiffness(edge, length)), scale);
        forces.stiffness()[a] += stiffness;
        forces.stiffness()[b] += stiffness;
      }
    }
  }

  @Override
  default double energy(Context context) {
    Graph graph = context.graph();
    double sum = 0;
    for (int link = 0; link < graph.linkCount(); link++) {
      int edge = graph.edgeOfLink(link);
      sum += potential(edge, context.layout().distance(graph.source(edge), graph.target(edge)));
    }
    return sum;
  }
}
