package orrery.io.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import orrery.experiment.alignment.NodeMatch;
import orrery.graph.Graph;
import orrery.render.camera.Lighting;
import orrery.render.camera.NodeDiscs;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.shape.Arrowheads;
import orrery.render.shape.NodeLabel;
import orrery.render.style.Palette;
import orrery.render.style.Style;

/**
 * All that a page's script draws from. The records' components are the keys that data.js describes.
 *
 * @param compressed from {@link DataBlocks}
 * @param frameCount how many positions of the timeline it holds
 */
record PageData(byte[] compressed, int frameCount) {
  /** More nodes than this never get a label in one picture. */
  private static final int MAX_LABELS = 20_000;

  private record Index(
      int background,
      int foreground,
      int accent,
      Map<String, Object> constants,
      double[] camera,
      boolean fitted,
      int opening,
      boolean sideBySide,
      boolean labels,
      boolean lines,
      int current,
      List<RunNodes> runs,
      List<FrameEncoder.Frame> frames) {}

  /**
   * A run's nodes.
   *
   * @param partners for each node, the first run's node with the same id, or −1
   */
  private record RunNodes(
      String name,
      int colour,
      DataBlocks.Block ids,
      DataBlocks.Block labels,
      List<NodeColumn> attributes,
      DataBlocks.Block degrees,
      DataBlocks.Block labelOrder,
      DataBlocks.Block partners,
      int[] selected) {}

  private record NodeColumn(String name, DataBlocks.Block values) {}

  /** The opening and the last frame are given, as the caller has made them already. */
  static PageData of(
      Playback playback, PageFrame opening, PageFrame last, PageView view, DoubleConsumer progress)
      throws IOException {
    DataBlocks blocks = new DataBlocks();
    List<Graph> graphs = playback.runs().stream().map(it -> it.run().graph()).toList();
    List<NodeMatch> matches =
        graphs.stream().map(graph -> NodeMatch.byId(graphs.get(0), graph)).toList();
    List<RunNodes> runs =
        IntStream.range(0, graphs.size())
            .mapToObj(run -> nodesOf(opening.layerOf(run), matches.get(run), blocks))
            .toList();

    FrameEncoder encoder = new FrameEncoder(playback, view, matches, blocks);
    // Names and attributes do not count, or a graph with many would lose its frames.
    long before = blocks.cost();
    double budget =
        view.sizeFactor() * FrameChoice.budget(graphs.stream().mapToLong(Graph::nodeCount).sum());
    List<Integer> wanted =
        FrameChoice.byNeed(view.positions(), playback.opening(), playback.length());
    List<FrameEncoder.Frame> frames = new ArrayList<>();
    for (int position : wanted) {
      double spent = (blocks.cost() - before) / budget;
      if (spent >= 1 && frames.size() >= FrameChoice.MIN_FRAMES) {
        break;
      }
      progress.accept(Math.min(1, Math.max(spent, (double) frames.size() / wanted.size())));
      PageFrame frame =
          position == playback.opening()
              ? opening
              : position == playback.length() ? last : playback.frameAt().apply(position);
      frames.add(encoder.encode(position, frame));
    }
    frames.sort(Comparator.comparingInt(FrameEncoder.Frame::position));

    GraphScene scene = opening.overlay();
    Index index =
        new Index(
            scene.background(),
            Palette.foreground(scene.background()),
            Palette.ACCENT,
            shaderConstants(),
            view.camera().toNumbers(),
            view.fitted(),
            playback.opening(),
            !opening.panels().isEmpty(),
            scene.layers().stream().anyMatch(layer -> layer.style().shows(Style.Part.LABELS)),
            scene.joinsLayers(),
            opening.current(),
            runs,
            frames);
    return new PageData(blocks.finish(index), frames.size());
  }

  private static RunNodes nodesOf(Layer layer, NodeMatch match, DataBlocks blocks) {
    Graph graph = layer.graph();
    int count = graph.nodeCount();
    int[] partners = new int[count];
    Arrays.fill(partners, -1);
    IntStream.range(0, match.size())
        .forEach(pair -> partners[match.movingNode(pair)] = match.fixedNode(pair));
    Layer labelled = layer.withStyle(layer.style().with(Style.Part.LABELS, true));
    List<NodeLabel> labels = GraphScene.of(List.of(labelled)).primitives().labels();
    List<NodeColumn> attributes =
        graph.nodeAttributes().values().stream()
            .map(
                it ->
                    new NodeColumn(
                        it.name(), texts(count, node -> it.has(node) ? it.text(node) : "", blocks)))
            .toList();
    return new RunNodes(
        layer.name(),
        layer.style().nodeColour(),
        texts(count, graph::id, blocks),
        texts(count, graph::label, blocks),
        attributes,
        blocks.numbers(count, graph::degree),
        blocks.numbers(Math.min(MAX_LABELS, labels.size()), rank -> labels.get(rank).point()),
        blocks.differences(count, node -> partners[node]),
        layer.emphasis().selected().stream().filter(node -> node < count).toArray());
  }

  private static DataBlocks.Block texts(int count, IntFunction<String> textAt, DataBlocks blocks) {
    return blocks.json(IntStream.range(0, count).mapToObj(textAt).toList());
  }

  private static Map<String, Object> shaderConstants() {
    return new TreeMap<>(
        Map.of(
            "AMBIENT", Lighting.AMBIENT,
            "KEY", StoredShapes.numbersOf(Lighting.KEY),
            "KEY_STRENGTH", Lighting.KEY_STRENGTH,
            "FILL", StoredShapes.numbersOf(Lighting.FILL),
            "FILL_STRENGTH", Lighting.FILL_STRENGTH,
            "SPECULAR", Lighting.SPECULAR,
            "SHININESS", Lighting.SHININESS,
            "OUTLINE_OPACITY", NodeDiscs.OUTLINE_OPACITY,
            "ARROWHEAD_LENGTH", Arrowheads.LENGTH_IN_RADII));
  }
}
