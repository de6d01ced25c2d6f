package orrery.plugin;

import java.util.List;
import orrery.graph.Layout;

/**
 * One law that adds to the nodes' forces. For a law of distance alone, implement {@link PairForce}
 * or {@link EdgeForce}. Every force gets a further parameter, {@code only}, that limits it to a set
 * of nodes.
 */
public interface Force {
  /**
   * Called before the first iteration, and again whenever one of its values has changed.
   *
   * @throws RefusalException if the force cannot apply
   */
  default void prepare(Context context) {}

  /** Adds this force at the present positions. */
  void apply(Context context, ForceVectors forces);

  /** Whether the force is the downhill gradient of {@link #energy}. */
  default boolean hasEnergy() {
    return false;
  }

  /** The energy at the present positions; asked only if {@link #hasEnergy()}. */
  default double energy(Context context) {
    return Double.NaN;
  }

  /**
   * Shapes that show the force around a layout, such as a field's direction. It is asked of an
   * instance that has its values but was never prepared.
   */
  default List<Guide> guides(Layout layout) {
    return List.of();
  }
}
