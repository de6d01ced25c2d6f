package orrery.builtin.algorithm.packing;

import java.util.BitSet;
import java.util.function.IntPredicate;
import orrery.builtin.support.BallIndex;
import orrery.graph.Point;

/** The components that have been placed so far, and the search for room among them. */
final class Placement {
  /**
   * A component this much smaller than the last that began a search may fit where that one did not.
   */
  private static final double NEXT_SIZE = 0.7;

  /** The places that are tried for each width of a component, along and across the rings. */
  private static final int TRIES_PER_WIDTH = 4;

  /** With more components than this, the search is coarser. */
  static final int MANY_PARTS = 5000;

  /** For that purpose a thin component counts as at least this share of its length wide. */
  private static final double MIN_WIDTH = 0.125;

  private static final double WIDE_GAP = 0.7;
  private static final double GAP_PER_LENGTH = 0.15;

  private final Outline[] outlines;
  private final Point[] shifts;
  private final BitSet placed = new BitSet();
  private final BallIndex index;
  private final double gap;
  private final double unit;

  /** Successive tries mostly fail on the same component, so that one is tested first. */
  private int lastObstacle = -1;

  private double searchSize = Double.POSITIVE_INFINITY;
  private double ringRadius;
  private double angle;
  private double outerRadius;

  Placement(Outline[] outlines, double gap, double unit) {
    this.unit = unit;
    this.outlines = outlines;
    this.gap = gap;
    shifts = new Point[outlines.length];
    index = new BallIndex(outlines.length, 2);
  }

  /** The radius of the widest ring on which a component was placed. */
  double outerRadius() {
    return outerRadius;
  }

  Point[] shifts() {
    return shifts;
  }

  boolean isPlaced(int component) {
    return placed.get(component);
  }

  void place(int component, Point shift) {
    Point centre = outlines[component].centre().plus(shift);
    shifts[component] = shift;
    placed.set(component);
    index.add(component, centre.x(), centre.y(), 0, reach(component));
  }

  /** Places a component at this shift, unless it would be nearer than the clearance to another. */
  boolean tryPlace(int component, Point shift, double clearance) {
    IntPredicate isObstacle =
        other -> outlines[component].isNear(outlines[other], shift.minus(shifts[other]), clearance);
    if (lastObstacle < 0 || !isObstacle.test(lastObstacle)) {
      Point centre = outlines[component].centre().plus(shift);
      lastObstacle = index.find(centre.x(), centre.y(), 0, reach(component), isObstacle);
    }
    if (lastObstacle < 0) {
      place(component, shift);
    }
    return lastObstacle < 0;
  }

  /**
   * Puts a component in the first free place on ever wider rings about a centre. The search goes on
   * from where the last one ended, so components must come in order of falling length.
   *
   * @param innerRadius within it there is no room
   */
  void placeNear(int component, Point centre, double innerRadius) {
    Outline outline = outlines[component];
    if (outline.length() + gap < NEXT_SIZE * searchSize) {
      searchSize = outline.length() + gap;
      ringRadius = innerRadius;
      angle = 0;
    }
    double step = Math.max(outline.width() + gap, MIN_WIDTH * outline.length()) / TRIES_PER_WIDTH;
    step *= outlines.length > MANY_PARTS ? 2 : 1;
    Point toCentre = centre.minus(outline.centre());
    while (!tryPlace(component, toCentre.plus(onRing()), gapOf(component))) {
      angle += step / Math.max(step, ringRadius);
      if (angle >= 2 * Math.PI) {
        angle = 0;
        ringRadius += step;
      }
    }
    outerRadius = Math.max(outerRadius, ringRadius);
  }

  private Point onRing() {
    return new Point(StrictMath.cos(angle), StrictMath.sin(angle), 0).times(ringRadius);
  }

  /** Two octagons that are near on every axis are less than 1.1 gaps apart. */
  private double reach(int component) {
    return outlines[component].radius() + 0.55 * gapOf(component);
  }

  /** Parts of several edges would seem joined across a narrow gap, so theirs is wider. */
  private double gapOf(int component) {
    return Math.max(gap, Math.min(WIDE_GAP * unit, GAP_PER_LENGTH * outlines[component].length()));
  }
}
