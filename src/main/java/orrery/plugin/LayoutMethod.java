package orrery.plugin;

import java.util.List;
import orrery.graph.Graph;

/** What users pick as a run's algorithm: an {@link Algorithm}, or a {@link Preset} for one. */
public sealed interface LayoutMethod permits Algorithm, Preset {
  /**
   * The graph that the method really lays out, which becomes the run's graph: an order's covers,
   * say. Nodes that stay keep their ids. Preparing the result again must change nothing, so that a
   * saved run repeats. It must not depend on a {@linkplain Param#live() live} parameter.
   *
   * @throws RefusalException if the method cannot apply
   */
  default Graph prepareGraph(Graph graph) {
    return graph;
  }

  /** The terminators of a recipe that names none; empty for a method that ends by itself. */
  default List<Settings> defaultTerminators() {
    return List.of(Settings.of("max-displacement"));
  }

  /** The iteration limit of a recipe that sets none. */
  default int defaultIterationLimit() {
    return 10_000;
  }
}
