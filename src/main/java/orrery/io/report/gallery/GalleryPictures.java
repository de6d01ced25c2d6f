package orrery.io.report.gallery;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import orrery.experiment.alignment.Alignment;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.picture.Picture;
import orrery.io.picture.PngWriter;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.style.GraphStyle;
import orrery.render.style.Style;

/**
 * Draws layouts of one graph so that they can be compared by eye: each is turned to match the first
 * that was drawn, and all are seen from one side. Use it on one thread at a time.
 */
public final class GalleryPictures {
  private record Reference(Layout layout, Camera camera) {}

  private final Graph graph;

  private @Nullable Reference reference;

  public GalleryPictures(Graph graph) {
    this.graph = graph;
  }

  public byte[] png(Layout layout, int width, int height, int background) {
    Layout placed = turn(layout).map(it -> it.apply(layout)).orElse(layout);
    Style style = GraphStyle.automatic(graph).withoutLegends();
    GraphScene scene =
        GraphScene.of(List.of(Layer.of(graph, placed, style))).withBackground(background);
    if (reference == null) {
      reference = new Reference(layout, Camera.framing(scene, width, height));
    }
    return PngWriter.bytes(new Picture(scene, reference.camera, width, height).fitted());
  }

  /**
   * A camera that sees a layout, as it is, from the direction of its picture. A picture that is a
   * mirror image is seen from behind, which gives the same outline.
   */
  public Camera cameraFor(Layout drawn) {
    Camera camera = Objects.requireNonNull(reference, "nothing was drawn yet").camera;
    return turn(drawn)
        .map(SimilarityTransform::inverse)
        .map(
            back ->
                new Camera(
                    back.apply(camera.target()),
                    camera.viewRadius(),
                    back.rotated(camera.right()),
                    back.rotated(camera.up()),
                    camera.projection()))
        .orElse(camera);
  }

  private Optional<SimilarityTransform> turn(Layout layout) {
    return reference == null || layout.routing().isPresent()
        ? Optional.empty()
        : Optional.of(
            Alignment.best(
                    reference.layout, layout, NodeMatch.sameNodes(graph.nodeCount()), true, false)
                .transform());
  }
}
