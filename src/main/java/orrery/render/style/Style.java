package orrery.render.style;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a layer looks.
 *
 * @param nodeSize a factor on the automatic radius; 0 hides the nodes
 * @param edgeWidth a factor on the automatic width; 0 hides the edges
 * @param colours replaces the node colour
 */
public record Style(
    int nodeColour,
    int edgeColour,
    double nodeSize,
    double edgeWidth,
    @Nullable NodeColours colours,
    @Nullable NodeSizes sizes,
    EdgeStyle edges,
    Set<Part> parts) {

  /** What can be shown or left out. */
  public enum Part {
    LABELS,
    ARROWHEADS,
    /** The graph's faces, if it has any. */
    FACES,
    /** The grid behind a routed drawing. */
    GRID,
    /** Edges take on their nodes' colours, where those differ. */
    TINTED_EDGES,
    /** Edges are translucent and never hide a node. */
    NODES_IN_FRONT,
    /** Edges at hubs, and those between groups, are fainter than the rest. */
    FADED_EDGES,
    LEGENDS
  }

  public Style {
    parts = Set.copyOf(parts);
  }

  /** Nodes of one colour and size, and edges of a quieter shade, with arrowheads and faces. */
  public static Style of(int colour) {
    Set<Part> parts = Set.of(Part.ARROWHEADS, Part.FACES, Part.TINTED_EDGES, Part.LEGENDS);
    return new Style(colour, quieter(colour), 1, 1, null, null, EdgeStyle.UNIFORM, parts);
  }

  public boolean shows(Part part) {
    return parts.contains(part);
  }

  /** The legends of its colours and sizes. */
  public List<Legend> legends() {
    return Stream.of(
            Optional.ofNullable(colours).flatMap(NodeColours::legend),
            Optional.ofNullable(edges.colours()).flatMap(EdgeColours::legend),
            Optional.ofNullable(sizes).flatMap(NodeSizes::legend),
            Optional.ofNullable(edges.widths()).flatMap(EdgeFactors::legend),
            Optional.ofNullable(edges.strengths()).flatMap(EdgeFactors::legend))
        .flatMap(Optional::stream)
        .filter(legend -> shows(Part.LEGENDS))
        .toList();
  }

  public Style with(Part part, boolean shown) {
    Set<Part> changed = new HashSet<>(parts);
    if (shown) {
      changed.add(part);
    } else {
      changed.remove(part);
    }
    return new Style(nodeColour, edgeColour, nodeSize, edgeWidth, colours, sizes, edges, changed);
  }

  /** For a thumbnail. */
  public Style withoutLegends() {
    return with(Part.LEGENDS, false);
  }

  /** With another colour for the nodes and edges that have none of their own. */
  public Style inColour(int colour) {
    return new Style(colour, quieter(colour), nodeSize, edgeWidth, colours, sizes, edges, parts);
  }

  /** With its own two colours made lighter or darker if they would not show on a background. */
  public Style visibleOn(int background) {
    return new Style(
        Palette.visibleOn(background, nodeColour),
        Palette.visibleOn(background, edgeColour),
        nodeSize,
        edgeWidth,
        colours,
        sizes,
        edges,
        parts);
  }

  /** With one colour for all edges, unless theirs show a quantity. */
  public Style withEdgeColour(int colour) {
    EdgeColours own = edges.colours();
    EdgeStyle kept = own != null && own.legend().isPresent() ? edges : edges.withColours(null);
    return new Style(nodeColour, colour, nodeSize, edgeWidth, colours, sizes, kept, parts)
        .with(Part.TINTED_EDGES, false);
  }

  public Style withNodeSize(double factor) {
    return new Style(nodeColour, edgeColour, factor, edgeWidth, colours, sizes, edges, parts);
  }

  public Style withEdgeWidth(double factor) {
    return new Style(nodeColour, edgeColour, nodeSize, factor, colours, sizes, edges, parts);
  }

  public Style withColours(@Nullable NodeColours perNode) {
    return new Style(nodeColour, edgeColour, nodeSize, edgeWidth, perNode, sizes, edges, parts);
  }

  public Style withSizes(@Nullable NodeSizes perNode) {
    return new Style(nodeColour, edgeColour, nodeSize, edgeWidth, colours, perNode, edges, parts);
  }

  /**
   * Without what serves only straight-line drawings: boxes show their degree, and routes never
   * cross them.
   */
  public Style forRoutes() {
    boolean automaticSizes = sizes != null && sizes.legend().filter(Legend::isBrief).isPresent();
    return withSizes(automaticSizes ? null : sizes)
        .with(Part.NODES_IN_FRONT, false)
        .with(Part.FADED_EDGES, false);
  }

  Style withEdges(EdgeStyle perEdge) {
    return new Style(nodeColour, edgeColour, nodeSize, edgeWidth, colours, sizes, perEdge, parts);
  }

  private static int quieter(int colour) {
    return Palette.mix(colour, Palette.MISSING, 0.4);
  }
}
