package orrery.ui.model;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import orrery.experiment.GraphIdentity;
import orrery.experiment.engine.EngineSettings;
import orrery.graph.Graph;
import orrery.io.example.Examples;
import orrery.io.plugins.process.ProcessWorker;
import orrery.io.saved.workspace.OpenGraph;
import orrery.plugin.Catalog;
import orrery.plugin.Plugin;
import orrery.run.Run;
import orrery.ui.common.Status;
import orrery.ui.common.WorkspacePart;
import orrery.ui.model.experiment.ExperimentSession;
import orrery.ui.model.experiment.ExperimentSetup;
import orrery.ui.model.gallery.GalleryContext;
import orrery.ui.model.gallery.GalleryModel;
import orrery.ui.model.metric.MetricModel;
import orrery.ui.model.metric.MetricTable;
import orrery.ui.model.run.Playhead;
import orrery.ui.model.run.RecipeModel;
import orrery.ui.model.run.RunControl;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.run.RunList;
import orrery.ui.model.table.GraphTableModel;
import orrery.ui.model.view.Appearance;
import orrery.ui.model.view.CameraState;
import orrery.ui.model.view.ChartModel;
import orrery.ui.model.view.Overlay;
import orrery.ui.model.view.PaneVisibility;
import orrery.ui.model.view.Selection;

/** The whole state of the window: one graph, one recipe, the runs and how they are shown. */
public final class Workbench {
  private final Status status = new Status();
  private final Selection selection = new Selection();
  private final Appearance appearance = new Appearance();
  private final PaneVisibility panes = new PaneVisibility();
  private final CameraState cameraState = new CameraState();
  private final ObjectProperty<Catalog> catalog;
  private final ObjectProperty<OpenGraph> graph =
      new SimpleObjectProperty<>(OpenGraph.unsaved(Graph.builder().build()));
  private final RecipeModel recipe;
  private final RunList runs;
  private final RunControl control;
  private final Playhead playhead;
  private final Overlay overlay;
  private final MetricModel metrics;
  private final ExperimentSetup experimentSetup;
  private final ExperimentSession experimentSession;
  private final GalleryModel gallery;
  private final ChartModel chart;
  private final MetricTable metricTable;
  private final SceneUpdater sceneUpdater;
  private final GraphPreparer preparer;
  private final GraphTableModel table;
  private final RunLauncher launcher = new RunLauncher(this);
  private final NodeInteraction nodeInteraction = new NodeInteraction(this);
  private final LiveEditing liveEditing = new LiveEditing(this);
  private boolean loadedPlugins;

  /** The folders are those named on the command line, from which child processes load plug-ins. */
  public Workbench(Catalog plugins, List<Path> pluginFolders) {
    catalog = new SimpleObjectProperty<>(plugins);
    recipe = new RecipeModel(catalog);
    runs = new RunList(catalog, recipe.history());
    control = new RunControl(catalog, runs, status);
    playhead = new Playhead(runs, control.live());
    overlay = new Overlay(runs);
    ObservableValue<EngineSettings> engine =
        catalog.map(now -> ProcessWorker.settings(now, pluginFolders));
    metrics = new MetricModel(graph.map(OpenGraph::graph), engine);
    chart = new ChartModel(runs, metrics.source(), status);
    metricTable = new MetricTable(runs, playhead, metrics.source(), status);
    experimentSetup = new ExperimentSetup(engine);
    experimentSession = new ExperimentSession(experimentSetup, pluginFolders);
    gallery =
        new GalleryModel(
            new GalleryContext(
                graph,
                engine,
                metrics.lengths(),
                experimentSession.running(),
                recipe,
                runs,
                control,
                overlay,
                playhead,
                status));
    recipe.onValueEdited(new RunResumer(this)::edited);
    recipe.pins().onEdited(control::hold);
    graph.addListener((observed, was, now) -> recipe.pins().setGraph(now.graph()));
    sceneUpdater = new SceneUpdater(this);
    preparer = new GraphPreparer(this);
    DerivedAttributes.layOverRuns(graph, runs, status);
    table = new GraphTableModel(graph, runs, selection, status);
  }

