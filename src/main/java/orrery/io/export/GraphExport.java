package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.graph.Coordinates;
import orrery.io.graph.GraphFiles;
import orrery.io.graph.common.GraphFormat;
import orrery.io.graph.common.ToolStyle;
import orrery.io.graph.input.ReadNote;
import orrery.io.graph.xml.GexfViz;
import orrery.render.style.NodeColours;
import orrery.render.style.NodeSizes;
import orrery.render.style.Style;

/** Writes an export's graph, with the positions and the look that were asked for. */
final class GraphExport {
  /** The size that Gephi gives a node by default. */
  private static final double GEXF_NODE_SIZE = 10;

  private GraphExport() {}

  static List<ReadNote> write(Export export, Path file) {
    Graph graph = prepared(export, file.toString());
    export
        .meter()
        .write(file, out -> GraphFiles.write(graph, layout(export, graph), out, file.toString()));
    return WriteNotes.of(export, graph, file.toString());
  }

  static void write(Export export, OutputStream out, String name) throws IOException {
    Graph graph = prepared(export, name);
    GraphFiles.write(graph, layout(export, graph), out, name);
  }

  private static Graph prepared(Export export, String name) {
    Layout layout = export.layout();
    Graph graph =
        export
            .positions()
            .applyTo(layout == null ? export.graph() : export.graph().withCoordinates(layout));
    Style style = GraphFormat.extension(name).equals("gexf") ? export.nodeStyle() : null;
    if (style == null) {
      return graph;
    }
    NodeColours colours = style.colours();
    if (colours != null) {
      graph =
          GexfViz.withNodeStyle(
              graph,
              "color",
              node -> "#" + HexFormat.of().toHexDigits(colours.of(node)).substring(2));
    }
    NodeSizes sizes = style.sizes();
    // Sizes that came from GEXF stay as they were.
    boolean own =
        ToolStyle.GEXF.entries(graph).stream().anyMatch(it -> it.matches("node\\.(viz_)?size"));
    if (sizes != null && !(own && sizes.legend().isEmpty())) {
      graph =
          GexfViz.withNodeStyle(
              graph, "size", node -> Math.round(100 * GEXF_NODE_SIZE * sizes.of(node)) / 100.0);
    }
    return graph;
  }

  private static @Nullable Layout layout(Export export, Graph prepared) {
    return export.layout() == null ? null : Coordinates.asLayout(prepared);
  }
}
