package orrery.ui.action;

import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import orrery.graph.Graph;
import orrery.io.workspace.OpenGraph;
import orrery.run.Recipe;
import orrery.ui.experiment.ExperimentWindow;
import orrery.ui.model.Launcher;
import orrery.ui.model.Workbench;

/** Opens the one experiment window, and replays the rows that are chosen in it. */
final class ExperimentLink {
  private final Desk desk;
  private final Saving saving;
  private @Nullable Stage window;

  ExperimentLink(Desk desk, Saving saving) {
    this.desk = desk;
    this.saving = saving;
  }

  void show() {
    Workbench bench = desk.bench();
    if (window == null || !window.isShowing()) {
      window =
          ExperimentWindow.show(
              desk.window(),
              bench.catalog(),
              bench.graph().map(OpenGraph::graph),
              bench.recipe()::get,
              this::replay);
    }
    window.toFront();
  }

  /** Rows of the open graph join its runs, so that they are overlaid. */
  private void replay(Graph graph, Recipe recipe) {
    Launcher launcher = desk.bench().launcher();
    OpenGraph open = desk.bench().graph().get();
    if (open.graph().equals(graph)) {
      launcher.run(open, recipe);
    } else {
      saving.beforeLosingGraph(() -> launcher.run(OpenGraph.unsaved(graph), recipe));
    }
  }
}