  /** Makes this the graph of the next run. The runs of other graphs stay in the list, hidden. */
  public void open(OpenGraph opened) {
    if (!opened.equals(graph.get())) {
      control.whenStopped(() -> runs.hideRunsOfOtherGraphs(graph.get()));
      selection.clear();
      // Drop the pins, as another graph may use the same ids for different nodes.
      recipe.pins().forget();
      if (opened.graph().nodeCount() > 0) {
        boolean isExample =
            opened.source().stream().findFirst().flatMap(Examples::find).isPresent();
        recipe.adoptDefaultFor(
            isExample ? Plugin.DefaultFor.EXAMPLES : Plugin.DefaultFor.OWN_GRAPHS);
      }
      liveEditing.unsaved().set(false);
      cameraState.reset();
      replaceGraph(opened);
      runs.hideRunsOfOtherGraphs(opened);
    }
  }

  /** Adds a run that was read from a file or a stream, and opens its graph. */
  public RunEntry open(Run run, String name) {
    // A saved run of the open graph joins the shown runs, so that they can be compared.
    OpenGraph origin =
        GraphIdentity.identical(graph.get().graph(), run.graph())
            ? graph.get()
            : OpenGraph.unsaved(run.graph());
    if (origin.isSameAs(graph.get())) {
      runs.hideRunsOfOtherGraphs(origin);
    } else {
      open(origin);
    }
    RunEntry entry = runs.add(name, run, origin);
    playhead.seek(playhead.length().get());
    status.showMessage(entry.summary());
    return entry;
  }

  /** Switches to a reloaded catalog. A run under way keeps the plug-ins that it began with. */
  public void setCatalog(Catalog plugins) {
    boolean hadProblems = !catalog.get().problems().isEmpty();
    catalog.set(plugins);
    if (!plugins.problems().isEmpty()) {
      status.showProblem(plugins.problems().get(0));
    } else if (loadedPlugins || hadProblems) {
      status.showMessage("Your plug-ins have been loaded again.");
    }
    loadedPlugins = true;
  }

  /** Ends the run under way and frees every run's memory and disk space. */
  public void closeRuns() {
    control.abandon();
    runs.clear();
  }

  /** Ends all work, and the child processes that do it. */
  public void close() {
    experimentSession.stop();
    gallery.close();
    metrics.close();
    closeRuns();
  }

  /** The models that keep their own state in the workspace, in the order of restoring. */
  public List<WorkspacePart> parts() {
    return List.of(experimentSetup, experimentSession, gallery.part());
  }

  public GalleryModel gallery() {
    return gallery;
  }

  public ExperimentSetup experimentSetup() {
    return experimentSetup;
  }

  public ExperimentSession experimentSession() {
    return experimentSession;
  }

  public MetricModel metrics() {
    return metrics;
  }

  void replaceGraph(OpenGraph opened) {
    preparer.forgetHistory();
    recipe.pruneTo(opened.graph());
    graph.set(opened);
  }

  /** Sets another preparation of the open graph, which the recipe must fit already. */
  void setPrepared(OpenGraph prepared) {
    graph.set(prepared);
  }

  public GraphPreparer preparer() {
    return preparer;
  }

  public GraphTableModel table() {
    return table;
  }

  public ReadOnlyObjectProperty<OpenGraph> graph() {
    return graph;
  }

  public ReadOnlyObjectProperty<Catalog> catalog() {
    return catalog;
  }

  public Status status() {
    return status;
  }

  public Selection selection() {
    return selection;
  }

  public Appearance appearance() {
    return appearance;
  }

  public CameraState cameraState() {
    return cameraState;
  }

  public PaneVisibility panes() {
    return panes;
  }

  public RecipeModel recipe() {
    return recipe;
  }

  public RunList runs() {
    return runs;
  }

  public RunControl control() {
    return control;
  }

  public Playhead playhead() {
    return playhead;
  }

  public Overlay overlay() {
    return overlay;
  }

  public ChartModel chart() {
    return chart;
  }

  public MetricTable metricTable() {
    return metricTable;
  }

  public SceneUpdater sceneUpdater() {
    return sceneUpdater;
  }

  public RunLauncher launcher() {
    return launcher;
  }

  public NodeInteraction nodeInteraction() {
    return nodeInteraction;
  }

  public LiveEditing liveEditing() {
    return liveEditing;
  }
}
