package orrery.ui.gallery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import orrery.experiment.goal.Goal;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Ranking;
import orrery.io.report.gallery.RankingText;
import orrery.io.report.table.ReportTable;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.InputConventions;

/**
 * One ranked entrant: its picture, rank, scores and time. It is updated in place as runs finish.
 */
final class GalleryCard extends VBox {
  static final double PICTURE_ASPECT = 1.5;
  private static final PseudoClass FIRST = PseudoClass.getPseudoClass("first");
  private static final PseudoClass GOAL = PseudoClass.getPseudoClass("goal");

  /** The card's border and padding, on both sides together. */
  private static final double FRAME = 6;

  private record ScoreBar(VBox box, Label points, ProgressBar bar) {}

  final BooleanProperty selected = new SimpleBooleanProperty();
  private final ImageView picture = new ImageView();
  private final Label rank = GalleryControls.line("rank");
  private final Label value = GalleryControls.line("note");
  private final Label time = GalleryControls.line("note");
  private final Tooltip timeHelp = Controls.tooltip("");
  private final Map<String, ScoreBar> scores = new HashMap<>();
  private EntrantRuns runs;

  GalleryCard(EntrantRuns first, GalleryCommands commands) {
    runs = first;
    String name = first.name();
    getStyleClass().add("gallery-card");
    Button open =
        Controls.described(
            new Button("", picture),
            "Open " + name,
            "Open this run in the view, to turn it and scrub through it");
    open.getStyleClass().setAll("picture");
    open.setOnAction(event -> commands.open(List.of(runs)));
    CheckBox tick = Controls.checkBox("Select " + name, "Select two to overlay them", selected);
    tick.setText("");
    rank.setMouseTransparent(true);
    StackPane top = new StackPane(open, rank, tick);
    StackPane.setAlignment(rank, Pos.TOP_LEFT);
    StackPane.setAlignment(tick, Pos.TOP_RIGHT);
    StackPane.setMargin(rank, new Insets(5));
    StackPane.setMargin(tick, new Insets(5, 0, 0, 0));

    Label title = GalleryControls.line("card-title");
    title.setText(name);
    title.setWrapText(true);
    title.setMinHeight(USE_PREF_SIZE);
    title.setTooltip(Controls.tooltip(name));
    value.setMinWidth(USE_PREF_SIZE);
    time.setTooltip(timeHelp);
    HBox foot = Controls.row(time, Controls.spacer());
    if (first.entrant().recipe().isPresent()) {
      foot.getChildren()
          .addAll(
              button(
                  "Use", name, "Make these the settings of the next run", () -> commands.use(runs)),
              button(
                  "Tune",
                  name,
                  "Search this method's values and terminator for the goal",
                  () -> commands.tune(runs)));
    }
    foot.getStyleClass().add("foot");
    // A long name takes a second line, and the other cards in its row keep their scores level with
    // it.
    HBox head = Controls.row(title, Controls.spacer(), value);
    head.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(head, Priority.ALWAYS);
    VBox caption = new VBox(head, scoreGrid(), foot);
    VBox.setVgrow(caption, Priority.ALWAYS);
    caption.getStyleClass().add("card-caption");
    caption.setOnMouseClicked(
        event -> {
          if (InputConventions.current().isPrimary(event)) {
            open.fire();
          }
        });
    getChildren().addAll(top, caption);
  }

  EntrantRuns runs() {
    return runs;
  }

  void show(Ranking ranking, Ranking.Place place, List<Goal> namedGoals) {
    runs = place.runs();
    pseudoClassStateChanged(FIRST, place.rank() == 1);
    rank.setText(RankingText.rank(place));
    value.setText(
        Goal.NAMED.contains(ranking.goal().id())
            ? ""
            : ReportTable.number(
                    place.value(), ranking.evidence().problem().isSampled(ranking.goal().id()))
                .text());
    time.setText(
        (runs.entrant().recipe().isPresent() ? RankingText.time(runs.seconds()) + " · " : "")
            + RankingText.runs(runs));
    timeHelp.setText(time.getText());
    for (Goal goal : namedGoals) {
      double score = ranking.evidence().score(runs, goal);
      ScoreBar shown = Objects.requireNonNull(scores.get(goal.id()));
      shown.points.setText(RankingText.points(score));
      shown.bar.setProgress(Double.isNaN(score) ? 0 : Math.max(0, score));
      shown.box.pseudoClassStateChanged(GOAL, goal.id().equals(ranking.goal().id()));
    }
  }

  void setImage(Image image) {
    picture.setImage(image);
  }

  void fitTo(double width) {
    setMinWidth(width);
    setPrefWidth(width);
    setMaxWidth(width);
    picture.setFitWidth(width - FRAME);
    picture.setFitHeight(Math.floor((width - FRAME) / PICTURE_ASPECT));
  }

  private GridPane scoreGrid() {
    GridPane grid = new GridPane(10, 3);
    for (String id : Goal.NAMED) {
      Label name = GalleryControls.line("note");
      name.setText(Formats.sentence(id));
      Label points = GalleryControls.line("note");
      points.setMinWidth(USE_PREF_SIZE);
      ProgressBar bar = new ProgressBar(0);
      bar.setMaxWidth(Double.MAX_VALUE);
      VBox box = new VBox(new HBox(name, Controls.spacer(), points), bar);
      box.getStyleClass().add("score-bar");
      box.setMinWidth(0);
      box.setPrefWidth(0);
      GridPane.setHgrow(box, Priority.ALWAYS);
      grid.add(box, scores.size() % 2, scores.size() / 2);
      scores.put(id, new ScoreBar(box, points, bar));
    }
    return grid;
  }

  private static Button button(String verb, String name, String help, Runnable action) {
    Button button = Controls.button(verb, help, action);
    button.setAccessibleText(verb + " " + name);
    return button;
  }
}
