package orrery.plugin;

import java.util.List;
import java.util.Set;
import orrery.graph.Layout;

/**
 * Advances a layout by one iteration. It owns no loop, clock, thread or random source: the run
 * lends them through {@link Step}, which is what makes a run repeatable.
 */
public non-sealed interface Algorithm extends LayoutMethod {
  /**
   * Prepares, once. What it leaves in the layout is iteration 0.
   *
   * @throws RefusalException if the method cannot apply
   */
  default void start(Step step) {}

  /** Moves the nodes of {@code step.layout()}. The run applies the constraints afterwards. */
  void advance(Step step);

  /** Called between iterations after a value changed or a node was dragged, held or let go. */
  default void changed(Step step) {}

  /**
   * Which of force, energy and temperature it reports. Asked after {@link #start}. If it
   * {@linkplain #takesForces takes forces} and names the energy but reports none, the run reports
   * that of the forces.
   */
  default Set<Quantity> reports(Step step) {
    return Set.of();
  }

  /** Whether it is driven by the forces that a recipe lists; see {@link Step#addForces}. */
  default boolean takesForces() {
    return false;
  }

  /** The forces of a recipe that lists none. */
  default List<Settings> defaultForces() {
    return List.of();
  }

  /** Whether it can work under a constraint; if not, the run is refused. */
  default boolean accepts(Constraint constraint) {
    return true;
  }

  /** Whether the user may drag and pin nodes; see {@link Context#isFixed}. */
  default boolean allowsHeldNodes() {
    return true;
  }

  /** Shapes to draw around a layout, such as walls. May be asked without {@link #start}. */
  default List<Guide> guides(Layout layout) {
    return List.of();
  }
}
