package orrery.ui.scene;

import java.util.ArrayList;
import java.util.List;
import orrery.compare.Alignment;

/**
 * How far one overlaid run is from the first.
 *
 * @param between the two runs, in words
 * @param rmsd the root-mean-square distance; NaN if they share no node
 * @param worst the nodes whose two positions are farthest apart
 */
public record Difference(String between, double rmsd, List<Gap> worst) {
  private static final int LISTED = 6;

  /** The distance between one node's two positions. */
  public record Gap(String id, String label, double distance) {}

  static Difference of(RunView fixed, RunView moving, Alignment alignment) {
    List<Gap> worst = new ArrayList<>();
    for (int pair : alignment.worstPairs(LISTED)) {
      int node = alignment.match().fixedNode(pair);
      worst.add(
          new Gap(fixed.graph().id(node), fixed.graph().label(node), alignment.distance(pair)));
    }
    return new Difference(names(fixed, moving), alignment.rmsd(), worst);
  }

  static Difference none(RunView fixed, RunView moving) {
    return new Difference(names(fixed, moving), 0, List.of());
  }

  private static String names(RunView fixed, RunView moving) {
    return "runs " + fixed.number() + " and " + moving.number();
  }
}
