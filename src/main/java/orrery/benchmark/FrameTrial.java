package orrery.benchmark;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import orrery.generate.Generators;
import orrery.graph.Graph;
import orrery.plugin.Catalog;
import orrery.render.GraphScene;
import orrery.render.raster.FrameRate;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** Times the CPU renderer on a recorded run of a large lattice. */
final class FrameTrial {
  /** The least cubic lattice with 100,000 nodes and 300,000 edges. */
  private static final int SIDE = 47;

  private FrameTrial() {}

  static void run(Consumer<String> out) {
    Graph graph = Generators.generate("grid", SIDE, SIDE, SIDE);
    String title =
        Table.number(graph.nodeCount(), 0)
            + " nodes, "
            + Table.number(graph.linkCount(), 0)
            + " edges";
    try (Run run =
        new Runner(graph, Recipe.of("stress"), Catalog.builtIn(), RunOptions.defaults())
            .complete()) {
      Table table =
          new Table(out, 0, List.of(title, "Frames a second", "Edges drawn", "With all edges"));
      GraphScene last = GraphScene.of(graph, run.layout());
      row(table, "orbiting", frame -> last);
      row(
          table,
          "scrubbing",
          frame -> GraphScene.of(graph, run.layout(frame % (run.lastIteration() + 1))));
    }
  }

  private static void row(Table table, String name, IntFunction<GraphScene> scenes) {
    FrameRate whole = FrameRate.measure(scenes, false);
    FrameRate paced = FrameRate.measure(scenes, true);
    table.row(
        List.of(
            name,
            Table.number(paced.perSecond(), 0),
            Table.number(100 * paced.edgeShare(), 0) + "%",
            Table.number(whole.perSecond(), 0)));
  }
}
