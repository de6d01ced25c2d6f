package orrery.builtin.algorithm.packing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import orrery.graph.Box;
import orrery.graph.Components;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.plugin.Constraint;
import orrery.plugin.Context;
import orrery.plugin.Step;

/** Shifts the components of a run's layout, each as a whole, so that they do not overlap. */
public final class ComponentPacker {
  /** Largest first. */
  private final List<int[]> nodeLists;

  private final BitSet anchored = new BitSet();
  private final ShelfPacker rows;
  private final @Nullable RingPacker rings;

  /** Notes which components have a fixed node; those stay where they are. */
  public ComponentPacker(Context context) {
    Components components = Components.of(context.graph());
    nodeLists =
        IntStream.range(0, components.count())
            .mapToObj(components::nodes)
            .sorted((a, b) -> b.length - a.length)
            .toList();
    for (int component = 0; component < nodeLists.size(); component++) {
      anchored.set(
          component,
          nodeLists.size() == 1
              || Arrays.stream(nodeLists.get(component)).anyMatch(context::isFixed));
    }
    rows = new ShelfPacker(context.dimensions());
    rings = RingPacker.ifSuited(context, components).orElse(null);
  }

  /**
   * Separates the components of a random start, which in 2D would otherwise stay entangled. A start
   * that a constraint has arranged is left alone.
   */
  public static void separateStart(Step step) {
    if (!step.startsAtRandom()
        || !step.constraints().stream().allMatch(Constraint::onlyFixesNodes)) {
      return;
    }
    ComponentPacker packer = new ComponentPacker(step);
    Layout layout = step.layout();
    for (int[] nodes : packer.select(false)) {
      double fraction = (double) nodes.length / layout.nodeCount();
      double scale = step.dimensions() == 2 ? Math.sqrt(fraction) : StrictMath.cbrt(fraction);
      for (int node : nodes) {
        layout.set(node, layout.get(node).times(scale));
      }
    }
    packer.arrange(step, 1);
  }

  /** Packs the free components about the origin, or by those with a fixed node. */
  public void arrange(Context context, double edgeLength) {
    Layout layout = context.layout();
    if (anchored.cardinality() == nodeLists.size()) {
      return;
    }
    if (rings != null) {
      Outline[] outlines =
          nodeLists.stream().map(nodes -> Outline.of(nodes, layout)).toArray(Outline[]::new);
      shift(nodeLists, rings.shifts(outlines, anchored::get, edgeLength), layout);
      return;
    }
    List<int[]> free = select(false);
    Box[] boxes = free.stream().map(nodes -> boundsOf(nodes, layout)).toArray(Box[]::new);
    Box beside =
        anchored.isEmpty()
            ? null
            : boundsOf(select(true).stream().flatMapToInt(Arrays::stream).toArray(), layout);
    shift(free, rows.shifts(boxes, beside, edgeLength), layout);
  }

  private List<int[]> select(boolean isAnchored) {
    return IntStream.range(0, nodeLists.size())
        .filter(component -> anchored.get(component) == isAnchored)
        .mapToObj(nodeLists::get)
        .toList();
  }

  private static void shift(List<int[]> moved, Point[] shifts, Layout layout) {
    for (int component = 0; component < shifts.length; component++) {
      for (int node : moved.get(component)) {
        layout.set(node, layout.get(node).plus(shifts[component]));
      }
    }
  }

  private static Box boundsOf(int[] nodes, Layout layout) {
    return Layout.of(Arrays.stream(nodes).mapToObj(layout::get).toArray(Point[]::new)).bounds();
  }
}
