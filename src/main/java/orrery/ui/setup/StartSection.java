package orrery.ui.setup;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import orrery.graph.InputException;
import orrery.run.Recipe;
import orrery.ui.action.RecipeActions;
import orrery.ui.common.Controls;
import orrery.ui.common.Words;
import orrery.ui.model.Workbench;

/** The seed, the dimensions, the start and the iteration limit. */
final class StartSection extends VBox {
  private final Workbench bench;

  StartSection(Workbench bench, RecipeActions actions) {
    this.bench = bench;
    getStyleClass().addAll("section", "ruled");
    TextField seed =
        wholeNumber(
            "Seed",
            "The same seed gives the same start and the same layout",
            Recipe::seed,
            Recipe::withSeed);
    TextField limit =
        wholeNumber(
            "Iteration limit",
            "The run stops here, whatever the terminators say",
            recipe -> recipe.iterationLimit().orElse(0),
            (recipe, value) -> recipe.withIterationLimit(Math.toIntExact(value)));
    HBox dimensions =
        Controls.segments(
            "Lay out in the plane or in space",
            bench.recipe().part(Recipe::dimensions, Recipe::withDimensions),
            List.of(2, 3),
            count -> count + "D");
    VBox more =
        new VBox(
            6,
            Controls.row(Controls.label("From"), start()),
            Controls.row(Controls.label("Iteration limit"), Controls.spring(), limit));
    Label pins = Controls.note("");
    pins.textProperty()
        .bind(
            bench
                .recipe()
                .recipe()
                .map(it -> Words.count(it.changes().size(), "node") + " pinned"));
    getChildren()
        .addAll(
            Controls.row(
                Controls.heading("Seed"),
                seed,
                actions.nextSeed.toolButton(),
                Controls.spring(),
                dimensions),
            Controls.shownWhen(
                Controls.row(pins, Controls.spring(), actions.unpinAll.toolButton()),
                bench.recipe().recipe().map(it -> !it.changes().isEmpty())),
            Controls.fold("Start and limit", "Where nodes start, and the most iterations", more));
    disableProperty().bind(bench.control().busy());
  }

  private ComboBox<Recipe.Start> start() {
    ComboBox<Recipe.Start> box =
        Controls.comboBox(
            "Start from",
            "Where the nodes are at first; a file's coordinates only if it has some",
            FXCollections.observableArrayList(Recipe.Start.values()),
            start ->
                switch (start) {
                  case RANDOM -> "Random positions";
                  case FILE -> "The file's coordinates";
                  case FILE_SCALED -> "The file's, rescaled";
                });
    box.valueProperty().bindBidirectional(bench.recipe().part(Recipe::start, Recipe::withStart));
    box.disableProperty().bind(bench.graph().map(open -> !open.graph().hasCoordinates()));
    return box;
  }

  private TextField wholeNumber(
      String name,
      String help,
      ToLongFunction<Recipe> read,
      BiFunction<Recipe, Long, Recipe> write) {
    StringProperty shown = new SimpleStringProperty();
    TextField field =
        Controls.entry(
            name,
            help,
            text -> {
              try {
                bench.recipe().edit(recipe -> write.apply(recipe, Long.parseLong(text.strip())));
              } catch (NumberFormatException | ArithmeticException e) {
                bench.status().complain(name + " must be a whole number, not '" + text + "'.");
              } catch (InputException e) {
                bench.status().complain(e);
              }
              shown.set(Long.toString(read.applyAsLong(bench.recipe().get())));
            });
    field.textProperty().bindBidirectional(shown);
    Controls.follow(
        bench.recipe().recipe(), recipe -> shown.set(Long.toString(read.applyAsLong(recipe))));
    field.setPrefWidth(76);
    field.setAlignment(Pos.CENTER_RIGHT);
    return field;
  }
}
