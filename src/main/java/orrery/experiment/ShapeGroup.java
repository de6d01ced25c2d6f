package orrery.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import orrery.compare.Alignment;
import orrery.compare.NodeMatch;
import orrery.graph.Layout;

/**
 * Runs on one graph that reached the same shape, node for node, once turned, mirrored and scaled.
 *
 * @param runs lowest stress first; the first stands for the group
 * @param twisted whether most of them have far more stress than their own variants can reach
 */
public record ShapeGroup(List<RunResult> runs, boolean twisted) {
  /** The same shape: at most this root-mean-square distance, as a share of the layout's radius. */
  public static final double TOLERANCE = 0.2;

  /** Twisted: over this many times the least stress of the same variant. */
  public static final double TWIST = 1.25;

  /** Less stress than this cannot be seen, whatever the ratio. */
  private static final double VISIBLE_STRESS = 0.002;

  private record Draft(Layout leader, List<RunResult> runs) {}

  /** A graph's groups, lowest stress first. Failed runs have no shape and are in none. */
  public static List<ShapeGroup> find(Results results, int graph) {
    Measure stress = results.experiment().quality();
    List<RunResult> runs = new ArrayList<>(results.of(graph));
    runs.removeIf(run -> run.shape().isEmpty());
    runs.sort(Comparator.comparingDouble(run -> run.value(stress)));
    Map<Integer, Double> leastOfVariant = new HashMap<>();
    List<Draft> drafts = new ArrayList<>();
    for (RunResult run : runs) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      leastOfVariant.putIfAbsent(run.key().variant(), run.value(stress));
      draftFor(run.shape().orElseThrow().points(), drafts).runs.add(run);
    }
    Predicate<RunResult> strained =
        run ->
            run.value(stress)
                > TWIST * leastOfVariant.getOrDefault(run.key().variant(), 0.0) + VISIBLE_STRESS;
    List<ShapeGroup> groups = new ArrayList<>();
    for (Draft draft : drafts) {
      boolean mostly = 2 * draft.runs.stream().filter(strained).count() > draft.runs.size();
      groups.add(new ShapeGroup(List.copyOf(draft.runs), mostly && !groups.isEmpty()));
    }
    return groups;
  }

  /** The run with the least stress. */
  public RunResult best() {
    return runs.get(0);
  }

  /** How many of its runs are of one variant. */
  public long countOf(int variant) {
    return runs.stream().filter(run -> run.key().variant() == variant).count();
  }

  private static Draft draftFor(Layout points, List<Draft> drafts) {
    NodeMatch match = NodeMatch.sameNodes(points.nodeCount());
    for (Draft draft : drafts) {
      if (draft.leader.nodeCount() == points.nodeCount()
          && !(Alignment.best(draft.leader, points, match, true, false).rmsd() > TOLERANCE)) {
        return draft;
      }
    }
    Draft started = new Draft(points, new ArrayList<>());
    drafts.add(started);
    return started;
  }
}
