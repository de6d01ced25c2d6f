package orrery.cli.option;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.metric.EdgeLengths;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.export.Backdrop;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.Framing;
import orrery.io.page.PageScoring;
import orrery.io.picture.Picture;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.render.camera.BestView;
import orrery.render.camera.Camera;
import orrery.render.camera.FreeArea;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.Primitives;
import orrery.render.shape.Extent;
import orrery.render.shape.Projection;
import orrery.render.style.EdgeProperty;
import orrery.render.style.Encoding;
import orrery.render.style.NodeProperty;
import orrery.render.style.Style;
import orrery.run.Run;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How pictures, films and worlds look. */
public final class PictureOptions implements OptionGroup {

  /** The values of {@code --view}: each {@link Projection}, and one more. */
  enum View {
    PERSPECTIVE,
    XY,
    XZ,
    YZ,
    BEST
  }

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description =
          "perspective, flat on xy, xz or yz, or best: the one that hides least. Default: what suits the layout.")
  @Nullable View view;

  @Option(
      names = "--fit",
      paramLabel = "bulk|all",
      description = "Whether a few far nodes may lie outside the picture. Default: bulk.")
  Framing.Fit fit = Framing.Fit.BULK;

  @Option(names = "--turn", paramLabel = "DEGREES", description = "Turn the layout to the left.")
  double turn;

  @Option(names = "--tilt", paramLabel = "DEGREES", description = "Look from further above.")
  double tilt;

  @Option(names = "--labels", description = "Draw the nodes' labels.")
  boolean labels;

  @Option(names = "--grid", description = "Draw the grid behind a routed drawing.")
  boolean grid;

  @Option(
      names = {"--colour-by", "--color-by"},
      paramLabel = "WHAT",
      description =
          "A node attribute, degree, component, community, pagerank, betweenness, core, error (where the layout is wrong) or none. Also written to GEXF. Default: the file's colours, or clear communities.")
  @Nullable String colourBy;

  @Option(
      names = "--size-by",
      paramLabel = "WHAT",
      description =
          "A numeric node attribute, or one of those words but error. Also written to GEXF. Default: the file's sizes, or the degree if there are hubs.")
  @Nullable String sizeBy;

  @Option(
      names = "--edge-width-by",
      paramLabel = "WHAT",
      description =
          "A numeric edge attribute, such as weight, or none. Default: the file's widths.")
  @Nullable String edgeWidthBy;

  @Option(
      names = "--edge-strength-by",
      paramLabel = "WHAT",
      description = "Likewise, from faint to full. Default: fainter where a network is dense.")
  @Nullable String edgeStrengthBy;

  @Mixin PictureFileOptions file = new PictureFileOptions();

  private @Nullable PictureScenes scenes;

  private String lengths = "";

  @Override
  public String heading() {
    return "Pictures, films and worlds";
  }

  /** Checks before any work that these formats can be written at the size, with so many panels. */
  public void checkFiles(List<ExportFormat> formats, int panels) {
    file.check(formats, panels);
  }

  /** Checks the options against the graph before the work begins. */
  public void check(Graph graph) {
    if (!Double.isFinite(turn + tilt)) {
      throw new UsageException("--turn and --tilt take a number of degrees, such as 30");
    }
    if (encoding(graph).colourBy().equals(NodeProperty.ERROR) && graph.linkCount() == 0) {
      throw new UsageException(
          "--colour-by error needs edges, and this graph has none; to compare tables of positions, add --graph");
    }
    NodeProperty sizes = encoding(graph).sizeBy();
    if (!NodeProperty.of(graph, true).contains(sizes)) {
      String fault =
          sizes.equals(NodeProperty.ERROR)
              ? "cannot show the error"
              : "needs numbers, and " + sizeBy + " has text";
      throw new UsageException("--size-by " + fault + "; use --colour-by");
    }
  }

  /**
   * Names the edge attribute with the lengths by which errors are judged. The first name given
   * holds.
   */
  public void judgeBy(String attribute) {
    lengths = lengths.isEmpty() ? attribute : lengths;
  }

  /** One iteration of a run, with the guides of its plug-ins if those are installed. */
  public Export export(Run run, int iteration, Catalog catalog) {
    judgeBy(EdgeLengths.otherThan(EdgeAttribute.NONE, run.recipe()).orElse(""));
    Function<Layout, Style> styleAt = scenes().styling(run.graph(), run::layout);
    IntFunction<GraphScene> sceneAt = at -> scenes().ofIteration(run, at, catalog, styleAt);
    Export export = Export.of(run, iteration).withScene(() -> sceneAt.apply(iteration));
    export = withNodeStyle(export, () -> styleAt.apply(run.layout(iteration)));
    export =
        export.withScoring(PageScoring.of(catalog, new EdgeAttribute(lengths), catalog.metrics()));
    return applyTo(run.hasEveryLayout() ? export.withAnimation(iteration, sceneAt) : export);
  }

  public Export export(Graph graph, Layout layout) {
    Function<Layout, Style> styleAt = scenes().styling(graph, () -> layout);
    return applyTo(
        withNodeStyle(Export.of(graph, layout), () -> styleAt.apply(layout))
            .withScene(() -> scenes().of(graph, layout, styleAt)));
  }

  /** A graph without positions, with the colours and sizes that were asked for. */
  public Export export(Graph graph) {
    if (encoding(graph).colourBy().equals(NodeProperty.ERROR)) {
      throw new UsageException("--colour-by error needs positions; use the layout command");
    }
    Layout none = new Layout(graph.nodeCount());
    return withNodeStyle(Export.of(graph), () -> scenes().styling(graph, () -> none).apply(none));
  }

  /** Adds the colours and sizes that were asked for, which a GEXF file can hold. */
  private Export withNodeStyle(Export export, Supplier<Style> shown) {
    if (colourBy == null && sizeBy == null) {
      return export;
    }
    return export.withNodeStyle(
        () -> {
          Style style = shown.get();
          return style
              .withColours(colourBy == null ? null : style.colours())
              .withSizes(sizeBy == null ? null : style.sizes());
        });
  }

  /** Adds the size, the view and the look. */
  public Export applyTo(Export export) {
    Export framed = export.withFraming(Framing.of(this::camera, fit)).withSettings(file.settings());
    return file.background == null ? framed.withPlotBackdrop(Backdrop.WHITE) : framed;
  }

  /**
   * Two named layouts, one over the other. Lines join each node's two positions, unless colours
   * show where each layout is the better.
   */
  public GraphScene overlay(Layer first, Layer second, NodeMatch match) {
    return scenes().overlay(first, second, match);
  }

  /** A scene for each named layout, in which it looks as it does alone. */
  public List<GraphScene> sideBySide(List<Layer> layers) {
    return scenes().sideBySide(layers);
  }

  /** Made on first use, when the options have been parsed. */
  private PictureScenes scenes() {
    if (scenes == null) {
      scenes = new PictureScenes(this::encoding, this::withParts);
    }
    return scenes;
  }

  private Style withParts(Style style) {
    return style.with(Style.Part.LABELS, labels).with(Style.Part.GRID, grid);
  }

  private Encoding encoding(Graph graph) {
    return new Encoding(
        property("--colour-by", colourBy, graph),
        property("--size-by", sizeBy, graph),
        edgeProperty("--edge-width-by", edgeWidthBy, graph),
        edgeProperty("--edge-strength-by", edgeStrengthBy, graph),
        lengths);
  }

  private Camera camera(Picture usual) {
    Camera camera = usual.camera();
    Primitives shapes = usual.scene().primitives();
    if (view == View.BEST) {
      Extent extent = fit.of(usual.scene());
      FreeArea area = usual.freeArea();
      camera = BestView.of(usual.scene(), turned -> turned.tightlyFitted(extent, area));
    } else if (view != null) {
      camera = camera.withProjection(Projection.valueOf(view.name()), shapes.extent());
    }
    return turn == 0 && tilt == 0
        ? camera
        : camera.orbited(Math.toRadians(turn), Math.toRadians(tilt));
  }

  private static NodeProperty property(String option, @Nullable String word, Graph graph) {
    if (word == null) {
      return NodeProperty.AUTOMATIC;
    }
    String known = String.join(", ", NodeProperty.names(graph));
    return NodeProperty.named(word, graph)
        .orElseThrow(
            () -> new UsageException(option + " must be one of " + known + ", not '" + word + "'"));
  }

  private static EdgeProperty edgeProperty(String option, @Nullable String word, Graph graph) {
    Map<String, EdgeProperty> known = EdgeProperty.of(graph);
    EdgeProperty property = word == null ? EdgeProperty.AUTOMATIC : known.get(word);
    if (property == null) {
      throw new UsageException(
          option
              + " must be a numeric edge attribute, one of "
              + String.join(", ", known.keySet())
              + ", not '"
              + word
              + "'");
    }
    return property;
  }
}
