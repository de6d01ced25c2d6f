package orrery.ui.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.kordamp.ikonli.feather.Feather;
import orrery.io.Traces;
import orrery.io.export.CommandText;
import orrery.io.graph.GraphFiles;
import orrery.io.graph.common.GraphFormat;
import orrery.io.plugins.CodeDigests;
import orrery.run.Run;
import orrery.ui.common.Action;
import orrery.ui.common.Dialogs;
import orrery.ui.common.FilePicker;
import orrery.ui.common.InputConventions;
import orrery.ui.model.RunLauncher;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.RunControl;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.run.RunList;

/** Starting and stopping runs, and what can be done with the selected one. */
public final class RunActions {
  public final Action runOrPause;
  public final Action step;
  public final Action stop;
  public final Action rename;
  public final Action delete;
  public final Action undoDelete;
  final Action deleteHidden;
  final Action runNextSeed;
  final Action continueHere;
  final Action repeat;
  final Action restore;
  final Action showOnly;
  final Action copyCommand;
  final Action showTrace;

  private final ActionContext context;
  private final Workbench workbench;

  RunActions(ActionContext context) {
    this.context = context;
    workbench = context.workbench();
    RunControl control = workbench.control();
    RunLauncher launcher = workbench.launcher();
    RunList runs = workbench.runs();
    BooleanBinding stopping = control.state().isEqualTo(RunControl.State.STOPPING);
    showTrace = traceAction(runs);
    runOrPause =
        Action.of(
                "Run or pause",
                "Lay the graph out with these settings, or pause",
                launcher::runOrPause)
            .key("Shortcut+R")
            .disabledWhen(stopping);
    step =
        Action.of("Step", "Make one iteration", launcher::step)
            .key("Shortcut+I")
            .disabledWhen(stopping);
    stop =
        Action.of(
                "Stop",
                "End the run and keep its iterations; again to abandon one that hangs",
                control::stop)
            .key("Shortcut+Period")
            .disabledWhen(control.busy().not());
    runNextSeed =
        Action.of(
                "Run with the next seed",
                "",
                () -> {
                  workbench.recipe().nextSeed();
                  launcher.runOrPause();
                })
            .key("Shortcut+Shift+R")
            .disabledWhen(control.busy());
    continueHere = onRun("Continue from here", launcher::continueFrom).key("Shortcut+Enter");
    repeat = onRepeatableRun("Repeat exactly", launcher::repeat);
    restore =
        onRun("Restore its settings", launcher::restoreSettings)
            .disabledWhen(runs.noCurrentRecipe().or(control.busy()));
    showOnly = onRun("Show only this run", runs::showOnly);
    rename = onRun("Rename…", this::rename).key("F2");
    copyCommand = onRepeatableRun("Copy as command", this::copyCommand).key("Shortcut+Shift+C");
    delete =
        Action.of(
                "Delete run",
                "Delete the selected run; this can be undone",
                () -> runs.withCurrent(entry -> runs.delete(List.of(entry))))
            .icon(Feather.TRASH_2)
            .key(InputConventions.current().deleteKey().getName())
            .disabledWhen(runs.noFinishedCurrent());
    deleteHidden =
        Action.of(
                "Delete hidden runs",
                "",
                () ->
                    runs.delete(
                        runs.entries().stream().filter(entry -> !entry.shown().get()).toList()))
            .disabledWhen(
                Bindings.createBooleanBinding(
                    () -> runs.shown().size() == runs.entries().size(), runs.entries()));
    undoDelete =
        Action.of("Undo delete", "Bring the deleted run back", runs::undoDelete)
            .disabledWhen(runs.canUndo().not());
  }

  private Action onRun(String name, Consumer<RunEntry> work) {
    return Action.of(name, name, context.guarded(() -> workbench.runs().withCurrent(work)))
        .disabledWhen(workbench.runs().current().isNull());
  }

  private Action onRepeatableRun(String name, Consumer<RunEntry> work) {
    return onRun(name, work).disabledWhen(workbench.runs().noRepeatableCurrent());
  }

  private Action traceAction(RunList runs) {
    Supplier<String> trace =
        () ->
            Optional.ofNullable(runs.current().get())
                .flatMap(entry -> entry.run().failure())
                .map(Traces::of)
                .orElse("");
    return Action.of(
            "Show why it failed…", "", () -> Dialogs.showTrace(context.window(), trace.get()))
        .disabledWhen(
            Bindings.createBooleanBinding(
                () -> trace.get().isEmpty(), runs.current(), runs.entries()));
  }

  private void rename(RunEntry entry) {
    Dialogs.prompt(context.window(), "Rename run " + entry.number(), "Name", entry.name().get())
        .filter(name -> !name.isBlank())
        .ifPresent(name -> entry.name().set(name.strip()));
  }

  /**
   * Copies the command that repeats a run. If no file holds the run's input graph, offers to save
   * one first.
   */
  private void copyCommand(RunEntry entry) {
    Run run = entry.run();
    if (entry.startsFromItsSource()) {
      copyCommand(run, entry.origin().source());
      return;
    }
    String why = "The command needs the graph as this run began with it, and no file has that yet.";
    if (Dialogs.confirm(context.window(), "Copy as command", why, "Save the graph…")) {
      FilePicker.save(
              context.window(),
              "Save the run's graph",
              entry.origin().name() + ".json",
              List.of(FileFilters.of(GraphFormat.JSON)))
          .ifPresent(
              file ->
                  workbench
                      .status()
                      .write(
                          file,
                          () -> GraphFiles.write(run.graph(), null, file),
                          () -> copyCommand(run, List.of(file.toString()))));
    }
  }

  private void copyCommand(Run run, List<String> source) {
    List<String> extraArguments = new ArrayList<>(source.subList(1, source.size()));
    context
        .pluginFolders()
        .forEach(
            folder ->
                extraArguments.addAll(List.of("--plugins", folder.toAbsolutePath().toString())));
    String command =
        CommandText.of(
            source.get(0), run, workbench.catalog().get(), extraArguments.toArray(String[]::new));
    ClipboardContent content = new ClipboardContent();
    content.putString(command);
    Clipboard.getSystemClipboard().setContent(content);
    CodeDigests.changeSince(run, workbench.catalog().get())
        .ifPresentOrElse(
            change -> workbench.status().showProblem("Copied, but " + change + ": " + command),
            () -> workbench.status().showMessage("Copied: " + command));
  }
}
