package orrery.ui.model.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import orrery.io.export.Exports;
import orrery.io.report.Phrases;
import orrery.io.saved.workspace.Attachment;
import orrery.io.saved.workspace.RecoveryFolder;
import orrery.io.saved.workspace.Workspace;
import orrery.io.saved.workspace.WorkspaceFile;
import orrery.run.Run;
import orrery.ui.common.BackgroundTasks;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.common.WorkspacePart;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.RunEntry;

/** Saves and opens workspaces, tracks unsaved work, and autosaves it for crash recovery. */
public final class WorkspaceStore {
  private final Workbench workbench;
  private final WorkspaceMapper mapper;
  private final Path recoveryParent;
  private final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();
  private final Set<Run> inWorkspaceFile = Collections.newSetFromMap(new WeakHashMap<>());
  private final BooleanProperty unsaved = new SimpleBooleanProperty();
  private final PauseTransition autosaveDelay = new PauseTransition(Duration.millis(700));
  private final LatestTask<Boolean> autosaveTask =
      new LatestTask<>(done -> {}, this::autosaveFailed);
  private @Nullable RecoveryFolder folder;
  private Map<String, Attachment> savedAttachments = Map.of();
  private boolean closed;

  /** Recovery copies go into folders under {@code recoveryParent}. */
  public WorkspaceStore(Workbench workbench, Path recoveryParent) {
    this.workbench = workbench;
    this.recoveryParent = recoveryParent;
    mapper = new WorkspaceMapper(workbench);
    autosaveDelay.setOnFinished(event -> autosave());
    workbench.runs().entries().addListener((Observable changed) -> onChange());
    workbench
        .parts()
        .forEach(part -> part.content().addListener((observed, was, now) -> onChange()));
    workbench.graph().addListener((observed, was, now) -> onChange());
    workbench.liveEditing().unsaved().addListener((observed, was, now) -> onChange());
  }

  /** The workspace file that was last saved or opened. */
  public ReadOnlyObjectProperty<@Nullable Path> file() {
    return file;
  }

  /** Whether a run, an edit of the graph or a {@link WorkspacePart} is unsaved. */
  public ReadOnlyBooleanProperty unsaved() {
    return unsaved;
  }

  /** What would be lost, such as "2 runs and the edited graph". */
  public String describeUnsaved() {
    List<String> parts = new ArrayList<>();
    if (unsavedRuns() > 0) {
      parts.add(Formats.count(unsavedRuns(), "run"));
    }
    if (workbench.liveEditing().unsaved().get()) {
      parts.add("the edited graph");
    }
    unsavedParts().forEach(part -> parts.add(part.description()));
    return Phrases.list(parts);
  }

  /** Saves the workspace, after stopping a run under way so that it is in the file too. */
  public void save(Path target, Runnable then) {
    workbench
        .control()
        .whenStopped(
            () -> {
              Workspace workspace = mapper.capture();
              workbench
                  .status()
                  .write(
                      target,
                      () -> WorkspaceFile.write(workspace, target),
                      () -> {
                        markSaved(workspace, target);
                        then.run();
                      });
            });
  }

  public void saveRun(RunEntry entry, Path target, Runnable then) {
    workbench
        .status()
        .writeWithProgress(
            target,
            listener -> Exports.writeRun(entry.run(), target, listener),
            () -> {
              markSaved(entry, target);
              then.run();
            });
  }

  /** Notes that a file holds this run. */
  public void markSaved(RunEntry entry, Path where) {
    entry.markSavedAs(where);
    onChange();
  }

  public void open(Path source, Runnable then) {
    workbench
        .status()
        .work(
            "Opening " + source.getFileName(),
            () -> WorkspaceFile.read(source),
            workspace -> {
              workbench.status().showMessage("Opened " + source);
              mapper.restore(workspace);
              markSaved(mapper.capture(), source);
              then.run();
            });
  }

