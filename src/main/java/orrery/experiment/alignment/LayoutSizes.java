package orrery.experiment.alignment;

import orrery.graph.Layout;

/**
 * Brings one layout to the size of another. A size is the root-mean-square distance of the shared
 * nodes from their centre. The least-squares scale would not do, as it shrinks a layout the more,
 * the less it resembles the other.
 */
public final class LayoutSizes {
  private LayoutSizes() {}

  /** The factor that gives the moving layout the fixed one's size; 1 if either has none. */
  public static double ratio(Layout fixed, Layout moving, NodeMatch match) {
    double ratio =
        match.size() < 2
            ? 1
            : Alignment.radiusOf(match.ofFixed(fixed)) / Alignment.radiusOf(match.ofMoving(moving));
    return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
  }

  /** An alignment of the moving layout, followed by the scaling that makes the sizes equal. */
  public static SimilarityTransform equalised(
      SimilarityTransform aligned, Layout fixed, Layout moving, NodeMatch match) {
    return match.size() < 2
        ? aligned
        : aligned.then(
            SimilarityTransform.scaleBy(
                ratio(fixed, moving, match) / aligned.scale(),
                match.ofFixed(fixed).centreOfMass()));
  }
}
