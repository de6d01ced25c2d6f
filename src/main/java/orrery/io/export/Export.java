package orrery.io.export;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import orrery.experiment.metric.EdgeLengths;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.page.PageScoring;
import orrery.io.page.Playback;
import orrery.io.report.plot.Plot;
import orrery.plugin.EdgeAttribute;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.style.Style;
import orrery.run.Run;

/**
 * The content of an export, in any format: a graph, its layout, its run and its scene. Immutable.
 * Nothing is drawn unless a format needs it.
 */
public final class Export {

  private @Nullable Graph graph;
  private @Nullable Layout layout;
  private @Nullable Run run;
  private int iteration;
  private @Nullable Supplier<GraphScene> scene;
  private @Nullable IntFunction<GraphScene> animation;
  private int lastAnimatedIteration;
  private @Nullable Panels panels;
  private @Nullable Playback playback;
  private @Nullable PageScoring scoring;
  private Framing framing = Framing.USUAL;
  private EdgeAttribute lengths = EdgeAttribute.NONE;
  private PictureSettings settings = PictureSettings.DEFAULT;

  private PositionSettings positions = PositionSettings.UNCHANGED;
  private @Nullable Supplier<Style> nodeStyle;
  private @Nullable Supplier<Plot> chart;
  private @Nullable Backdrop plotBackdrop;
  private @Nullable ProgressMeter meter;

  private Export() {}

  /** A graph as it is, with whatever coordinates it came with. */
  public static Export of(Graph graph) {
    Export export = new Export();
    export.graph = graph;
    return export;
  }

  /** A laid-out graph. */
  public static Export of(Graph graph, Layout layout) {
    Export export = of(graph);
    export.layout = layout;
    export.scene = () -> GraphScene.of(graph, layout);
    return export;
  }

  /** One iteration of a run. A run file or a recipe still gets the whole run. */
  public static Export of(Run run, int iteration) {
    Export export = of(run.graph(), run.layout(iteration));
    export.run = run;
    export.iteration = iteration;
    export.lengths =
        EdgeLengths.otherThan(EdgeAttribute.NONE, run.recipe())
            .map(EdgeAttribute::new)
            .orElse(EdgeAttribute.NONE);
    return run.hasEveryLayout()
        ? export.withAnimation(iteration, at -> GraphScene.of(run.graph(), run.layout(at)))
        : export;
  }

  /** An overlay, which only pictures, animations and 3D formats can show. */
  public static Export of(GraphScene scene) {
    return new Export().withScene(() -> scene);
  }

  /** The scene for pictures and 3D formats, in place of the default one. */
  public Export withScene(Supplier<GraphScene> newScene) {
    Export copy = copy();
    copy.scene = newScene;
    return copy;
  }

  /**
   * The scenes of an animation, from iteration 0 to the last; a long run is sampled. Without them,
   * an animation orbits the still scene once.
   */
  public Export withAnimation(int lastIteration, IntFunction<GraphScene> sceneAt) {
    Export copy = copy();
    copy.animation = sceneAt;
    copy.lastAnimatedIteration = lastIteration;
    return copy;
  }

  /** Pictures and animations show these in place of the scene; null for the scene. */
  public Export withPanels(@Nullable Panels sideBySide) {
    Export copy = copy();
    copy.panels = sideBySide;
    return copy;
  }

  /** The runs that a web page plays; by default the one run, or else the scene's layers. */
  public Export withPlayback(Playback runs) {
    Export copy = copy();
    copy.playback = runs;
    return copy;
  }

  /** How a web page measures its runs; by default with the built-in metrics. */
  public Export withScoring(PageScoring newScoring) {
    Export copy = copy();
    copy.scoring = newScoring;
    return copy;
  }

  /** An animation has the orientation of the still picture throughout. */
  public Export withFraming(Framing newFraming) {
    Export copy = copy();
    copy.framing = newFraming;
    return copy;
  }

  /**
   * The edge lengths from which a Shepard diagram takes its graph distances; by default those that
   * the run aimed for.
   */
  public Export withLengths(EdgeAttribute newLengths) {
    Export copy = copy();
    copy.lengths = newLengths;
    return copy;
  }

  public Export withChart(Supplier<Plot> newChart) {
    Export copy = copy();
    copy.chart = newChart;
    return copy;
  }

  /** Gives plots another background than that of the settings. */
  public Export withPlotBackdrop(Backdrop backdrop) {
    Export copy = copy();
    copy.plotBackdrop = backdrop;
    return copy;
  }

  public Export withSettings(PictureSettings newSettings) {
    Export copy = copy();
    copy.settings = newSettings;
    return copy;
  }

  /** Scales and mirrors the positions in graph files and tables. */
  public Export withPositions(PositionSettings newPositions) {
    Export copy = copy();
    copy.positions = newPositions;
    return copy;
  }

