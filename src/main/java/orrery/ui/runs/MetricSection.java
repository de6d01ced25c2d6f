package orrery.ui.runs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import orrery.experiment.engine.MetricValue;
import orrery.ui.action.Actions;
import orrery.ui.action.ViewActions;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.model.Workbench;
import orrery.ui.model.metric.MetricRow;
import orrery.ui.model.metric.MetricTable;
import orrery.ui.model.run.RunEntry;
import orrery.ui.report.ReportMenu;

/** The shown runs' metrics side by side, with the best marked. */
final class MetricSection extends VBox {
  /** More runs need the whole width, so each metric's name goes above its values. */
  private static final int MAX_RUNS_BESIDE_NAME = 2;

  private static final int MAX_LISTED = 2;

  private final VBox notes = new VBox(3);
  private final GridPane grid = new GridPane();
  private final Label verdict = Controls.label("");

  MetricSection(Workbench bench, Actions actions) {
    getStyleClass().addAll("section", "ruled");
    MetricTable scores = bench.metricTable();
    grid.getStyleClass().add("scores");
    ScrollPane scroller = new ScrollPane(grid);
    scroller.setFitToWidth(true);
    scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroller.prefViewportHeightProperty().bind(grid.heightProperty());
    scroller.setMinHeight(USE_PREF_SIZE);
    verdict.setId("verdict");
    Label measuring = Controls.note("measuring…");
    measuring.visibleProperty().bind(scores.stale());
    scroller.opacityProperty().bind(scores.stale().map(waiting -> waiting ? 0.5 : 1));
    ReportMenu copy =
        ReportMenu.ofSmallTable(
            "the metrics", bench.status(), () -> scores.table().get().toReport());
    copy.on(this);
    Controls.shownWhen(this, bench.runs().current().isNotNull());
    getChildren()
        .addAll(
            Controls.row(
                Controls.heading("Metrics"),
                measuring,
                Controls.spacer(),
                Controls.shownWhen(copy.button(), bench.overlay().active()),
                actions.compare().allMetrics.toolButton()),
            scroller,
            Controls.shownWhen(verdict, verdict.textProperty().isNotEmpty()),
            Controls.shownWhen(notes, Bindings.isNotEmpty(notes.getChildren())),
            whereWrong(actions.view()));

    Controls.follow(scores.table(), this::show);
  }

  private static Node whereWrong(ViewActions view) {
    MenuButton button =
        Controls.described(
            new MenuButton("Where is it wrong?"),
            "Where is it wrong?",
            "Show which nodes, edges and distances the layout distorts");
    button.getStyleClass().addAll(Styles.FLAT, "word-tool");
    button.getItems().addAll(view.errors.menuItem(), view.shepard.menuItem());
    return button;
  }

  private void show(MetricTable.Table table) {
    grid.getChildren().clear();
    for (int run = 0; run < table.runs().size() && table.runs().size() > 1; run++) {
      RunEntry entry = table.runs().get(run);
      Label head = cell(Integer.toString(entry.number()), run, 0);
      head.setGraphic(new Circle(4, Controls.colour(entry.colour().get())));
    }
    int line = 1;
    for (MetricRow row : table.rows()) {
      Label name = Controls.label(row.name());
      name.setTooltip(Controls.tooltip(row.help()));
      name.setMinWidth(106);
      name.setPrefWidth(106);
      // A name that wrapped only beside wide values would make the table jump while scrubbing.
      name.setMaxWidth(table.runs().size() == 2 ? 136 : Double.MAX_VALUE);
      name.getStyleClass().add("metric");
      if (table.runs().size() > MAX_RUNS_BESIDE_NAME) {
        grid.add(name, 1, line++, table.runs().size(), 1);
      } else {
        GridPane.setHgrow(name, Priority.ALWAYS);
        grid.add(name, 0, line);
      }
      for (int run = 0; run < table.runs().size(); run++) {
        Label value = cell(row.text(run), run, line);
        if (table.runs().size() > MAX_RUNS_BESIDE_NAME) {
          GridPane.setHgrow(value, Priority.ALWAYS);
        }
        if (row.isBest(run)) {
          value.getStyleClass().add("best");
          value.setAccessibleText(value.getText() + ", the best");
        }
      }
      line++;
    }
    verdict.setText(table.verdict());
    showNotes(table);
  }

  private void showNotes(MetricTable.Table table) {
    List<Node> lines = new ArrayList<>();
    table.rows().stream()
        .flatMap(row -> row.failure().stream())
        .distinct()
        .forEach(failed -> lines.add(failure(failed)));
    table.caveats().forEach(caveat -> lines.add(Controls.note(caveat)));
    if (!table.differences().isEmpty()) {
      Label differences = Controls.note(differences(table, MAX_LISTED));
      differences.setTooltip(Controls.tooltip(differences(table, Integer.MAX_VALUE)));
      lines.add(differences);
    }
    if (!table.verdict().isEmpty()) {
      lines.add(Controls.note("Single runs cannot tell the better method."));
    }
    notes.getChildren().setAll(lines);
  }

  /** Names at most so many runs, and so many differences of each. */
  private static String differences(MetricTable.Table table, int most) {
    List<String> lines = new ArrayList<>();
    for (List<String> own : table.differences()) {
      String pair =
          "Run "
              + table.runs().get(lines.size() + 1).number()
              + (own.isEmpty() ? " has the settings of " : " differs from ")
              + table.runs().get(0).number();
      lines.add(pair + (own.isEmpty() ? "" : ": " + abridged(own, most, "; ")) + ".");
    }
    return abridged(lines, most, "\n");
  }

  private static String abridged(List<String> parts, int most, String separator) {
    return parts.size() <= most
        ? String.join(separator, parts)
        : String.join(separator, parts.subList(0, most))
            + separator
            + "and "
            + (parts.size() - most)
            + " more";
  }

  private static Node failure(MetricValue failed) {
    Label message = Controls.note(failed.failure().orElseThrow().message());
    message.getStyleClass().add("problem");
    return failed.trace().isEmpty()
        ? message
        : Controls.row(message, Dialogs.detailsLink(failed::trace));
  }

  private Label cell(String text, int run, int line) {
    Label label = new Label(text);
    label.getStyleClass().add("score");
    label.setMinWidth(USE_PREF_SIZE);

    GridPane.setHalignment(label, HPos.RIGHT);
    grid.add(label, run + 1, line);
    return label;
  }
}