  /** Looks for work that a crash left behind. */
  public void findRecoverable(Consumer<RecoveryFolder> offer) {
    BackgroundTasks.run(
        () -> RecoveryFolder.findAbandoned(recoveryParent),
        recoverable -> recoverable.ifPresent(offer),
        this::autosaveFailed);
  }

  /** Restores a recovery copy, which is deleted only after this window has written its own. */
  public void recover(RecoveryFolder recoverable) {
    workbench
        .status()
        .work(
            "Recovering your work",
            recoverable::read,
            workspace -> {
              mapper.restore(workspace);
              workbench.liveEditing().unsaved().set(workspace.graph().source().isEmpty());
              workbench
                  .status()
                  .showMessage(
                      "Recovered "
                          + workspace.graph().name()
                          + (unsaved.get() ? ", with " + describeUnsaved() : "")
                          + ".");
              ownFolder()
                  .ifPresent(
                      own ->
                          BackgroundTasks.run(
                              () -> {
                                own.save(workspace);
                                recoverable.delete();
                                return true;
                              },
                              done -> {},
                              this::autosaveFailed));
            });
  }

  /** Deletes a recovery copy: one that the user has declined, or this window's own on closing. */
  public void discard(RecoveryFolder copy) {
    try {
      copy.delete();
    } catch (IOException e) {
      autosaveFailed(e);
    }
  }

  /** Stops autosaving and deletes this window's recovery copy, on a normal exit. */
  public void close() {
    closed = true;
    autosaveDelay.stop();
    autosaveTask.cancel();
    if (folder != null) {
      discard(folder);
    }
  }

  private void markSaved(Workspace workspace, Path where) {
    savedAttachments = workspace.attachments();
    inWorkspaceFile.clear();
    workspace.runs().forEach(listed -> inWorkspaceFile.add(listed.run()));
    if (workspace.graph().equals(workbench.graph().get())) {
      workbench.liveEditing().unsaved().set(false);
    }
    file.set(where);
    onChange();
  }

  private List<WorkspacePart> unsavedParts() {
    return workbench.parts().stream()
        .filter(
            part ->
                part.content()
                    .getValue()
                    .filter(content -> !content.equals(savedAttachments.get(part.key())))
                    .isPresent())
        .toList();
  }

  private long unsavedRuns() {
    return workbench.runs().entries().stream()
        .filter(entry -> entry.savedAs().isEmpty() && !inWorkspaceFile.contains(entry.run()))
        .count();
  }

  /**
   * Schedules an autosave. Further changes do not restart the delay, or a long run would postpone
   * it until its end.
   */
  private void onChange() {
    unsaved.set(
        unsavedRuns() > 0 || !unsavedParts().isEmpty() || workbench.liveEditing().unsaved().get());
    if (!closed) {
      autosaveDelay.play();
    }
  }

  private void autosave() {
    Workspace workspace = mapper.capture();
    boolean needed =
        unsaved.get()
            && (!workspace.runs().isEmpty()
                || !workspace.attachments().isEmpty()
                || workbench.liveEditing().unsaved().get());
    (needed ? ownFolder() : Optional.ofNullable(folder))
        .ifPresent(
            own ->
                autosaveTask.request(
                    () -> {
                      if (needed) {
                        own.save(workspace);
                      } else {
                        own.invalidate();
                      }
                      return true;
                    }));
  }

  private Optional<RecoveryFolder> ownFolder() {
    try {
      if (folder == null) {
        folder = RecoveryFolder.create(recoveryParent);
      }
    } catch (IOException e) {
      autosaveFailed(e);
    }
    return Optional.ofNullable(folder);
  }

  /**
   * Ignores a failure while a newer autosave is pending: its cause is a run that was deleted
   * meanwhile.
   */
  private void autosaveFailed(Throwable failure) {
    if (!closed && autosaveTask.isIdle() && autosaveDelay.getStatus() != Animation.Status.RUNNING) {
      workbench
          .status()
          .showProblem(
              "No copy can be kept for crash recovery, so save your work. "
                  + Formats.problem(failure));
    }
  }
}
