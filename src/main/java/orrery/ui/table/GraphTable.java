package orrery.ui.table;

import atlantafx.base.theme.Tweaks;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.InputConventions;
import orrery.ui.common.Status;
import orrery.ui.model.table.GraphColumn;
import orrery.ui.model.table.GraphTableModel;
import orrery.ui.model.table.TableQuery;
import orrery.ui.model.table.TableRows;

/**
 * Shows the model's rows. Its items are the numbers of nodes or edges, and a cell's text is made
 * only while it is in sight.
 */
final class GraphTable extends TableView<Integer> {
  private static final double ROW_HEIGHT = 23;
  private static final int ROWS_FOR_WIDTH = 200;
  private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

  private final GraphTableModel model;
  private final Status status;
  private final RowSelection selection = new RowSelection(this, this::pick);
  private @Nullable TableRows rows;
  private boolean updating;

  private boolean adding;

  GraphTable(GraphTableModel model, Status status, Consumer<String> centreOn) {
    this.model = model;
    this.status = status;
    setAccessibleText("Table");
    getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "graph-table");
    setPlaceholder(Controls.note("Nothing matches."));
    setFixedCellSize(ROW_HEIGHT);
    setSelectionModel(selection);
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> adding = event.isShortcutDown());
    addEventFilter(KeyEvent.KEY_PRESSED, event -> onKey(event, centreOn));
    setRowFactory(
        table -> {
          TableRow<Integer> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                  centre(row.getIndex(), centreOn);
                }
              });
          return row;
        });
    Controls.follow(
        model.content(),
        content -> whileUpdating(() -> content.ifPresentOrElse(this::show, this::clear)));
  }

  /** Passes a click on a header to the model, which sorts in the background. */
  @Override
  public void sort() {
    if (!updating && rows != null) {
      model
          .sort(rows.query().subject())
          .set(
              getSortOrder().stream()
                  .reduce((earlier, later) -> later)
                  .map(
                      column ->
                          new TableQuery.Sort(
                              (String) column.getUserData(),
                              column.getSortType() == TableColumn.SortType.DESCENDING))
                  .orElse(TableQuery.Sort.NONE));
    }
  }

  private void onKey(KeyEvent event, Consumer<String> centreOn) {
    adding = false;
    if (event.getCode() == KeyCode.ENTER) {
      centre(getSelectionModel().getSelectedIndex(), centreOn);
      event.consume();
    } else if (COPY.match(event)) {
      copy();
      event.consume();
    } else if (InputConventions.current().isDelete(event)) {
      // It would delete the selected run, which nobody who is looking at a row intends.
      event.consume();
    }
  }

  private void copy() {
    TableRows from = rows;
    BitSet selected = selection.rows();
    if (from != null && !selected.isEmpty()) {
      status.work(
          "Copying rows",
          () -> from.toText(selected),
          text -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            status.showMessage("Copied " + Formats.count(selected.cardinality(), "row") + ".");
          });
    }
  }

  private void centre(int row, Consumer<String> centreOn) {
    if (rows != null && row >= 0) {
      TableQuery query = rows.query();
      centreOn.accept(
          query
              .graph()
              .id(
                  query
                      .subject()
                      .nodesOf(query.graph(), rows.item(row))
                      .findFirst()
                      .orElseThrow()));
    }
  }

  private void show(GraphTableModel.Content content) {
    TableRows before = rows;
    TableRows now = content.rows();
    rows = now;
    boolean sameTable =
        before != null
            && before.query().graph().equals(now.query().graph())
            && before.query().subject() == now.query().subject();
    if (!now.equals(before)) {
      clear();
      rows = now;
      if (!sameTable) {
        getColumns().setAll(now.columns().stream().map(column -> column(column, now)).toList());
      }
      setItems(new Items(now));
      showSort(now.query().sort());
      scrollTo(0);
    }
    BitSet selected = content.selectedRows();
    selection.show(content.selectedRows());
    if (content.shouldReveal()
        && !selected.isEmpty()
        && !(now.equals(before) && isInSight(selected))) {
      scrollTo(Math.max(0, selected.nextSetBit(0) - 1));
    }
  }

  private void clear() {
    rows = null;
    selection.show(new BitSet());
    setItems(FXCollections.emptyObservableList());
  }

  private boolean isInSight(BitSet selected) {
    if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getFirstVisibleCell() != null) {
      int next = selected.nextSetBit(flow.getFirstVisibleCell().getIndex());
      return next >= 0 && next < flow.getLastVisibleCell().getIndex();
    }
    return false;
  }

  private void showSort(TableQuery.Sort sort) {
    List<TableColumn<Integer, ?>> sorted =
        getColumns().stream().filter(column -> sort.column().equals(column.getUserData())).toList();
    sorted.forEach(
        column ->
            column.setSortType(
                sort.descending()
                    ? TableColumn.SortType.DESCENDING
                    : TableColumn.SortType.ASCENDING));
    if (!sorted.equals(getSortOrder())) {
      getSortOrder().setAll(sorted);
    }
  }

  private void pick() {
    if (rows != null) {
      model.pick(rows, selection.rows(), selection.getSelectedIndex(), adding);
    }
  }

  private void whileUpdating(Runnable change) {
    updating = true;
    try {
      change.run();
    } finally {
      updating = false;
    }
  }

  private static TableColumn<Integer, String> column(GraphColumn source, TableRows rows) {
    TableColumn<Integer, String> column = new TableColumn<>(source.title());
    column.setUserData(source.key());
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(source.text(cell.getValue())));
    if (source.isNumeric()) {
      column.getStyleClass().add("numeric");
    }
    int count = rows.query().subject().count(rows.query().graph());
    int longest =
        IntStream.range(0, Math.min(count, ROWS_FOR_WIDTH))
            .map(
                at ->
                    source
                        .text((int) ((long) at * count / Math.min(count, ROWS_FOR_WIDTH)))
                        .length())
            .max()
            .orElse(0);
    // The title leaves room for the sort arrow.
    column.setPrefWidth(
        Math.min(260, Math.max(52 + 8 * source.title().length(), 32 + 8 * longest)));
    return column;
  }

  private static final class Items extends ObservableListBase<Integer> {
    private final TableRows rows;

    Items(TableRows rows) {
      this.rows = rows;
    }

    @Override
    public Integer get(int row) {
      return rows.item(row);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }
}
