package orrery.algorithm.piece;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.graph.Layout;
import orrery.plugin.Catalog;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** Runs and graphs for the tests of the methods for large graphs. */
public final class Runs {
  private Runs() {}

  /** Makes a whole run on one thread, and checks that it did not fail. */
  public static Run complete(Graph graph, Recipe recipe) {
    return complete(graph, recipe, RunOptions.defaults().withThreads(1));
  }

  /** Makes a whole run, and checks that it did not fail. */
  public static Run complete(Graph graph, Recipe recipe, RunOptions options) {
    Run run = new Runner(graph, recipe, Catalog.builtIn(), options).complete();
    assertThat(run.outcome().orElseThrow()).matches(outcome -> !outcome.isFailure());
    return run;
  }

  /** The graphs side by side, their nodes numbered on from one to the next. */
  public static Graph union(Graph... graphs) {
    GraphBuilder all = Graph.builder();
    for (Graph graph : graphs) {
      int first = all.nodeCount();
      for (int node = 0; node < graph.nodeCount(); node++) {
        all.node(String.valueOf(first + node));
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        all.addEdge(first + graph.source(edge), first + graph.target(edge), false);
      }
    }
    return all.build();
  }

  /** The mean drawn length of the edges. */
  public static double meanEdgeLength(Graph graph, Layout layout) {
    return IntStream.range(0, graph.edgeCount())
        .mapToDouble(edge -> layout.distance(graph.source(edge), graph.target(edge)))
        .average()
        .orElseThrow();
  }
}
