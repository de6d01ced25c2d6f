package orrery.cli.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import orrery.experiment.alignment.NodeMatch;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.plugin.Catalog;
import orrery.plugin.Guide;
import orrery.plugin.SettingsException;
import orrery.render.scene.BetterLayout;
import orrery.render.scene.DisplacementLines;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.style.Encoding;
import orrery.render.style.ErrorScale;
import orrery.render.style.GraphStyle;
import orrery.render.style.Palette;
import orrery.render.style.Style;
import orrery.run.Replay;
import orrery.run.Run;

/** Builds the scenes of one command's pictures, in the look that {@link PictureOptions} chose. */
final class PictureScenes {
  private final Function<Graph, Encoding> encodings;
  private final UnaryOperator<Style> withParts;

  /** The frames of a film share their graph's styles. */
  private final Map<Graph, GraphStyle> styles = new HashMap<>();

  PictureScenes(Function<Graph, Encoding> encodings, UnaryOperator<Style> withParts) {
    this.encodings = encodings;
    this.withParts = withParts;
  }

  /** The style of each layout of a run. Nothing is worked out until a picture needs it. */
  Function<Layout, Style> styling(Graph graph, Supplier<Layout> last) {
    Map<GraphStyle, ErrorScale> scales = new HashMap<>();
    return layout -> {
      ErrorScale scale = scales.computeIfAbsent(styleOf(graph), style -> style.errorScale(last));
      return withParts.apply(styleOf(graph).alone(Palette.categorical(0), layout, scale));
    };
  }

  GraphScene of(Graph graph, Layout layout, Function<Layout, Style> styleAt) {
    return GraphScene.of(List.of(Layer.of(graph, layout, styleAt.apply(layout))));
  }

  /** One iteration of a run, with the radii and guides of its plug-ins. */
  GraphScene ofIteration(Run run, int iteration, Catalog catalog, Function<Layout, Style> styleAt) {
    Replay replay = new Replay(run, catalog);
    Optional<double[]> radii = replay.radii(iteration);
    return of(
            run.graph(),
            run.layout(iteration),
            styleAt.andThen(style -> styleOf(run.graph()).withRadii(style, radii, 1)))
        .withGuides(guides(replay, iteration));
  }

  GraphScene overlay(Layer first, Layer second, NodeMatch match) {
    GraphStyle ofFirst = styleOf(first.graph());
    GraphScene scene =
        GraphScene.of(
            BetterLayout.shown(
                overlaid(first), ofFirst, overlaid(second), styleOf(second.graph()), match));
    return ofFirst.errors().isPresent()
        ? scene
        : scene.withDisplacementLines(
            List.of(DisplacementLines.between(first.layout(), second.layout(), match)));
  }

  /** Errors have one scale, so that the panels can be compared. */
  List<GraphScene> sideBySide(List<Layer> layers) {
    ErrorScale scale =
        layers.stream()
            .map(it -> styleOf(it.graph()).errorScale(it::layout))
            .reduce(ErrorScale::union)
            .orElseThrow();
    return layers.stream()
        .map(
            it ->
                it.withStyle(
                    withParts.apply(
                        styleOf(it.graph()).alone(it.style().nodeColour(), it.layout(), scale))))
        .map(layer -> GraphScene.of(List.of(layer)))
        .toList();
  }

  private Layer overlaid(Layer layer) {
    return layer.withStyle(
        withParts.apply(styleOf(layer.graph()).overlaid(layer.style().nodeColour())));
  }

  private GraphStyle styleOf(Graph graph) {
    return styles.computeIfAbsent(graph, absent -> new GraphStyle(graph, encodings.apply(graph)));
  }

  private static List<Guide> guides(Replay replay, int iteration) {
    try {
      return replay.guides(iteration);
    } catch (SettingsException missingPlugin) {
      return List.of();
    }
  }
}
