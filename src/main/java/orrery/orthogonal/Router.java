package orrery.orthogonal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import orrery.plugin.Context;

/**
 * Routes every edge between placed nodes, short ones first.
 *
 * <p>A route may run over others at a price; those are ripped up and wait for another turn. The
 * price rises with each ripping of an edge and at each contested cell, and an edge that has been
 * ripped often is left alone, so the ripping ends. Edges that then find no way wait for the grid to
 * grow, which always makes one: see {@link Growth#everywhere}.
 */
final class Router implements Phase {
  private static final int MAX_RIPS_AN_EDGE = 6;
  private static final int[] HASTES = {50, 250, 1000};

  /** The states that a search may expand for each unit of an edge's least cost. */
  private static final int FIRST_TRY_WORK = 30;

  private final Drawing drawing;
  private final Context context;
  private final Prices prices;
  private final int ripToll;
  private final PathSearch search;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final List<Integer> stuck = new ArrayList<>();
  private final int[] rips;

  private Tolls tolls;
  private int stuckAtLastGrowth = Integer.MAX_VALUE;
  private int lastResortWork = 1000;

  Router(Drawing drawing, int bendCost, Context context) {
    this.drawing = drawing;
    this.context = context;
    prices = new Prices(1, bendCost, 0);
    ripToll = bendCost + 4;
    search = new PathSearch(drawing);
    rips = new int[drawing.graph.edgeCount()];
    tolls = new Tolls(drawing, ripToll);
    IntStream.range(0, rips.length)
        .boxed()
        .sorted(Comparator.comparingInt(this::leastCost))
        .forEach(waiting::add);
  }

  @Override
  public boolean step() {
    while (!waiting.isEmpty()) {
      context.reportProgress(
          "Routing edges", 1 - (double) (waiting.size() + stuck.size()) / rips.length);
      int edge = waiting.remove();
      if (route(edge)) {
        return true;
      }
      stuck.add(edge);
    }
    if (stuck.isEmpty()) {
      return false;
    }
    grow();
    return true;
  }

  private int leastCost(int edge) {
    return prices.least(drawing.sourceOf(edge), drawing.targetOf(edge));
  }

  private boolean route(int edge) {

    Route route = search(edge);
    if (route != null) {
      clearWay(route);
      drawing.lay(edge, route);
      updateTolls(edge);
    }
    return route != null;
  }

  /** A search that drowns in a crowded region is tried again in more of a hurry. */
  private @Nullable Route search(int edge) {
    for (int haste : HASTES) {
      long work =
          (haste == HASTES[HASTES.length - 1] ? lastResortWork : FIRST_TRY_WORK)
              * (leastCost(edge) + 20L);
      Route route =
          search.find(
              new PathSearch.Query(
                  drawing.sourceOf(edge),
                  drawing.targetOf(edge),
                  this::toll,
                  new Prices(1, prices.bend(), haste),
                  PathSearch.NO_COST_LIMIT,
                  (int) Math.min(PathSearch.MAX_WORK, work)));
      if (!search.gaveUp()) {
        return route;
      }
    }
    return null;
  }

  private int toll(long cell) {
    int holder = drawing.holder(cell);
    if (holder == Drawing.NODE || (holder != Drawing.FREE && rips[holder] >= MAX_RIPS_AN_EDGE)) {
      return Terrain.BLOCKED;
    }
    int toll = tolls.at(cell);
    return holder == Drawing.FREE ? toll : toll + ripToll * (1 + rips[holder]);
  }

  private void clearWay(Route route) {
    for (long cell : route.interior()) {
      int holder = drawing.holder(cell);
      if (holder != Drawing.FREE) {
        tolls.raise(cell);
        rips[holder]++;
        drawing.rip(holder);
        updateTolls(holder);
        waiting.addFirst(holder);
      }
    }
  }

  private void updateTolls(int edge) {
    tolls.update(drawing.graph.source(edge));
    tolls.update(drawing.graph.target(edge));
  }

  private void grow() {
    if (stuck.size() < stuckAtLastGrowth) {
      Growth.around(drawing, stuck);
    } else {
      Growth.everywhere(drawing);
      lastResortWork = Math.min(PathSearch.MAX_WORK, 4 * lastResortWork);
    }
    stuckAtLastGrowth = stuck.size();
    waiting.addAll(stuck);
    stuck.clear();

    tolls = new Tolls(drawing, ripToll);
  }
}
