package orrery.render.scene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.plugin.Guide;
import orrery.render.shape.Plane;
import orrery.render.style.GraphStyle;
import orrery.render.style.Legend;
import orrery.render.style.Palette;
import orrery.render.style.Style;

/**
 * Everything that one picture shows. Immutable and cheap to create, as {@link #primitives} is lazy.
 */
public final class GraphScene {
  public static final GraphScene EMPTY = of(List.of());

  private final List<Layer> layers;
  private final List<Guide> guides;
  private final List<DisplacementLines> displacementLines;
  private final int background;
  private final List<String> notes;
  private final @Nullable List<Legend> chosenLegends;
  private @Nullable Primitives primitives;

  private GraphScene(
      List<Layer> layers,
      List<Guide> guides,
      List<DisplacementLines> displacementLines,
      int background,
      List<String> notes,
      @Nullable List<Legend> chosenLegends) {
    this.chosenLegends = chosenLegends;
    this.notes = List.copyOf(notes);
    this.layers = List.copyOf(layers);
    this.guides = List.copyOf(guides);
    this.displacementLines = List.copyOf(displacementLines);
    this.background = background | Palette.BLACK;
  }

  /** The layers, overlaid on the dark background. */
  public static GraphScene of(List<Layer> layers) {
    return new GraphScene(layers, List.of(), List.of(), Palette.DARK_BACKGROUND, List.of(), null);
  }

  /** One graph in its automatic style. */
  public static GraphScene of(Graph graph, Layout layout) {
    return of(List.of(Layer.of(graph, layout, GraphStyle.automatic(graph))));
  }

  public GraphScene withGuides(List<Guide> newGuides) {
    return new GraphScene(layers, newGuides, displacementLines, background, notes, chosenLegends);
  }

  public GraphScene withDisplacementLines(List<DisplacementLines> newLines) {
    return new GraphScene(layers, guides, newLines, background, notes, chosenLegends);
  }

  public GraphScene withBackground(int colour) {
    return new GraphScene(layers, guides, displacementLines, colour, notes, chosenLegends);
  }

  /**
   * On another background than the one for which its colours were chosen, with any that would
   * vanish adjusted.
   */
  public GraphScene movedTo(int colour) {
    List<Layer> visible =
        layers.stream().map(it -> it.withStyle(it.style().visibleOn(colour))).toList();
    return new GraphScene(visible, guides, displacementLines, colour, notes, chosenLegends);
  }

  /** Lines for the legend, below the names of the overlaid layers. */
  public GraphScene withNotes(List<String> newNotes) {
    return new GraphScene(layers, guides, displacementLines, background, newNotes, chosenLegends);
  }

  /** With these legends in place of its own. Any primitives that are built are shared. */
  public synchronized GraphScene withLegends(List<Legend> legends) {
    GraphScene copy =
        new GraphScene(layers, guides, displacementLines, background, notes, List.copyOf(legends));
    copy.primitives = primitives;
    return copy;
  }

  public List<Layer> layers() {
    return layers;
  }

  public List<Guide> guides() {
    return guides;
  }

  List<DisplacementLines> displacementLines() {
    return displacementLines;
  }

  /** Whether lines join each node's places in two layers. */
  public boolean joinsLayers() {
    return displacementLines.stream().anyMatch(lines -> !lines.arrowheads());
  }

  public int background() {
    return background;
  }

  /** The largest value of a factor among the layers' styles; 1 without any layer. */
  public double maxOverStyles(ToDoubleFunction<Style> factor) {
    return layers.stream().map(Layer::style).mapToDouble(factor).max().orElse(1);
  }

  /** Whether the nodes are on a {@link orrery.render.shape.Plane} in front of the edges. */
  public boolean hasNodesInFront() {
    return !layers.isEmpty()
        && layers.stream().allMatch(layer -> layer.style().shows(Style.Part.NODES_IN_FRONT));
  }

  /** The planes that may hold shapes, from back to front. */
  public List<Plane> planes() {
    boolean sized = layers.stream().anyMatch(layer -> layer.style().sizes() != null);
    return List.of(Plane.values()).subList(0, !hasNodesInFront() ? 1 : sized ? 3 : 2);
  }

  /** A legend of the overlaid layers' names, then the legends of their colours and sizes. */
  public List<Legend> legends() {
    if (chosenLegends != null) {
      return chosenLegends;
    }
    List<Legend.Entry> names = new ArrayList<>();
    Set<Legend> distinctLegends = new LinkedHashSet<>();
    for (Layer layer : layers) {
      Style style = layer.style();
      if (!layer.name().isEmpty()) {
        names.add(new Legend.Entry(layer.name(), style.nodeColour()));
      }
      distinctLegends.addAll(style.legends());
    }
    List<Legend> legends = new ArrayList<>(distinctLegends);
    if (names.size() > 1) {
      notes.forEach(note -> names.add(new Legend.Entry(note, Legend.NO_COLOUR)));
      legends.add(0, new Legend("", Legend.Kind.CATEGORIES, names));
    }
    return legends;
  }

  /** The scene as plain shapes; made on first use, in time linear in the graphs' size. */
  public synchronized Primitives primitives() {
    if (primitives == null) {
      primitives = new Primitives(this, null);
    }
    return primitives;
  }

  /**
   * Builds the {@link #primitives} now, reusing the earlier ones if only positions have changed.
   */
  public synchronized GraphScene preparedReusing(Primitives earlier) {
    if (primitives == null) {
      primitives = new Primitives(this, earlier);
    }
    return this;
  }
}
