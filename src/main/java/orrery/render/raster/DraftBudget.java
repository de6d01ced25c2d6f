package orrery.render.raster;

/**
 * Keeps a heavy scene moving at about 35 frames a second, as far as edges decide: it gives each
 * draft as many edges as the last ones had time for.
 */
public final class DraftBudget {
  /** The rest of a thirtieth of a second is for fetching the iteration and showing the picture. */
  private static final double LONGEST_NANOS = 27e6;

  /** Between the two the budget stands, so that edges do not come and go all the time. */
  private static final double SHORTEST_NANOS = 24e6;

  /** A picture with less work than this has edges that can be told apart, and keeps them all. */
  private static final double LEAST_WORK = 6e5;

  private static final double MOST_WORK = 20e6;
  private static final double STEEPEST_FALL = 0.9;
  private static final double RISE = 1.04;

  private volatile double work = Quality.DRAFT.edgeBudget();

  /** The quality of the next draft. */
  public Quality quality() {
    return new Quality(Quality.DRAFT.samples(), work);
  }

  /** Notes how long a draft took, and what share of the edges it drew. */
  public synchronized void took(long nanos, double edgeShare) {
    if (nanos > LONGEST_NANOS) {
      work = Math.max(LEAST_WORK, work * Math.max(STEEPEST_FALL, LONGEST_NANOS / nanos));
    } else if (nanos < SHORTEST_NANOS && edgeShare < 1) {
      work = Math.min(MOST_WORK, work * RISE);
    }
  }
}
