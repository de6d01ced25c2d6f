package orrery.io.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import orrery.experiment.GraphIdentity;
import orrery.experiment.verdict.Side;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.io.Rounded;
import orrery.io.graph.Coordinates;
import orrery.io.graph.PositionCsv;
import orrery.io.graph.input.ReadOptions;
import orrery.plugin.Iteration;
import orrery.plugin.Quantity;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;

/**
 * A finished layout from any tool: a saved run, a position CSV, or a graph with coordinates.
 *
 * @param graph the file's own, which may have no edges
 * @param recipe that of a saved run
 */
public record LayoutFile(String name, Graph graph, Layout layout, Optional<Recipe> recipe) {
  /** Stands in for the algorithm of a run that only holds a layout. No plug-in can have this id. */
  private static final String NO_ALGORITHM = "(layout file)";

  /** A run's recipe; empty if it was made by {@link #toRun}. */
  public static Optional<Recipe> recipeOf(Run run) {
    return Optional.of(run.recipe())
        .filter(recipe -> !recipe.algorithm().id().equals(NO_ALGORITHM));
  }

  /** The layout in a graph that has been read already; empty unless every node has a position. */
  public static Optional<LayoutFile> in(Graph graph, String name) {
    return graph.nodeCount() == 0 || Coordinates.firstMissing(graph).isPresent()
        ? Optional.empty()
        : Optional.of(new LayoutFile(name, graph, Coordinates.asLayout(graph), Optional.empty()));
  }

  /** A saved run gives its last iteration. */
  public static LayoutFile read(Path file) {
    try (OpenedFile opened = open(file)) {
      return of(opened, file.toString(), opened.run().map(Run::lastIteration).orElse(0));
    }
  }

  /** Opens a file for {@link #of}, taking a table for one of positions. */
  public static OpenedFile open(Path file) {
    boolean table = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv(\\.gz)?");
    return table ? nodesOf(PositionCsv.read(file)) : OpenedFile.file(file, ReadOptions.DEFAULT);
  }

  /** An iteration of the file's run, or else its graph's coordinates. */
  public static LayoutFile of(OpenedFile opened, String name, int iteration) {
    Layout layout =
        opened
            .run()
            .map(run -> run.layout(iteration))
            .orElseGet(() -> coordinatesOf(opened.graph(), name));
    return new LayoutFile(name, opened.graph(), layout, opened.run().flatMap(LayoutFile::recipeOf));
  }

  /**
   * The positions of another graph's nodes, matched by id.
   *
   * @throws InputException if any of them has none
   */
  public Layout positionsOf(Graph target) {
    int[] own =
        IntStream.range(0, target.nodeCount())
            .map(node -> graph.indexOf(target.id(node)))
            .toArray();
    int[] missing = IntStream.range(0, own.length).filter(node -> own[node] < 0).toArray();
    if (missing.length > 0) {
      throw InputException.at(
          name,
          0,
          "it has no position for "
              + missing.length
              + " of the graph's "
              + Rounded.count(own.length, "node")
              + ", such as '"
              + target.id(missing[0])
              + "'; give a layout of this graph, with the same node ids");
    }
    if (hasSameOrderAs(target, own)) {
      return layout.copy();
    }
    if (layout.routing().isPresent()) {
      throw InputException.at(
          name,
          0,
          "its routes are not those of this graph's edges; name the file itself as the graph");
    }
    return Layout.of(IntStream.of(own).mapToObj(layout::get).toArray(Point[]::new));
  }

  /** The {@linkplain #positionsOf positions} as a finished run without iterations or a recipe. */
  public Run toRun(Graph target) throws IOException {
    Layout positions = positionsOf(target);
    int dimensions = Side.of(target, positions, recipe).dimensions();
    return Run.builder(target, Recipe.of(NO_ALGORITHM).withDimensions(dimensions))
        .add(new Iteration(0, false, Map.of(Quantity.SECONDS, 0.0)), positions)
        .build(Outcome.of(Outcome.Kind.FINISHED, "Read from " + name));
  }

  /** Whether it places every node of a graph, and has either that graph's edges or none. */
  public boolean isLayoutOf(Graph target) {
    return graph.edgeCount() > 0
        ? GraphIdentity.same(graph, target)
        : target.edgeCount() > 0
            && IntStream.range(0, target.nodeCount())
                .allMatch(node -> graph.indexOf(target.id(node)) >= 0);
  }

  /** A sentence if the file was made for a graph that is not quite this one. */
  public Optional<String> mismatchWith(Graph target) {
    if (graph.nodeCount() > target.nodeCount()) {
      return Optional.of(
          name
              + " has "
              + Rounded.count(graph.nodeCount() - target.nodeCount(), "node")
              + " that the graph lacks, which are left out.");
    }
    return graph.edgeCount() > 0 && !GraphIdentity.same(graph, target)
        ? Optional.of(name + " has other edges than the graph, by whose edges it is judged.")
        : Optional.empty();
  }

  private boolean hasSameOrderAs(Graph target, int[] own) {
    return graph.nodeCount() == own.length
        && IntStream.range(0, own.length).allMatch(node -> own[node] == node)
        && graph.edgeCount() == target.edgeCount()
        && IntStream.range(0, graph.edgeCount())
            .allMatch(
                edge ->
                    graph.source(edge) == target.source(edge)
                        && graph.target(edge) == target.target(edge));
  }

  private static OpenedFile nodesOf(PositionCsv positions) {
    GraphBuilder nodes = Graph.builder();
    positions.ids().forEach(nodes::node);
    return new OpenedFile(
        nodes.build().withCoordinates(positions.layout()), Optional.empty(), List.of());
  }

  private static Layout coordinatesOf(Graph graph, String file) {
    OptionalInt missing = Coordinates.firstMissing(graph);
    if (missing.isPresent()) {
      String id = graph.id(missing.getAsInt());
      throw InputException.at(
          file, 0, "node '" + id + "' has no position; give what 'orrery layout -o' wrote");
    }
    return Coordinates.asLayout(graph);
  }
}
