package orrery.builtin.algorithm.packing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import orrery.builtin.support.Fragments;
import orrery.graph.Components;
import orrery.graph.Point;
import orrery.plugin.Context;

/**
 * Packs components closely around the largest. In 3D they lie in the xy plane, where they do not
 * hide it. A component stays where it is while it has room, so that a running layout does not jump
 * about and a given one is kept.
 */
public final class RingPacker {
  // In edge lengths. The gap narrows where the small components would otherwise dwarf the largest.
  private static final double MAX_GAP = 1.8;
  private static final double MIN_GAP = 0.25;

  /** The wanted diameter of the picture, in lengths of the largest component. */
  private static final double MAX_DIAMETER = 3;

  /** A component stays where it is down to this share of the gap. */
  private static final double KEPT_GAP = 1.5 / MAX_GAP;

  /** All are packed afresh once the room that they need has changed by this share. */
  private static final double MAX_CHANGE = 0.1;

  /** A given layout that is this many times as wide as it need be is drawn together. */
  private static final double MAX_SCATTER = 4;

  private final boolean keepsGiven;
  private boolean hasPacked;
  private double gapInEdges;
  private double packedArea;
  private double packedLength;
  private double rim;

  private RingPacker(boolean keepsGiven) {
    this.keepsGiven = keepsGiven;
  }

  /** A packer for a fragmented graph or a given start; other components go in rows. */
  public static Optional<RingPacker> ifSuited(Context context, Components components) {
    return components.count() > 1
            && (context.hasGivenStart() || Fragments.surroundLargest(components))
        ? Optional.of(new RingPacker(context.hasGivenStart()))
        : Optional.empty();
  }

  /**
   * How far to shift each component.
   *
   * @param outlines that of the component with the most nodes first
   * @param isAnchored the components that must not move
   * @param unit the length of an edge
   */
  public Point[] shifts(Outline[] outlines, IntPredicate isAnchored, double unit) {
    if (!Arrays.stream(outlines).allMatch(outline -> outline.centre().isFinite())) {
      // The run will report that the layout has diverged.
      return Collections.nCopies(outlines.length, Point.ORIGIN).toArray(Point[]::new);
    }
    boolean afresh = !hasPacked || (!keepsGiven && hasChanged(outlines, unit));
    if (afresh) {
      gapInEdges = chooseGap(outlines, unit) / unit;
      packedArea = area(outlines, gapInEdges * unit);
      packedLength = outlines[0].length();
    }
    double gap = gapInEdges * unit;
    Placement placement = new Placement(outlines, gap, unit);
    int[] anchored = IntStream.range(0, outlines.length).filter(isAnchored).toArray();
    Arrays.stream(anchored).forEach(component -> placement.place(component, Point.ORIGIN));
    boolean goesToPins = !hasPacked && !keepsGiven && anchored.length > 0;
    Point centre = outlines[goesToPins ? anchored[0] : 0].centre();
    if (!placement.isPlaced(0)) {
      placeLargest(placement, outlines[0], centre, gap);
    }
    centre = outlines[0].centre().plus(placement.shifts()[0]);
    if (keepsGiven || !afresh) {
      double contraction = hasPacked ? 0 : contraction(outlines, gap);
      for (int component = 1; component < outlines.length; component++) {
        if (!placement.isPlaced(component)) {
          Point shift = centre.minus(outlines[component].centre()).times(contraction);
          placement.tryPlace(component, shift, keepsGiven ? MIN_GAP * unit / 2 : KEPT_GAP * gap);
        }
      }
    }
    // Searching the whole packing for a hole in every iteration would cost as much as the layout.
    boolean onlyAtRim = !afresh && outlines.length > Placement.MANY_PARTS;
    placeRest(
        placement, outlines, centre, onlyAtRim ? rim : outlines[0].depthAt(outlines[0].centre()));
    rim = afresh ? 0.95 * placement.outerRadius() : rim;
    hasPacked = true;
    return placement.shifts();
  }

  private static void placeLargest(Placement placement, Outline largest, Point centre, double gap) {
    if (!placement.tryPlace(0, centre.minus(largest.centre()), MIN_GAP / MAX_GAP * gap / 2)) {
      placement.placeNear(0, centre, 0);
    }
  }

  private static void placeRest(
      Placement placement, Outline[] outlines, Point centre, double innerRadius) {
    double[] lengths = Arrays.stream(outlines).mapToDouble(Outline::length).toArray();
    IntStream.range(0, outlines.length)
        .filter(component -> !placement.isPlaced(component))
        .boxed()
        .sorted(Comparator.comparingDouble(component -> -lengths[component]))
        .forEachOrdered(component -> placement.placeNear(component, centre, innerRadius));
  }

  private boolean hasChanged(Outline[] outlines, double unit) {
    return Math.abs(area(outlines, gapInEdges * unit) - packedArea) > MAX_CHANGE * packedArea
        || Math.abs(outlines[0].length() - packedLength) > MAX_CHANGE * packedLength;
  }

  private static double chooseGap(Outline[] outlines, double unit) {
    double gap = MAX_GAP * unit;
    while (gap > MIN_GAP * unit && diameter(outlines, gap) > MAX_DIAMETER * outlines[0].length()) {
      gap = Math.max(MIN_GAP * unit, 0.9 * gap);
    }
    // Where even the narrowest gap leaves the largest small, crowding the others gains nothing.
    return diameter(outlines, gap) > 2 * MAX_DIAMETER * outlines[0].length() ? unit : gap;
  }

  /** The share of its distance by which each component moves inward, as from a start in pixels. */
  private static double contraction(Outline[] outlines, double gap) {
    double radius = 0;
    double longest = 0;
    for (Outline outline : outlines) {
      radius = Math.max(radius, outline.centre().minus(outlines[0].centre()).length());
      longest = Math.max(longest, outline.length());
    }
    double needed = (diameter(outlines, gap) + longest) / 2;
    return radius > MAX_SCATTER * needed ? 1 - needed / radius : 0;
  }

  /** That of a disc with room for all the components, of which a quarter stays empty. */
  private static double diameter(Outline[] outlines, double gap) {
    return 2 * Math.sqrt(area(outlines, gap) / 0.75 / Math.PI);
  }

  private static double area(Outline[] outlines, double gap) {
    double area = 0;
    for (Outline outline : outlines) {
      area += (outline.length() + gap) * (outline.width() + gap);
    }
    return area;
  }
}
