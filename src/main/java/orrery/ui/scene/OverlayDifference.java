package orrery.ui.scene;

import java.util.ArrayList;
import java.util.List;
import orrery.experiment.alignment.Alignment;
import orrery.io.report.table.ReportTable;

/**
 * How far one overlaid run is from the first.
 *
 * @param between the two runs, in words
 * @param rmsd the root-mean-square distance; NaN if they share no node
 * @param worst the nodes whose two positions are farthest apart
 */
public record OverlayDifference(String between, double rmsd, List<Gap> worst) {
  private static final int LISTED = 6;

  /** The distance between one node's two positions. */
  public record Gap(String id, String label, double distance) {}

  static OverlayDifference of(RunView fixed, RunView moving, Alignment alignment) {
    List<Gap> worst = new ArrayList<>();
    for (int pair : alignment.worstPairs(LISTED)) {
      int node = alignment.match().fixedNode(pair);
      worst.add(
          new Gap(fixed.graph().id(node), fixed.graph().label(node), alignment.distance(pair)));
    }
    return new OverlayDifference(names(fixed, moving), alignment.rmsd(), worst);
  }

  static OverlayDifference none(RunView fixed, RunView moving) {
    return new OverlayDifference(names(fixed, moving), 0, List.of());
  }

  /** The distance over all nodes, and then those of the nodes that are farthest apart. */
  public ReportTable toReport() {
    List<List<ReportTable.Cell>> rows = new ArrayList<>();
    rows.add(List.of(ReportTable.text("All nodes (RMS)"), ReportTable.number(rmsd, false, 3)));
    worst.forEach(
        gap ->
            rows.add(
                List.of(ReportTable.text(gap.label), ReportTable.number(gap.distance, false, 3))));
    return new ReportTable(
        ReportTable.headings(1, List.of("Node", "Distance of " + between)), rows);
  }

  private static String names(RunView fixed, RunView moving) {
    return "runs " + fixed.number() + " and " + moving.number();
  }
}