  /** Writes the style's colours and sizes for each node, where it has them, into a GEXF file. */
  public Export withNodeStyle(Supplier<Style> style) {
    Export copy = copy();
    copy.nodeStyle = style;
    return copy;
  }

  /** As {@link #withNodeStyle}, with the style in which the scene shows the graph. */
  public Export withShownNodeStyle() {
    return withNodeStyle(
        () ->
            scene().layers().stream()
                .filter(layer -> layer.graph().equals(graph))
                .map(Layer::style)
                .findFirst()
                .orElse(Style.of(0)));
  }

  /** Tells a listener how far the writing has come. It may throw to cancel. */
  public Export withProgress(Consumer<ExportProgress> listener) {
    Export copy = copy();
    copy.meter = new ProgressMeter(listener);
    return copy;
  }

  /** The kinds of content that this export has, which decide the formats it can be written in. */
  public Set<ExportFormat.Need> available() {
    Set<ExportFormat.Need> offers = EnumSet.noneOf(ExportFormat.Need.class);
    if (graph != null) {
      offers.add(ExportFormat.Need.GRAPH);
    }
    if (layout != null) {
      offers.add(ExportFormat.Need.LAYOUT);
    }
    if (scene != null) {
      offers.add(ExportFormat.Need.SCENE);
    }
    if (run != null) {
      offers.add(ExportFormat.Need.RUN);
    }
    if (chart != null) {
      offers.add(ExportFormat.Need.CHART);
    }
    return offers;
  }

  Graph graph() {
    return Objects.requireNonNull(graph);
  }

  @Nullable Layout layout() {
    return layout;
  }

  Run run() {
    return Objects.requireNonNull(run);
  }

  /** The iteration of the run that the scene shows. */
  int iteration() {
    return iteration;
  }

  /** With the chosen background and legend. Runs that stand side by side are overlaid in it. */
  GraphScene scene() {
    return settings.applyTo(Objects.requireNonNull(scene).get());
  }

  /** The scenes side by side, or else the one scene. */
  List<GraphScene> panelScenes() {
    return panels == null
        ? List.of(scene())
        : panels.scenes().stream().map(settings::applyTo).toList();
  }

  List<GraphScene> panelScenesAt(int iteration) {
    return panels == null
        ? List.of(sceneAt(iteration))
        : panels.scenesAt().apply(iteration).stream().map(settings::applyTo).toList();
  }

  public int panelCount() {
    return panels == null ? 1 : panels.scenes().size();
  }

  /** With the selected panel as its only scene, if there are panels. */
  Export selectedPanel() {
    Panels all = panels;
    if (all == null) {
      return this;
    }
    Export alone = withPanels(null).withScene(() -> all.scenes().get(all.selected()));
    return framing.views().isEmpty()
        ? alone
        : alone.withFraming(Framing.of(List.of(framing.views().get(all.selected()))));
  }

  /** The animation's last iteration; 0 if there is only the still scene. */
  public int lastAnimatedIteration() {
    return lastAnimatedIteration;
  }

  GraphScene sceneAt(int iteration) {
    return settings.applyTo(Objects.requireNonNull(animation).apply(iteration));
  }

  Optional<Playback> playback() {
    return Optional.ofNullable(playback);
  }

  Optional<PageScoring> scoring() {
    return Optional.ofNullable(scoring);
  }

  public Framing framing() {
    return framing;
  }

  Plot chart() {
    return Objects.requireNonNull(chart).get();
  }

  Backdrop plotBackdrop() {
    return plotBackdrop == null ? settings.backdrop() : plotBackdrop;
  }

  public EdgeAttribute lengths() {
    return lengths;
  }

  /** Takes the fraction that is written, and throws if the export is cancelled. */
  DoubleConsumer progress() {
    return meter()::reach;
  }

  ProgressMeter meter() {
    return meter == null ? new ProgressMeter(ignored -> {}) : meter;
  }

  PictureSettings settings() {
    return settings;
  }

  PositionSettings positions() {
    return positions;
  }

  @Nullable Style nodeStyle() {
    return nodeStyle == null ? null : nodeStyle.get();
  }

  private Export copy() {
    Export copy = new Export();
    copy.graph = graph;
    copy.layout = layout;
    copy.run = run;
    copy.iteration = iteration;
    copy.scene = scene;
    copy.animation = animation;
    copy.lastAnimatedIteration = lastAnimatedIteration;
    copy.panels = panels;
    copy.playback = playback;
    copy.scoring = scoring;
    copy.framing = framing;
    copy.lengths = lengths;
    copy.settings = settings;
    copy.positions = positions;
    copy.nodeStyle = nodeStyle;
    copy.chart = chart;
    copy.plotBackdrop = plotBackdrop;
    copy.meter = meter;
    return copy;
  }
}
