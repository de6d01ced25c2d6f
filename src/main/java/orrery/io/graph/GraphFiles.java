package orrery.io.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.io.AtomicFile;
import orrery.io.graph.common.GraphFormat;
import orrery.io.graph.common.ReadResult;
import orrery.io.graph.dot.DotWriter;
import orrery.io.graph.gml.GmlWriter;
import orrery.io.graph.input.Decompression;
import orrery.io.graph.input.FileNames;
import orrery.io.graph.input.ReadLimits;
import orrery.io.graph.input.ReadOptions;
import orrery.io.graph.json.GraphJson;
import orrery.io.graph.table.TableWriter;
import orrery.io.graph.xml.GexfWriter;
import orrery.io.graph.xml.GraphMlWriter;
import orrery.io.graph.xml.GraphXmlWriter;

/** Reads and writes graph files. Every failure is an {@link InputException} of one line. */
public final class GraphFiles {
  /** Produces a file's text. */
  interface TextContent {
    void writeTo(Writer out) throws IOException;
  }

  private GraphFiles() {}

  /** Reads a file, detecting everything. */
  public static ReadResult read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  /** Reads a file in any format, packed or not. A graph without a title gets the file's name. */
  public static ReadResult read(Path file, ReadOptions options) {
    return catchingOutOfMemory(
        file.toString(), () -> GraphSource.of(file, options).read(FileNames.stem(file.toString())));
  }

  /** Reads a stream to its end and leaves it open. The name is for messages and as a hint. */
  public static ReadResult read(InputStream in, String name, ReadOptions options) {
    return catchingOutOfMemory(
        name,
        () ->
            GraphSource.of(name, Decompression.bytesOf(in, name), options)
                .read(FileNames.stem(name)));
  }

  /**
   * Writes a graph in the format of the file's extension, which {@code .gz} may follow. A {@code
   * .csv} holds the positions if there is a layout, and else the edges.
   *
   * @param layout the positions to write; null for the graph's own coordinates, if it has any
   */
  public static void write(Graph graph, @Nullable Layout layout, Path file) {
    write(file, text(graph, layout, file.toString()));
  }

  /** As {@link #write(Graph, Layout, Path)}, in the format of a name such as "graph.json". */
  public static void write(Graph graph, @Nullable Layout layout, OutputStream out, String name)
      throws IOException {
    write(out, text(graph, layout, name), name);
  }

  /** Whether a {@code .csv} of this name gets the nodes, with any positions, and not the edges. */
  public static boolean holdsPositions(String name, @Nullable Layout layout) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.contains(".nodes.csv") || (layout != null && !lower.contains(".edges.csv"));
  }

  static void write(Path file, TextContent text) {
    AtomicFile.write(file, out -> write(out, text, file.toString()));
  }

  /** A compressed stream is closed at the end, and any other stays open. */
  private static void write(OutputStream out, TextContent text, String name) throws IOException {
    if (name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
      try (OutputStream zipped = new GZIPOutputStream(out, 1 << 16)) {
        write(zipped, text, "");
      }
      return;
    }
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    text.writeTo(writer);
    writer.flush();
  }

  private static TextContent text(Graph given, @Nullable Layout layout, String name) {
    Graph graph = layout == null ? given : given.withCoordinates(layout);
    boolean positions = holdsPositions(name, layout);
    return switch (GraphFormat.extension(name)) {
      case "json" -> out -> GraphJson.writeFile(graph, out);
      case "xml" -> out -> GraphXmlWriter.write(graph, out);
      case "graphml" -> out -> GraphMlWriter.write(graph, out);
      case "gexf" -> out -> GexfWriter.write(graph, out);
      case "gml" -> out -> GmlWriter.write(graph, out);
      case "dot", "gv" -> out -> DotWriter.write(graph, out);
      case "csv" ->
          positions
              ? out -> TableWriter.nodes(graph, out)
              : out -> TableWriter.edges(graph, ',', out);
      case "tsv" -> out -> TableWriter.edges(graph, '\t', out);
      case "edges", "edgelist", "txt" -> out -> TableWriter.edgeList(graph, out);
      default ->
          throw InputException.at(
              name,
              0,
              "no graph format is written with this extension; use one of "
                  + Arrays.stream(GraphFormat.values())
                      .flatMap(format -> format.writtenExtensions().stream())
                      .collect(Collectors.joining(", .", ".", "")));
    };
  }

  /**
   * Reports running out of memory as bad input. It can happen despite {@link ReadLimits}, which
   * uses estimates and does not know what else is on the heap.
   */
  static <T> T catchingOutOfMemory(String name, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(name + ": " + ReadLimits.tooLargeForMemory(), e);
    }
  }
}
