package orrery.io.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.render.scene.GraphScene;
import orrery.render.shape.Extent;
import orrery.render.style.Legend;

/** Stores the frames of a playback. The records' components are the keys that data.js describes. */
final class FrameEncoder {
  /**
   * One position of the timeline.
   *
   * @param centre the first run's centre of mass, about which runs are turned
   * @param legends as JSON
   */
  record Frame(
      int position,
      double[] centre,
      DataBlocks.Block legends,
      List<Drawing> runs,
      String alignment) {}

  /**
   * One run in a frame, at its recorded positions.
   *
   * @param radius that of the sphere around the shapes' origin which the camera is fitted to
   * @param halfSize half the sides of the bounding box
   * @param transforms from {@link PageAlignments}, as numbers
   */
  record Drawing(
      int iteration,
      StoredShapes shapes,
      double radius,
      double[] halfSize,
      Map<String, double[]> transforms,
      List<ZoomLooks.Look> looks) {}

  private final Playback playback;
  private final PageView view;
  private final DataBlocks blocks;
  private final List<NodeMatch> matches;

  /** The matches pair each run's nodes with the first run's. */
  FrameEncoder(Playback playback, PageView view, List<NodeMatch> matches, DataBlocks blocks) {
    this.playback = playback;
    this.view = view;
    this.matches = matches;
    this.blocks = blocks;
  }

  Frame encode(int position, PageFrame frame) {
    boolean fine = position == playback.length() || position == playback.opening();
    List<Drawing> drawings = new ArrayList<>();
    List<Map<String, SimilarityTransform>> alignments = new ArrayList<>();
    Set<Legend> legends = new LinkedHashSet<>();
    Layout fixed = recorded(frame, 0);
    for (int run = 0; run < matches.size(); run++) {
      Layout own = run == 0 ? fixed : recorded(frame, run);
      alignments.add(
          PageAlignments.of(
              fixed,
              own,
              matches.get(run),
              playback.alignment(),
              frame.placements().get(run).transform()));
      drawings.add(drawing(frame, run, frame.alone(run, own), alignments.get(run), fine));
      // The page lists the runs' names itself.
      frame.layerOf(run).style().legends().stream()
          .filter(frame.sceneOf(run).legends()::contains)
          .forEach(legends::add);
    }
    Drawing first = drawings.get(0);
    Point centre = fixed.centreOfMass();
    return new Frame(
        position,
        centre.isFinite() ? StoredShapes.numbersOf(centre) : first.shapes().origin(),
        blocks.json(legends),
        drawings,
        PageAlignments.shown(alignments, playback.alignment().fit(), first.radius()));
  }

  private Layout recorded(PageFrame frame, int run) {
    return playback.runs().get(run).run().layout(frame.placements().get(run).iteration());
  }

  private Drawing drawing(
      PageFrame frame,
      int run,
      GraphScene alone,
      Map<String, SimilarityTransform> alignments,
      boolean fine) {
    GraphScene shown = frame.sceneOf(run);
    Extent extent = view.fitsAll() ? alone.primitives().wholeExtent() : alone.primitives().extent();
    Point origin = alone.primitives().extent().centre();
    double radius = extent.radius() + extent.centre().minus(origin).length();
    Map<String, double[]> transforms = new LinkedHashMap<>();
    alignments.forEach((key, transform) -> transforms.put(key, transform.toNumbers()));
    double scale = Objects.requireNonNull(alignments.get(PageAlignments.EXPORTED)).scale();
    return new Drawing(
        frame.placements().get(run).iteration(),
        StoredShapes.of(
            alone,
            shown.hasNodesInFront(),
            fine ? StoredShapes.FINE_STEPS_PER_RADIUS : StoredShapes.COARSE_STEPS_PER_RADIUS,
            blocks),
        radius,
        StoredShapes.numbersOf(extent.box().size().times(0.5)),
        transforms,
        ZoomLooks.of(shown, radius * scale, view.camera()));
  }
}
