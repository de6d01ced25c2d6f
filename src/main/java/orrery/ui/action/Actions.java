package orrery.ui.action;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import orrery.ui.common.Action;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.RunSpeed;
import orrery.ui.model.view.PaneVisibility;

/** All actions of the main window, and the menu bar that lists them. */
public final class Actions {
  private final ActionContext context;
  private final SaveActions saving;
  private final Quitting quitting;
  private final FileOpener opener;
  private final GraphActions graph;
  private final RecipeActions recipe;
  private final RunActions run;
  private final ReplayActions replay;
  private final CompareActions compare;
  private final ViewActions view;
  private final ToolActions tools;
  private final GalleryActions gallery;
  private final Action saveRun;

  public Actions(ActionContext context) {
    this.context = context;
    Workbench workbench = context.workbench();
    saving = new SaveActions(context);
    quitting = new Quitting(context, saving);
    recipe = new RecipeActions(context);
    opener = new FileOpener(context, saving, recipe);
    graph = new GraphActions(context, opener, saving);
    run = new RunActions(context);
    replay = new ReplayActions(workbench);
    compare = new CompareActions(workbench);
    view = new ViewActions(context);
    tools = new ToolActions(context, saving);
    gallery = new GalleryActions(context);
    saveRun =
        Action.of("Save run…", "", () -> workbench.runs().withCurrent(saving::saveRun))
            .disabledWhen(workbench.runs().noRepeatableCurrent());
  }

  public FileOpener opener() {
    return opener;
  }

  public GraphActions graph() {
    return graph;
  }

  public RecipeActions recipe() {
    return recipe;
  }

  public RunActions run() {
    return run;
  }

  public ReplayActions replay() {
    return replay;
  }

  public CompareActions compare() {
    return compare;
  }

  public ViewActions view() {
    return view;
  }

  public GalleryActions gallery() {
    return gallery;
  }

  public ToolActions tools() {
    return tools;
  }

  public List<MenuItem> itemsForSelectedRun() {
    return Stream.of(
            run.showOnly,
            run.rename,
            run.restore,
            run.continueHere,
            run.repeat,
            run.copyCommand,
            run.showTrace,
            saveRun,
            run.delete)
        .map(Action::menuItem)
        .toList();
  }

  /** Closes the window, after asking for confirmation if there is unsaved or unfinished work. */
  public void closeRequested() {
    quitting.closeRequested();
  }

  public MenuBar menuBar() {
    Action experiment =
        Action.of("Experiment…", "", new ExperimentActions(context, saving)::show)
            .key("Shortcut+Shift+E");
    Menu running =
        Menus.of(
            "_Run",
            gallery.menuEntries(),
            List.of(run.runOrPause, run.runNextSeed, run.step, run.stop, speedMenu()),
            List.of(run.continueHere, run.repeat, run.restore, run.copyCommand, run.showTrace),
            List.of(run.showOnly, run.rename, run.delete, run.deleteHidden));
    return new MenuBar(
        fileMenu(),
        editMenu(),
        view.menu(),
        running,
        replay.menu(),
        compare.menu(List.of(graph.addLayout, replay.trial, experiment)),
        tools.menu(),
        HelpActions.menu(context.window()));
  }

  private Menu fileMenu() {
    ExportDialog export = new ExportDialog(context);
    return Menus.of(
        "_File",
        List.of(
            graph.open,
            graph.recentMenu(),
            Menus.of("Examples", graph.exampleMenus()),
            graph.importTable),
        List.of(graph.generate, graph.draw, graph.drawOrder, graph.about),
        List.of(
            Action.of("Save workspace", "", () -> saving.saveWorkspace(() -> {})).key("Shortcut+S"),
            Action.of("Save workspace as…", "", () -> saving.saveWorkspaceAs(() -> {}))
                .key("Shortcut+Shift+S"),
            Action.of("Save graph…", "", () -> saving.saveGraph(() -> {})),
            saveRun,
            recipe.save,
            recipe.load),
        List.of(Action.of("Export…", "", export::show).key("Shortcut+E")),
        List.of(quitting.action()));
  }

  private Menu editMenu() {
    Workbench workbench = context.workbench();
    return Menus.of(
        "_Edit",
        List.of(recipe.history.undo, recipe.history.redo),
        List.of(
            Action.choice(
                "Edit the graph by hand",
                "",
                workbench.panes().side(),
                PaneVisibility.Side.EDITOR)),
        graph.preparing.menuItems(),
        List.of(recipe.expandPreset, recipe.nextSeed),
        List.of(
            view.find,
            Action.of("Select nothing", "", workbench.selection()::clear)
                .key("Esc")
                .disabledWhen(workbench.selection().empty()),
            recipe.pin,
            recipe.unpinAll));
  }

  private Menu speedMenu() {
    return Menus.of(
        "Pace",
        Arrays.stream(RunSpeed.values())
            .map(
                speed ->
                    Action.choice(speed.label(), "", context.workbench().control().speed(), speed))
            .toList());
  }
}
