package orrery.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.io.export.Export;
import orrery.io.export.Framing;
import orrery.io.export.Panels;
import orrery.io.export.ShownView;
import orrery.io.page.Playback;
import orrery.plugin.Catalog;
import orrery.run.Recipe;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.model.run.Playhead;
import orrery.ui.model.run.RecipePruning;
import orrery.ui.model.run.RunEntry;
import orrery.ui.scene.ComposedScene;
import orrery.ui.scene.RunView;
import orrery.ui.scene.SceneComposer;
import orrery.ui.scene.ViewState;

/** Recomputes the scene, off the JavaFX thread, whenever the workbench's state changes. */
public final class SceneUpdater {
  private final Workbench workbench;
  private final SceneComposer composer = new SceneComposer();
  private final ObjectProperty<ComposedScene> shown =
      new SimpleObjectProperty<>(ComposedScene.EMPTY);
  private final LatestTask<ComposedScene> task;
  private final Recipe previewRecipe =
      RecipePruning.defaultRecipe(Catalog.builtIn()).withIterationLimit(0);
  private @Nullable ViewState requested;
  private boolean updateScheduled;
  private String lastFailure = "";

  SceneUpdater(Workbench workbench) {
    this.workbench = workbench;
    task = new LatestTask<>(this::show, this::failed);
    workbench.runs().entries().addListener((Observable changed) -> scheduleUpdate());
    for (ObservableValue<?> input :
        List.of(
            workbench.graph(),
            workbench.catalog(),
            workbench.recipe().recipe(),
            workbench.runs().current(),
            workbench.playhead().position(),
            workbench.playhead().pairing(),
            workbench.overlay().settings(),
            workbench.appearance().settings(),
            workbench.metrics().lengths(),
            workbench.selection().ids())) {
      input.addListener((observed, was, now) -> scheduleUpdate());
    }
    scheduleUpdate();
  }

  public ReadOnlyObjectProperty<ComposedScene> shown() {
    return shown;
  }

  /** Whether the shown scene is up to date. */
  public boolean isCurrent() {
    return !updateScheduled && task.isIdle();
  }

  /**
   * What is shown, for writing to a file: the selected run, the whole scene, its panels and its
   * replay.
   *
   * @param viewAt gives the window's view with an index
   */
  public Export export(IntFunction<ShownView> viewAt) {
    ComposedScene now = shown.get();
    Export export =
        now.selectedRun()
            .map(
                it ->
                    it.view().number() == 0
                        ? Export.of(it.view().graph(), it.recorded())
                        : Export.of(it.view().run(), it.view().iteration()))
            .orElseGet(() -> Export.of(workbench.graph().get().graph()))
            .withScene(now::scene)
            .withLengths(workbench.metrics().lengths().get());
    int length = workbench.playhead().length().get();
    ViewState state = viewState();
    Playhead.Pairing pairing = workbench.playhead().pairing().get();
    SceneComposer filmComposer = new SceneComposer();
    IntFunction<ComposedScene> replay =
        position ->
            filmComposer.compose(
                state.at(run -> pairing.iterationAt(position, length, run.lastIteration())));
    if (length > 0) {
      export = export.withAnimation(length, position -> replay.apply(position).scene());
    }
    export =
        export
            .withScoring(workbench.metrics().source().get().scoring())
            .withPlayback(
                new Playback(
                    now.toPageRuns(),
                    length,
                    workbench.playhead().position().get(),
                    position -> replay.apply(position).toPageFrame(),
                    state.overlay().alignment()));
    int count = now.panes().size();
    if (count > 1) {
      export =
          export.withPanels(
              new Panels(
                  now.panes(),
                  now.current() < count ? now.current() : 0,
                  position -> replay.apply(position).panes()));
    }
    return export.withFraming(Framing.of(IntStream.range(0, count).mapToObj(viewAt).toList()));
  }

  private ViewState viewState() {
    List<RunEntry> entries = workbench.runs().shown();
    List<RunView> views = new ArrayList<>();
    for (RunEntry entry : entries) {
      int iteration = workbench.playhead().iterationOf(entry);
      views.add(
          new RunView(
              entry.number(),
              entry.title(),
              entry.colour().get(),
              entry.run(),
              entry.replay(),
              iteration,
              entry.rotation().get(),
              entry.finished().get()));
    }
    Graph graph = workbench.graph().get().graph();
    Recipe recipe = workbench.recipe().get();
    Recipe start =
        graph.hasCoordinates()
            ? previewRecipe.withStart(Recipe.Start.FILE)
            : previewRecipe.withSeed(recipe.seed()).withDimensions(recipe.dimensions());
    RunEntry current = workbench.runs().current().get();
    return new ViewState(
        views,
        current == null ? 0 : Math.max(0, entries.indexOf(current)),
        graph,
        start.withChanges(recipe.changes()),
        workbench.overlay().settings().getValue(),
        workbench
            .appearance()
            .settings()
            .getValue()
            .withLengths(workbench.metrics().lengths().get().name()),
        workbench.selection().ids().get(),
        workbench.recipe().pins().ids().get());
  }

  /**
   * Coalesces updates: one action may change several properties, and only the final state is drawn.
   */
  private void scheduleUpdate() {
    if (!updateScheduled) {
      updateScheduled = true;
      Platform.runLater(this::update);
    }
  }

  private void update() {
    updateScheduled = false;
    ViewState state = viewState();
    if (!state.equals(requested)) {
      requested = state;
      task.request(() -> composer.compose(state));
    }
  }

  /** Reports a plug-in's failure once, not at every frame. */
  private void show(ComposedScene composed) {
    shown.set(composed);
    if (composed.failures().isEmpty()) {
      lastFailure = "";
    } else if (isCurrent() && !workbench.control().busy().get()) {
      Throwable failure = composed.failures().get(0);
      String text = "The forces or guides cannot be drawn: " + Formats.problem(failure);
      if (!text.equals(lastFailure)) {
        lastFailure = text;
        workbench.status().showFailure(text, failure);
      }
    }
  }

  /**
   * Ignores a failure while a newer update is pending: its cause is a run that was closed
   * meanwhile.
   */
  private void failed(Throwable failure) {
    if (isCurrent()) {
      workbench.status().showProblem(failure);
    }
  }
}
