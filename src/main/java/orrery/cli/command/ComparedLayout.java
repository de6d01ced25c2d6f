package orrery.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.UsageException;
import orrery.experiment.metric.EdgeLengths;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.io.export.LayoutFile;
import orrery.io.export.OpenedFile;
import orrery.io.page.PageRun;
import orrery.plugin.EdgeAttribute;
import orrery.run.Run;

/**
 * One side of {@code compare}: a graph, which may have no edges, and its positions.
 *
 * @param lengths the edge attribute whose lengths its run aimed for; empty if there is none
 * @param run the saved run, of which the layout is the given iteration
 */
record ComparedLayout(
    String name, Graph graph, Layout layout, String lengths, Optional<Run> run, int iteration) {
  /** The node attribute that holds how far a node is from its partner. */
  private static final String DISTANCE = "distance";

  /** A saved run at an iteration or its last, a position CSV, or a graph with coordinates. */
  static ComparedLayout of(OpenedFile opened, Path file, @Nullable Integer wanted) {
    int iteration = iterationOf(opened.run(), wanted, file);
    LayoutFile read = LayoutFile.of(opened, file.toString(), iteration);
    String lengths =
        read.recipe().flatMap(it -> EdgeLengths.otherThan(EdgeAttribute.NONE, it)).orElse("");
    return new ComparedLayout(
        read.name(), read.graph(), read.layout(), lengths, opened.run(), iteration);
  }

  /** With the edges that another graph has among its nodes, if it has none of its own. */
  ComparedLayout withEdgesOf(Graph other) {
    if (graph.edgeCount() > 0 || other.edgeCount() == 0) {
      return this;
    }
    GraphBuilder joined = graph.toBuilder();
    for (int edge = 0; edge < other.edgeCount(); edge++) {
      int source = graph.indexOf(other.id(other.source(edge)));
      int target = graph.indexOf(other.id(other.target(edge)));
      if (source >= 0 && target >= 0) {
        joined.addEdge(source, target, other.isDirected(edge));
      }
    }
    Layout straight = layout.copy();
    straight.setRouting(null);
    return new ComparedLayout(name, joined.build(), straight, lengths, Optional.empty(), 0);
  }

  /** A copy with its nodes' distances as an attribute. */
  ComparedLayout withDistances(double[] distances) {
    GraphBuilder measured = graph.toBuilder();
    for (int node = 0; node < distances.length; node++) {
      if (!Double.isNaN(distances[node])) {
        measured.nodeValue(node, DISTANCE, distances[node]);
      }
    }
    return new ComparedLayout(name, measured.build(), layout, lengths, run, iteration);
  }

  /** The iteration at a position of a timeline; a shorter run waits at its end. */
  int iterationAt(int position) {
    return Math.min(position, iteration);
  }

  Layout layoutAt(int position) {
    return position >= iteration ? layout : run.orElseThrow().layout(position);
  }

  PageRun toPageRun() {
    try {
      Run played =
          run.isPresent()
              ? run.get()
              : new LayoutFile(name, graph, layout, Optional.empty()).toRun(graph);
      return new PageRun(played, LayoutFile.recipeOf(played));
    } catch (IOException e) {
      throw new InputException(
          name + ": its positions fit neither in memory nor on disk; free some space", e);
    }
  }

  private static int iterationOf(Optional<Run> run, @Nullable Integer wanted, Path file) {
    int last = run.map(Run::lastIteration).orElse(0);
    if (wanted == null) {
      return last;
    }
    if (run.isEmpty()) {
      throw new UsageException(file + " has no iterations to choose from; that takes a saved run");
    }
    OptionChecks.checkRange("the iteration of " + file, wanted, 0, last);
    return wanted;
  }
}
