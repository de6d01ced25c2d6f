package orrery.io.page;

import java.util.List;
import java.util.function.UnaryOperator;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Layout;
import orrery.plugin.Guide;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.MovedGuides;

/**
 * What is shown at one position of the timeline.
 *
 * @param overlay has a layer for each run
 * @param panels a scene for each run if they are shown side by side; otherwise empty
 * @param current the index of the run that the overlay's guides belong to
 */
public record PageFrame(
    GraphScene overlay, List<GraphScene> panels, List<Placement> placements, int current) {

  /** A run's iteration, and the transform from its recorded positions into the scene. */
  public record Placement(int iteration, SimilarityTransform transform) {}

  /** A single run, where it was recorded. */
  public static PageFrame of(GraphScene scene, int iteration) {
    return new PageFrame(
        scene, List.of(), List.of(new Placement(iteration, SimilarityTransform.IDENTITY)), 0);
  }

  /** The scene in which a run is shown. */
  GraphScene sceneOf(int run) {
    return panels.isEmpty() ? overlay : panels.get(run);
  }

  Layer layerOf(int run) {
    return sceneOf(run).layers().get(panels.isEmpty() ? run : 0);
  }

  /** A run on its own at its recorded positions, from where the page moves it into place. */
  GraphScene alone(int run, Layout recorded) {
    if (placements.size() == 1) {
      return overlay;
    }
    Layer shown = layerOf(run);
    List<Guide> guides = run == current ? sceneOf(run).guides() : List.of();
    return GraphScene.of(
            List.of(new Layer("", shown.graph(), recorded, shown.style(), shown.emphasis())))
        .withGuides(MovedGuides.of(guides, placements.get(run).transform().inverse()))
        .withBackground(overlay.background());
  }

  PageFrame restyled(UnaryOperator<GraphScene> change) {
    return new PageFrame(
        change.apply(overlay), panels.stream().map(change).toList(), placements, current);
  }
}
