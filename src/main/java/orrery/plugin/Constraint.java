package orrery.plugin;

import java.util.List;
import orrery.graph.Layout;

/** Limits the nodes' moves. The run applies it to the start and after every iteration. */
public interface Constraint {
  /**
   * Called before the algorithm starts, and again whenever one of its values has changed. It may
   * move the nodes of {@code context.layout()} to where it holds.
   *
   * @throws RefusalException if the constraint cannot apply
   */
  default void prepare(Context context) {}

  /**
   * Corrects {@code context.layout()}, which an iteration has just moved on from {@code before},
   * and leaves {@linkplain Context#isFixed fixed} nodes alone. A second call must change nothing
   * more.
   */
  void limit(Context context, Layout before);

  /**
   * Takes out of the forces what the constraint bears, as a floor bears a weight. Optional, but
   * with it the largest force falls to 0 in a layout that is at rest.
   */
  default void absorb(Context context, ForceVectors forces) {}

  /** Whether it keeps a node wholly still; asked after {@link #prepare}. */
  default boolean fixes(int node) {
    return false;
  }

  /** Whether it does nothing but {@linkplain #fixes fix} nodes. */
  default boolean onlyFixesNodes() {
    return false;
  }

  /**
   * Shapes that show the constraint around a layout, such as a frame. It is asked of an instance
   * that has its values but was never prepared.
   */
  default List<Guide> guides(Layout layout) {
    return List.of();
  }
}
