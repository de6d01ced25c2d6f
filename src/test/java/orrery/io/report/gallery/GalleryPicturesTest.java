package orrery.io.report.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.io.example.Examples;
import orrery.plugin.Catalog;
import orrery.render.camera.Camera;
import orrery.render.style.Palette;
import orrery.run.Recipe;
import orrery.run.RunOptions;
import orrery.run.Runner;

class GalleryPicturesTest {
  @Test
  void aTurnedOrMirroredCopyGetsACameraThatShowsTheSameOutline() {
    Graph graph = Examples.load("tree");
    Layout first =
        new Runner(
                graph,
                Recipe.of("stress"),
                Catalog.builtIn(),
                RunOptions.defaults().withRecording(false))
            .complete()
            .layout();
    GalleryPictures pictures = new GalleryPictures(graph);
    pictures.png(first, 60, 40, Palette.DARK_BACKGROUND);
    Camera expected = pictures.cameraFor(first);
    Point axis = new Point(1, 2, 3).unit();
    for (SimilarityTransform change :
        List.of(
            SimilarityTransform.rotation(axis, 1, Point.ORIGIN),
            SimilarityTransform.mirror(axis, Point.ORIGIN))) {
      Layout copy = change.apply(first);
      Camera camera = pictures.cameraFor(copy);
      for (int node = 0; node < graph.nodeCount(); node++) {
        assertThat(copy.get(node).dot(camera.right()))
            .isCloseTo(first.get(node).dot(expected.right()), within(1e-6));
        assertThat(copy.get(node).dot(camera.up()))
            .isCloseTo(first.get(node).dot(expected.up()), within(1e-6));
      }
    }
  }
}
