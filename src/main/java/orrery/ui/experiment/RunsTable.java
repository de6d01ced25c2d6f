package orrery.ui.experiment;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import orrery.experiment.Experiment;
import orrery.experiment.Results;
import orrery.experiment.RunKey;
import orrery.experiment.RunResult;
import orrery.experiment.metric.Measure;
import orrery.io.report.ResultTables;
import orrery.io.report.table.ReportTable;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;

/** A row for each run on one graph. A double click or Enter opens the run. */
final class RunsTable extends TableView<RunResult> {
  private @Nullable Experiment shown;

  RunsTable(Consumer<RunKey> open) {
    Controls.described(this, "Runs", "Double-click a run to replay it in the workbench");
    getStyleClass().add(Tweaks.EDGE_TO_EDGE);
    setPlaceholder(Controls.note("No run has finished yet."));
    setRowFactory(
        table -> {
          TableRow<RunResult> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                  open.accept(row.getItem().key());
                }
              });
          return row;
        });
    setOnKeyPressed(
        event -> {
          RunResult selected = getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && selected != null) {
            open.accept(selected.key());
          }
        });
  }

  /** Shows a graph's runs, keeping the sort order and the selection as more rows arrive. */
  void show(Results results, int graph) {
    Experiment experiment = results.experiment();
    if (!experiment.equals(shown)) {
      shown = experiment;
      getItems().clear();
      makeColumns(experiment);
    }
    RunResult selected = getSelectionModel().getSelectedItem();
    getItems().setAll(results.of(graph));
    sort();
    if (getItems().contains(selected)) {
      getSelectionModel().select(selected);
    }
  }

  /** Makes a table of the runs that are shown now, in their order. */
  Callable<ReportTable> table() {
    Experiment experiment = Objects.requireNonNull(shown);
    List<RunResult> runs = List.copyOf(getItems());
    return () -> ResultTables.runs(experiment, runs);
  }

  private void makeColumns(Experiment experiment) {
    getColumns().clear();
    int longest = experiment.variants().stream().mapToInt(it -> it.name().length()).max().orElse(0);
    add(
        "Variant",
        Math.min(380, Math.max(100, 24 + 7 * longest)),
        run -> experiment.variant(run.key()).name(),
        name -> name);
    add("Seed", 64, run -> run.key().seed(), Object::toString);
    add("Stopped by", 150, run -> run.outcome().stoppedBy(), text -> text);
    for (Measure measure : experiment.measures()) {
      double width = Math.max(90, 34 + 8 * measure.name().length());
      add(measure.name(), width, run -> run.value(measure), value -> Formats.number(value, 4));
    }
    add("Message", 600, run -> run.outcome().message(), text -> text);
  }

  private <T> void add(
      String title, double width, Function<RunResult, T> value, Function<T, String> text) {
    TableColumn<RunResult, T> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
    column.setCellFactory(
        owner ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : text.apply(item));
              }
            });
    getColumns().add(column);
  }
}
