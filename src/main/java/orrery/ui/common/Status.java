package orrery.ui.common;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import orrery.io.Traces;
import orrery.io.export.ExportProgress;

/** The model of the status bar: what has just happened, or what is under way. */
public final class Status {
  /**
   * A line for the user; a problem stays in view until it is dismissed or replaced.
   *
   * @param trace the stack trace behind a problem; otherwise empty
   */
  public record Message(String text, boolean isProblem, String trace) {}

  private final ObjectProperty<Message> message =
      new SimpleObjectProperty<>(new Message("", false, ""));
  private final ObservableList<Activity> activities = FXCollections.observableArrayList();
  private final ObservableList<Activity> readOnly =
      FXCollections.unmodifiableObservableList(activities);

  private Consumer<Path> onSaved = file -> {};

  /**
   * Long work that the user can cancel.
   *
   * @param timed whether it measures times, which an endless animation would lengthen
   */
  public record Activity(
      String name, boolean timed, Runnable cancel, ObservableValue<ExportProgress> progress) {
    /** Work that cannot tell how far it has come. */
    public Activity(String name, boolean timed, Runnable cancel) {
      this(name, timed, cancel, new SimpleObjectProperty<>(ExportProgress.UNKNOWN));
    }
  }

  public ReadOnlyObjectProperty<Message> message() {
    return message;
  }

  public ObservableList<Activity> activities() {
    return readOnly;
  }

  /** Lists work that has a thread of its own, until the returned action is run. */
  public Runnable list(Activity activity) {
    activities.add(activity);
    return () -> activities.remove(activity);
  }

  /** Sets the listener for each file that {@link #write} has finished. */
  public void setOnSaved(Consumer<Path> listener) {
    onSaved = listener;
  }

  public void showMessage(String text) {
    message.set(new Message(text, false, ""));
  }

  public void showProblem(String text) {
    showProblem(text, "");
  }

  public void showProblem(String text, String trace) {
    message.set(new Message(text, true, trace));
  }

  public void showProblem(Throwable failure) {
    showFailure(Formats.problem(failure), failure);
  }

  /** Shows a problem with the stack trace of its cause, which goes to standard error on request. */
  public void showFailure(String text, Throwable cause) {
    String trace = Traces.of(cause);
    Traces.print(trace);
    showProblem(text, trace);
  }

  /** Writes a file in the background, and reports it when done. */
  public void write(Path file, Runnable writing, Runnable then) {
    writeWithProgress(file, listener -> writing.run(), then);
  }

  /**
   * Likewise; the writing is given a listener for its progress, which throws once it is cancelled.
   */
  public void writeWithProgress(
      Path file, Consumer<Consumer<ExportProgress>> writing, Runnable then) {
    ObjectProperty<ExportProgress> progress = new SimpleObjectProperty<>(ExportProgress.UNKNOWN);
    AtomicReference<@Nullable ExportProgress> pending = new AtomicReference<>();
    Consumer<ExportProgress> listener =
        done -> {
          BackgroundTasks.throwIfCancelled();
          if (pending.getAndSet(done) == null) {
            Platform.runLater(() -> progress.set(pending.getAndSet(null)));
          }
        };
    work(
        "Writing " + file.getFileName(),
        progress,
        Executors.callable(() -> writing.accept(listener), true),
        done -> {
          showMessage("Saved " + file);
          onSaved.accept(file);
          then.run();
        },
        this::showProblem);
  }

  /** Runs work in the background, shown under this name; a failure is shown as a problem. */
  public <T> void work(String name, Callable<T> work, Consumer<T> onResult) {
    work(name, work, onResult, this::showProblem);
  }

  public <T> void work(
      String name, Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    work(name, new SimpleObjectProperty<>(ExportProgress.UNKNOWN), work, onResult, onFailure);
  }

  private <T> void work(
      String name,
      ObservableValue<ExportProgress> progress,
      Callable<T> work,
      Consumer<T> onResult,
      Consumer<Throwable> onFailure) {
    AtomicReference<Activity> activity = new AtomicReference<>();
    BackgroundTasks.Job job =
        BackgroundTasks.run(
            work,
            result -> {
              activities.remove(activity.get());
              onResult.accept(result);
            },
            failure -> {
              activities.remove(activity.get());
              onFailure.accept(failure);
            });
    activity.set(
        new Activity(
            name,
            false,
            () -> {
              job.cancel();
              activities.remove(activity.get());
              showMessage("Cancelled: " + name);
            },
            progress));
    activities.add(activity.get());
  }
}
