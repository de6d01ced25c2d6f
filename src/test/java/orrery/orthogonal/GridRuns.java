package orrery.orthogonal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.graph.Routing;
import orrery.plugin.Catalog;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** Runs and measures orthogonal drawings. */
final class GridRuns {
  static final Catalog CATALOG = Catalog.builtIn();
  static final Recipe DEFAULT = Recipe.of("orthogonal");
  static final Recipe GREEDY = DEFAULT.withValue("method", "greedy");

  private GridRuns() {}

  static Run record(Graph graph, Recipe recipe) {
    return new Runner(graph, recipe, CATALOG, RunOptions.defaults()).complete();
  }

  /** The last layout, once the checker has passed it. */
  static Layout checked(Graph graph, Recipe recipe) {
    try (Run run =
        new Runner(graph, recipe, CATALOG, RunOptions.defaults().withRecording(false)).complete()) {
      Outcome outcome = run.outcome().orElseThrow();
      assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.FINISHED);
      Layout layout = run.layout();
      assertThat(GridChecker.faults(graph, layout)).as(graph.toString()).isEmpty();
      Routing routing = layout.routing().orElseThrow();
      assertThat(IntStream.range(0, graph.nodeCount()))
          .allMatch(node -> routing.box(node).isPresent());
      return layout;
    }
  }

  static double measure(String metric, Graph graph, Layout layout) {
    return CATALOG.metrics().require(metric).create().measure(graph, layout);
  }
}
