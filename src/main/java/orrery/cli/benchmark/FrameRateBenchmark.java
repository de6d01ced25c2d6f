package orrery.cli.benchmark;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import orrery.graph.Graph;
import orrery.io.Rounded;
import orrery.io.report.table.MarkdownTable;
import orrery.network.generate.Generators;
import orrery.plugin.Catalog;
import orrery.render.raster.FrameRate;
import orrery.render.scene.GraphScene;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** Times the CPU renderer on a recorded run of a large lattice. */
final class FrameRateBenchmark {
  /** The side of the smallest cubic lattice with at least 100,000 nodes and 300,000 edges. */
  private static final int SIDE = 47;

  private FrameRateBenchmark() {}

  static void run(Consumer<String> out) {
    Graph graph = Generators.generate("grid", SIDE, SIDE, SIDE);
    String title =
        Rounded.fixed(graph.nodeCount(), 0)
            + " nodes, "
            + Rounded.fixed(graph.linkCount(), 0)
            + " edges";
    try (Run run =
        new Runner(graph, Recipe.of("stress"), Catalog.builtIn(), RunOptions.defaults())
            .complete()) {
      MarkdownTable table =
          MarkdownTable.begin(
              out, 0, List.of(title, "Frames a second", "Edges drawn", "With all edges"));
      GraphScene last = GraphScene.of(graph, run.layout());
      row(table, "orbiting", frame -> last);
      row(
          table,
          "scrubbing",
          frame -> GraphScene.of(graph, run.layout(frame % (run.lastIteration() + 1))));
    }
  }

  private static void row(MarkdownTable table, String name, IntFunction<GraphScene> scenes) {
    FrameRate allEdges = FrameRate.measure(scenes, false);
    FrameRate adaptive = FrameRate.measure(scenes, true);
    table.row(
        List.of(
            name,
            Rounded.fixed(adaptive.perSecond(), 0),
            Rounded.fixed(100 * adaptive.edgeFraction(), 0) + "%",
            Rounded.fixed(allEdges.perSecond(), 0)));
  }
}
