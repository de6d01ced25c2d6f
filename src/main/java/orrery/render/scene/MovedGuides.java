package orrery.render.scene;

import java.util.ArrayList;
import java.util.List;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Box;
import orrery.plugin.Guide;

/** Moves guides with the layout that they belong to. */
public final class MovedGuides {
  private MovedGuides() {}

  /** A frame is axis-aligned, so it is left out unless the transform keeps the axes. */
  public static List<Guide> of(List<Guide> guides, SimilarityTransform transform) {
    boolean upright =
        transform.xAxis().x() > 1 - 1e-12
            && transform.yAxis().y() > 1 - 1e-12
            && !transform.isMirrored();
    List<Guide> moved = new ArrayList<>();
    for (Guide guide : guides) {
      if (guide instanceof Guide.Sphere sphere) {
        moved.add(
            new Guide.Sphere(
                transform.apply(sphere.centre()), sphere.radius() * transform.scale()));
      } else if (guide instanceof Guide.Arrow arrow) {
        moved.add(new Guide.Arrow(transform.apply(arrow.from()), transform.apply(arrow.to())));
      } else if (guide instanceof Guide.Frame frame && upright) {
        moved.add(
            new Guide.Frame(
                new Box(transform.apply(frame.box().min()), transform.apply(frame.box().max()))));
      }
    }
    return moved;
  }
}
