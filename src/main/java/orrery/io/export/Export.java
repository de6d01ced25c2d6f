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
    return with(copy -> copy.scene = newScene);
  }

  /**
   * The scenes of an animation, from iteration 0 to the last; a long run is sampled. Without them,
   * an animation orbits the still scene once.
   */
  public Export withAnimation(int lastIteration, IntFunction<GraphScene> sceneAt) {
    return with(
        copy -> {
          copy.animation = sceneAt;
          copy.lastAnimatedIteration = lastIteration;
        });
  }

  /** Pictures and animations show these in place of the scene; null for the scene. */
  public Export withPanels(@Nullable Panels sideBySide) {
    return with(copy -> copy.panels = sideBySide);
  }

  /** The runs that a web page plays; by default the one run, or else the scene's layers. */
  public Export withPlayback(Playback runs) {
    return with(copy -> copy.playback = runs);
  }

  /** How a web page measures its runs; by default with the built-in metrics. */
  public Export withScoring(PageScoring newScoring) {
    return with(copy -> copy.scoring = newScoring);
  }

  /** An animation has the orientation of the still picture throughout. */
  public Export withFraming(Framing newFraming) {
    return with(copy -> copy.framing = newFraming);
  }

  /**
   * The edge lengths from which a Shepard diagram takes its graph distances; by default those that
   * the run aimed for.
   */
  public Export withLengths(EdgeAttribute newLengths) {
    return with(copy -> copy.lengths = newLengths);
  }

  public Export withChart(Supplier<Plot> newChart) {
    return with(copy -> copy.chart = newChart);
  }

  /** Gives plots another background than that of the settings. */
  public Export withPlotBackdrop(Backdrop backdrop) {
    return with(copy -> copy.plotBackdrop = backdrop);
  }

  public Export withSettings(PictureSettings newSettings) {
    return with(copy -> copy.settings = newSettings);
  }

  /** Scales and mirrors the positions in graph files and tables. */
  public Export withPositions(PositionSettings newPositions) {
    return with(copy -> copy.positions = newPositions);
  }

  /** Writes the style's colours and sizes for each node, where it has them, into a GEXF file. */
  public Export withNodeStyle(Supplier<Style> style) {
    return with(copy -> copy.nodeStyle = style);
  }

  /** As {@link #withNodeStyle}, with the style in which the scene shows the graph. */
  public Export withShownNodeStyle() {
    return withNodeStyle(
        () ->
            selectedPanel().scene().layers().stream()
                .filter(layer -> layer.graph().equals(graph))
                .map(Layer::style)
                .findFirst()
                .orElse(Style.of(0)));
  }

  /** Tells a listener how far the writing has come. It may throw to cancel. */
  public Export withProgress(Consumer<ExportProgress> listener) {
    return with(copy -> copy.meter = new ProgressMeter(listener));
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

  Optional<Panels> panels() {
    return Optional.ofNullable(panels);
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

  /** A copy, to which a change is made before anyone sees it. */
  private Export with(Consumer<Export> change) {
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
    change.accept(copy);
    return copy;
  }
}
