package orrery.algorithm.spring;

import orrery.force.Weights;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.Param;
import orrery.plugin.Settings;

/** The options that every fixed-step preset passes on to its springs. */
abstract class SpringOptions extends StepGuards {
  @Param(
      label = "Weight from",
      description = "An edge attribute that makes each spring stronger or weaker." + Weights.RULE,
      advanced = true)
  EdgeAttribute weight = EdgeAttribute.NONE;

  final Settings spring(String id, double stiffness, double length) {
    return Settings.of(id)
        .with("stiffness", stiffness)
        .with("length", length)
        .with("weight", weight);
  }
}
