package orrery.ui.model.gallery;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import orrery.experiment.NamedGraph;
import orrery.experiment.NamedRecipe;
import orrery.experiment.engine.EngineSettings;
import orrery.experiment.goal.Goal;
import orrery.experiment.goal.Problem;
import orrery.experiment.tune.Tuner;
import orrery.experiment.tune.Tuning;
import orrery.graph.InputException;
import orrery.plugin.EdgeAttribute;
import orrery.run.Recipe;
import orrery.ui.model.run.RunNames;

/** Tunes a method on the open graph, and moves the settings to a confirmed result. */
public final class TuningModel {
  private final GalleryContext context;
  private final Objective objective;
  private final BudgetedTask race;
  private final BudgetedTask task;
  private final StringProperty title = new SimpleStringProperty("");
  private final StringProperty stage = new SimpleStringProperty("");
  private final ObjectProperty<Optional<Tuning>> result =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty stopping = new SimpleBooleanProperty();
  private Optional<NamedRecipe> method = Optional.empty();
  private Optional<Recipe> toApply = Optional.empty();

  TuningModel(GalleryContext context, Objective objective, BudgetedTask race) {
    this.context = context;
    this.objective = objective;
    this.race = race;
    task = new BudgetedTask(context);
    context.control().busy().addListener((observed, was, now) -> applyIfIdle());
  }

  public BudgetedTask task() {
    return task;
  }

  /** "Tuning Natural for Clarity"; empty while there is nothing to show. */
  public ReadOnlyStringProperty title() {
    return title;
  }

  /** What the search is doing, and afterwards what became of the settings. */
  public ReadOnlyStringProperty stage() {
    return stage;
  }

  public ReadOnlyObjectProperty<Optional<Tuning>> result() {
    return result;
  }

  /** Whether the search has been stopped, and only the confirmation goes on. */
  public ReadOnlyBooleanProperty stopping() {
    return stopping;
  }

  /** Tunes the settings of the next run. */
  public void tunePresent() {
    Recipe present = context.recipe().get();
    tune(RunNames.of(present, context.catalog(), List.of()), present);
  }

  /** Tunes the last method again from its start, for the goal that is chosen now. */
  public void tuneAgain() {
    method.ifPresent(last -> tune(last.name(), last.recipe()));
  }

  /**
   * A race under way is stopped first. Throws an {@link InputException} if a plug-in is gone, or
   * the goal does not fit.
   */
  public void tune(String name, Recipe recipe) {
    EngineSettings engine = context.engine().getValue();
    Recipe start = recipe.resolve(engine.catalog());
    Goal goal = Goal.of(objective.goal().get(), start.dimensions(), engine.catalog());
    NamedGraph graph = GalleryContext.named(context.graph().getValue());
    EdgeAttribute lengths = context.lengths().getValue();
    race.stop();
    dismiss();
    method = Optional.of(new NamedRecipe(name, start));
    stage.set("Starting");
    title.set("Tuning " + name + " for " + objective.nameOf(goal.id()));
    task.start(
        "Tuning " + name,
        objective.budget().get(),
        (budget, post) ->
            Tuner.tune(
                new Tuner.Request(
                    new Problem(List.of(graph), start.dimensions(), lengths),
                    start,
                    goal,
                    Tuner.Held.NOTHING,
                    Runtime.getRuntime().availableProcessors()),
                engine,
                budget,
                (now, done) -> post.accept(() -> stage.set(now))),
        this::finish,
        failure -> {
          dismiss();
          if (failure instanceof CancellationException) {
            context.status().showMessage("The tuning was stopped before its first run was done.");
          } else {
            context.status().showProblem(failure);
          }
        });
  }

  /** Ends the search and confirms what it has found; a second call ends that too. */
  public void stop() {
    stopping.set(true);
    task.stop();
  }

  /** Ends a tuning under way, and forgets its result. */
  public void dismiss() {
    task.abandon();
    toApply = Optional.empty();
    stopping.set(false);
    result.set(Optional.empty());
    title.set("");
  }

  private void finish(Tuning tuning) {
    toApply = Optional.of(tuning.after().recipe()).filter(recipe -> tuning.changedAnything());
    stage.set(
        toApply.isPresent()
            ? "The settings take these values when the run has ended."
            : "The settings are unchanged.");
    title.set(title.get() + " is done");
    result.set(Optional.of(tuning));
    applyIfIdle();
  }

  /** A run's plug-ins cannot change while it is under way. */
  private void applyIfIdle() {
    if (toApply.isPresent() && !context.control().busy().get()) {
      Recipe tuned = toApply.get();
      toApply = Optional.empty();
      try {
        context.recipe().restore(tuned);
        stage.set("The settings were moved to these values; press Run to see the layout.");
      } catch (InputException changedPlugin) {
        stage.set("The settings are unchanged: " + changedPlugin.getMessage());
      }
    }
  }
}
