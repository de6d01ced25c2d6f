package orrery.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import orrery.io.report.rows.ResultsReader;
import orrery.io.report.table.ReportTable;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.common.Status;
import orrery.ui.model.experiment.ExperimentSession;
import orrery.ui.report.ReportMenu;

/** Saved rows as they are, for results whose code is no longer there. */
final class PlainRowsView extends VBox {
  /** Digests, which only a program can read. */
  private static final Set<String> HIDDEN_COLUMNS = Set.of("key", "shape", "derived-graph");

  private final Label reason = Controls.label("");
  private final TableView<List<String>> table = new TableView<>();
  private final LatestTask<List<List<String>>> parsing =
      new LatestTask<>(this::fill, failure -> reason.setText(Formats.problem(failure)));

  PlainRowsView(ObservableValue<Optional<ExperimentSession.PlainRows>> rows, Status status) {
    super(10);
    getStyleClass().add("findings");
    reason.getStyleClass().add("verdict");
    reason.setMaxWidth(Double.MAX_VALUE);
    Controls.described(table, "Saved rows", "A row for each run, as it was saved");
    setVgrow(table, Priority.ALWAYS);
    setVgrow(this, Priority.ALWAYS);
    ReportMenu copy = ReportMenu.ofTable("the saved rows", status, this::copied);
    HBox.setHgrow(reason, Priority.ALWAYS);
    getChildren().addAll(Controls.row(reason, copy.button()), copy.on(table));
    Controls.follow(rows, now -> now.ifPresentOrElse(this::show, () -> table.getItems().clear()));
  }

  private void show(ExperimentSession.PlainRows rows) {
    reason.setText(
        rows.reason()
            + " Their rows are kept below. For verdicts, put the code back or run the experiment again.");
    parsing.replace(() -> ResultsReader.cells(rows.csv()));
  }

  private void fill(List<List<String>> cells) {
    table.getColumns().clear();
    List<String> header = cells.isEmpty() ? List.of() : cells.get(0);
    for (int at = 0; at < header.size(); at++) {
      int index = at;
      TableColumn<List<String>, String> column = new TableColumn<>(header.get(at));
      column.setSortable(false);
      column.setUserData(index);
      column.setCellValueFactory(
          cell ->
              new ReadOnlyStringWrapper(
                  index < cell.getValue().size() ? rounded(cell.getValue().get(index)) : ""));
      if (!HIDDEN_COLUMNS.contains(header.get(at))) {
        table.getColumns().add(column);
      }
    }
    table.getItems().setAll(cells.stream().skip(1).toList());
  }

  private Callable<ReportTable> copied() {
    List<String> titles = table.getColumns().stream().map(TableColumn::getText).toList();
    List<Integer> columns =
        table.getColumns().stream().map(it -> (Integer) it.getUserData()).toList();
    List<List<String>> rows = List.copyOf(table.getItems());
    return () -> {
      List<List<ReportTable.Cell>> cells =
          rows.stream()
              .map(
                  row ->
                      columns.stream().map(at -> cell(at < row.size() ? row.get(at) : "")).toList())
              .toList();
      List<ReportTable.Heading> headings = new ArrayList<>();
      for (String title : titles) {
        int at = headings.size();
        headings.add(
            new ReportTable.Heading(
                title, cells.stream().allMatch(row -> row.get(at).text().matches("[-\\d.eE]*"))));
      }
      return new ReportTable(headings, cells);
    };
  }

  private static ReportTable.Cell cell(String saved) {
    return new ReportTable.Cell(rounded(saved), ReportTable.Tone.PLAIN, saved, false);
  }

  private static String rounded(String cell) {
    return cell.matches("-?\\d+\\.\\d{5,}(E-?\\d+)?")
        ? Formats.number(Double.parseDouble(cell), 4)
        : cell;
  }
}
