package orrery.ui.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orrery.experiment.alignment.LayoutSizes;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.plugin.ForceVectors;
import orrery.plugin.Guide;
import orrery.render.scene.DisplacementLines;
import orrery.render.scene.Layer;
import orrery.render.scene.MovedGuides;

/**
 * A run's layout, aligned into the overlay.
 *
 * @param recorded its positions as they were recorded
 * @param transform maps the recorded positions into the scene
 * @param placed its positions in the scene
 * @param sizeDiffers whether, in a best fit, its own size differs much from the first run's
 */
public record PlacedRun(
    RunView view,
    Layout recorded,
    SimilarityTransform transform,
    Layout placed,
    boolean sizeDiffers) {
  /**
   * Aligns the runs with the first, then applies each one's user rotation about their common centre
   * of mass.
   */
  static List<PlacedRun> overlay(
      List<RunView> views, OverlaySettings settings, NodeMatchCache matches, SizeMatching sizes) {
    sizes.retain(views);
    List<PlacedRun> placements = new ArrayList<>();
    RunView first = views.get(0);
    Layout fixed = first.run().layout(first.iteration());
    if (views.size() == 1) {
      return List.of(new PlacedRun(first, fixed, SimilarityTransform.IDENTITY, fixed, false));
    }
    Point centre = fixed.centreOfMass();
    for (RunView view : views) {
      Layout own = placements.isEmpty() ? fixed : view.run().layout(view.iteration());
      SimilarityTransform aligned = SimilarityTransform.IDENTITY;
      boolean sizeDiffers = false;
      if (!placements.isEmpty()) {
        NodeMatch match = matches.between(first.graph(), view.graph());
        aligned = settings.alignment().align(fixed, own, match).transform();
        sizeDiffers = settings.bestFit() && sizes.differMuch(first.run(), view.run(), match);
        if (sizeDiffers && settings.matchesSizes()) {
          aligned = LayoutSizes.equalised(aligned, fixed, own, match);
        }
      }
      SimilarityTransform transform =
          aligned
              .then(SimilarityTransform.shiftBy(centre.times(-1)))
              .then(view.rotation())
              .then(SimilarityTransform.shiftBy(centre));
      placements.add(new PlacedRun(view, own, transform, transform.apply(own), sizeDiffers));
    }
    return placements;
  }

  /** Says by how much the run is scaled, if it is. */
  public Optional<String> scaling() {
    if (!(Math.abs(transform.scale() - 1) > 0.005) || Double.isInfinite(transform.scale())) {
      return Optional.empty();
    }
    BigDecimal factor = BigDecimal.valueOf(transform.scale()).round(new MathContext(3));
    return Optional.of("run " + view.number() + " is scaled ×" + factor.toPlainString());
  }

  /** The run's guides in the scene. */
  List<Guide> guides() {
    return MovedGuides.of(view.replay().guides(view.iteration(), recorded), transform);
  }

  DisplacementLines arrows(Layer layer, ForceVectors forces) {
    Layout rotated = new Layout(recorded.nodeCount());
    for (int node = 0; node < recorded.nodeCount(); node++) {
      rotated.set(node, transform.rotated(forces.get(node)));
    }
    return DisplacementLines.forces(layer, rotated.x(), rotated.y(), rotated.z(), 0);
  }
}
