package orrery.io.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.graph.InputException;
import orrery.graph.Point;

/** The graph that a reader is filling: it holds the limits and counts what calls for a note. */
final class Draft {
  private static final int POINT_BYTES = 48;

  /** How often one kind of oddity came up, and where first. */
  private static final class Tally {
    private final String first;
    private int count;

    Tally(String first) {
      this.first = first;
    }
  }

  private final Source source;
  private final ReadOptions options;
  private final GraphBuilder builder = Graph.builder();
  private final DraftColumns nodeValues = new DraftColumns(this);
  private final DraftColumns edgeValues = new DraftColumns(this);
  private final BitSet declared = new BitSet();
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final @Nullable Boolean forcedDirection;

  private final List<Consumer<Graph>> lastChecks = new ArrayList<>();
  private long memoryLeft;
  private int line;

  Draft(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    forcedDirection = Values.direction(options.get(ReadOption.DIRECTION).orElse(""));
    memoryLeft = Limits.memory() - source.bytes().length;
  }

  Source source() {
    return source;
  }

  ReadOptions options() {
    return options;
  }

  /** For titles, properties, labels and look-ups. Nodes and edges go through the draft. */
  GraphBuilder builder() {
    return builder;
  }

  DraftColumns nodeValues() {
    return nodeValues;
  }

  DraftColumns edgeValues() {
    return edgeValues;
  }

  /** Sets the line of which errors and notes speak. */
  void at(int newLine) {
    line = newLine;
  }

  int line() {
    return line;
  }

  InputException error(String causeAndCure) {
    return source.error(line, causeAndCure);
  }

  /** Refuses counts that a file announces or implies, before anything is allocated for them. */
  void expect(long nodes, long edges) {
    if (nodes > Limits.NODES) {
      throw error(overLimit(nodes, "nodes", Limits.NODES));
    }
    if (edges > Limits.EDGES) {
      throw error(overLimit(edges, "edges", Limits.EDGES));
    }
    if (nodes * Limits.NODE_BYTES + edges * Limits.EDGE_BYTES > memoryLeft) {
      throw error(Limits.tooLargeForMemory());
    }
  }

  void spend(long bytes) {
    memoryLeft -= bytes;
    if (memoryLeft < 0) {
      throw error(Limits.tooLargeForMemory());
    }
  }

  /** The node with this id, which is added if it is new. */
  int node(String id) {
    int count = builder.nodeCount();
    int node = builder.node(id);
    if (node == count) {
      if (count == Limits.NODES) {
        throw error(overLimit(count + 1L, "nodes", Limits.NODES));
      }
      spend(Limits.NODE_BYTES + id.length());
    }
    return node;
  }

  /** As {@link #node}, for the place where a file lists its nodes. */
  int declareNode(String id) {
    int node = node(id);
    if (declared.get(node)) {
      tally("Nodes listed again under the same id were merged", id);
    }
    declared.set(node);
    return node;
  }

  /** A row (mode 1) or a column (mode 2) of a two-mode graph whose sides are numbered apart. */
  int nodeOfMode(int mode, String number) {
    int count = builder.nodeCount();
    int node = node((mode == 1 ? "r" : "c") + number);
    if (node == count) {
      nodeValues.put(node, "mode", (long) mode);
    }
    return node;
  }

  int edge(int from, int to, boolean directed) {
    if (builder.edgeCount() == Limits.EDGES) {
      throw error(overLimit(Limits.EDGES + 1L, "edges", Limits.EDGES));
    }
    spend(Limits.EDGE_BYTES);
    return builder.addEdge(from, to, forcedDirection == null ? directed : forcedDirection);
  }

  /** Places a node. Each coordinate is a number or its text; a missing z is 0. */
  void position(int node, @Nullable Object x, @Nullable Object y, @Nullable Object z) {
    Point point = new Point(coordinate(x), coordinate(y), z == null ? 0 : coordinate(z));
    if (point.isFinite()) {
      spend(POINT_BYTES);
      builder.coordinates(node, point);
    } else {
      tally("Positions that are not finite numbers were ignored", x + " " + y + " " + z);
    }
  }

  /** Counts an oddity; each kind becomes one note. The example may be empty. */
  void tally(String what, String example) {
    Tally tally = tallies.get(what);
    if (tally == null) {
      String shown = example.isEmpty() ? "" : " " + Source.quote(example);
      tally = new Tally(shown + (line > 0 ? " on line " + line : ""));
      tallies.put(what, tally);
    }
    tally.count++;
  }

  /** Adds a look at the finished graph, which may throw or add a note. */
  void finallyCheck(Consumer<Graph> check) {
    lastChecks.add(check);
  }

  ReadResult finish() {
    nodeValues.drainTo(builder::nodeValue);
    edgeValues.drainTo(builder::edgeValue);
    Graph graph = builder.build();
    lastChecks.forEach(check -> check.accept(graph));

    tallies.forEach(
        (what, tally) -> {
          String lead = tally.first.isEmpty() ? "" : tally.count > 1 ? ", first" : ",";
          source.note(what + " (" + tally.count + lead + tally.first + ").");
        });
    noteUndeclared(graph);
    noteLoopsAndRepeats(graph);
    return new ReadResult(graph, source.notes());
  }

  private void noteUndeclared(Graph graph) {
    int missing = graph.nodeCount() - declared.cardinality();
    if (missing > 0 && !declared.isEmpty()) {
      String first = Source.quote(graph.id(declared.nextClearBit(0)));
      source.note(
          "Nodes that edges name but the node list lacks were added ("
              + missing
              + (missing > 1 ? ", first " : ", ")
              + first
              + ").");
    }
  }

  private void noteLoopsAndRepeats(Graph graph) {
    int loops = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      loops += graph.linkOfEdge(edge) < 0 ? 1 : 0;
    }
    int repeats = graph.edgeCount() - loops - graph.linkCount();
    if (repeats > 0) {
      source.note(
          "Repeated or opposite edges are kept, but merged in counts and layouts ("
              + repeats
              + ").");
    }
    if (loops > 0) {
      source.note("Self-loops are kept, but ignored in counts and layouts (" + loops + ").");
    }
  }

  private static double coordinate(@Nullable Object value) {
    Object given = value instanceof DraftColumns.Untyped raw ? raw.text() : value;
    Object parsed = given instanceof String text ? Values.number(text.strip()) : given;
    return parsed instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static String overLimit(long count, String what, int limit) {
    return String.format(
        Locale.ROOT,
        "%,d %s are more than the limit of %,d; check the count, or read a part of the graph",
        count,
        what,
        limit);
  }
}
