package orrery.ui.action;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;
import orrery.graph.Graph;
import orrery.io.OrreryHome;
import orrery.io.plugins.StarterTemplate;
import orrery.io.saved.workspace.OpenGraph;
import orrery.network.order.Orders;
import orrery.network.surface.Handles;
import orrery.run.Recipe;
import orrery.ui.common.Action;
import orrery.ui.common.Dialogs;
import orrery.ui.model.Workbench;
import orrery.ui.model.view.PaneVisibility;
import orrery.ui.surface.SurfaceDialog;

/** The Tools menu: upward drawing of orders, surfaces, and the user's own plug-ins. */
public final class ToolActions {
  public final Action pluginProblems;

  private final ActionContext context;
  private final Workbench workbench;
  private final SaveActions saving;

  ToolActions(ActionContext context, SaveActions saving) {
    this.context = context;
    this.saving = saving;
    workbench = context.workbench();
    pluginProblems =
        Action.of(
                "Plug-in problems",
                "Why some plug-ins were left out",
                () ->
                    Dialogs.report(
                        context.window(),
                        "Plug-in problems",
                        String.join("\n", workbench.catalog().get().problems())))
            .icon(Feather.ALERT_TRIANGLE)
            .disabledWhen(workbench.catalog().map(catalog -> catalog.problems().isEmpty()));
  }

  Menu menu() {
    BooleanBinding noMeshSelection =
        Bindings.createBooleanBinding(
            () ->
                !Handles.canMark(workbench.graph().get().graph())
                    || workbench.selection().ids().get().isEmpty(),
            workbench.graph(),
            workbench.selection().ids());
    return Menus.of(
        "_Tools",
        List.of(
            Action.of("Draw upward", "", context.guarded(this::drawUpward)).key("Shortcut+U"),
            Action.of(
                "Show as a surface…",
                "",
                () ->
                    SurfaceDialog.show(
                        context.window(), workbench.graph().get().graph(), this::layOutMesh)),
            Action.of("Mark the selected nodes as a handle", "", () -> markHandles(true))
                .disabledWhen(noMeshSelection),
            Action.of("Unmark the selected nodes", "", () -> markHandles(false))
                .disabledWhen(noMeshSelection)),
        List.of(
            Menus.of(
                "New plug-in",
                Arrays.stream(StarterTemplate.values())
                    .map(
                        starter ->
                            Action.of(starter.label(), "", context.guarded(() -> copy(starter))))
                    .toList()),
            pluginProblems));
  }

  private void drawUpward() {
    workbench.launcher().run(workbench.graph().get(), Orders.recipe());
    workbench.cameraState().reset();
  }

  private void layOutMesh(Graph mesh, Recipe recipe) {
    saving.beforeReplacingGraph(
        context.guarded(
            () -> {
              workbench.panes().side().set(PaneVisibility.Side.RUNS);
              workbench.launcher().run(OpenGraph.unsaved(mesh), recipe);
            }));
  }

  private void markHandles(boolean handle) {
    Graph mesh = workbench.graph().get().graph();
    List<String> ids = workbench.selection().ids().get();
    workbench
        .status()
        .work(
            "Marking handles",
            () ->
                Handles.mark(
                    mesh,
                    ids.stream().mapToInt(mesh::indexOf).filter(node -> node >= 0).toArray(),
                    handle),
            workbench.liveEditing()::applyEdit);
  }

  private void copy(StarterTemplate starter) {
    Path file = starter.copyTo(OrreryHome.plugins());
    Dialogs.report(
        context.window(),
        "New plug-in",
        file
            + "\n\nEdit this file in any editor. Each time you save it, Orrery compiles it and shows it with its sliders, beside the built-in ones.");
  }
}
