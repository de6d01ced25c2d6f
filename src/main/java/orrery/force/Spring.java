package orrery.force;

import orrery.plugin.Context;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.EdgeForce;
import orrery.plugin.Param;

/** What the built-in springs share: a strength and a length that may differ from edge to edge. */
abstract class Spring implements EdgeForce {
  @Param(
      label = "Weight from",
      description = "An edge attribute that makes each spring stronger or weaker." + Weights.RULE,
      advanced = true)
  EdgeAttribute weight = EdgeAttribute.NONE;

  @Param(
      label = "Length from",
      description = "An edge attribute that makes each spring longer or shorter." + Weights.RULE,
      advanced = true)
  EdgeAttribute lengthFrom = EdgeAttribute.NONE;

  private double[] weights = new double[0];
  private double[] lengths = new double[0];

  /** The pull of a spring of weight 1 whose natural length is {@code scale} times the usual. */
  abstract double pullAt(double distance, double scale);

  abstract double potentialAt(double distance, double scale);

  abstract double slopeAt(double distance, double scale);

  @Override
  public void prepare(Context context) {
    weights = Weights.ofEdges(weight, context.graph());
    lengths = Weights.ofEdges(lengthFrom, context.graph());
  }

  @Override
  public double pull(int edge, double length) {
    return weights[edge] * pullAt(length, lengths[edge]);
  }

  @Override
  public double potential(int edge, double length) {
    return weights[edge] * potentialAt(length, lengths[edge]);
  }

  @Override
  public double stiffness(int edge, double length) {
    return weights[edge] * slopeAt(length, lengths[edge]);
  }

  @Override
  public boolean hasEnergy() {
    return true;
  }
}
