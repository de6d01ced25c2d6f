package orrery.ui.table;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import orrery.io.report.table.ReportTable;
import orrery.render.shape.NodeRef;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.Theme;
import orrery.ui.model.Workbench;
import orrery.ui.model.table.GraphTableModel;
import orrery.ui.model.table.TableRows;
import orrery.ui.model.table.TableSubject;
import orrery.ui.report.ReportMenu;
import orrery.ui.scene.ComposedScene;
import orrery.ui.view.Viewport;

/** The view, and under it, while they are asked for, the node and edge tables. */
public final class TableDock extends SplitPane {
  private final Workbench workbench;
  private final Viewport viewport;
  private final GraphTableModel model;
  private @Nullable Node pane;
  private double divider = 0.55;

  public TableDock(Node view, Workbench workbench, Viewport viewport) {
    super(view);
    this.workbench = workbench;
    this.viewport = viewport;
    model = workbench.table();
    setOrientation(Orientation.VERTICAL);
    setMinSize(0, 0);
    getStyleClass().add("table-dock");
    getStylesheets().add(Theme.resource("/orrery/ui/table/table.css"));
    model
        .shown()
        .addListener(
            (observed, was, now) -> {
              if (now) {
                workbench.gallery().shown().set(false);
              }
              update();
            });
    workbench.gallery().shown().addListener((observed, was, now) -> update());
  }

  private void update() {
    boolean wanted = model.shown().get() && !workbench.gallery().shown().get();
    if (wanted && getItems().size() == 1) {
      pane = pane == null ? pane() : pane;
      getItems().add(pane);
      setDividerPositions(divider);
    } else if (!wanted && getItems().size() > 1) {
      divider = getDividerPositions()[0];
      viewport.requestFocus();
      getItems().remove(1);
    }
  }

  private Node pane() {
    GraphTable table = new GraphTable(model, workbench.status(), this::centreOn);
    VBox.setVgrow(table, Priority.ALWAYS);
    HBox subjects =
        Controls.segments(
            "List the nodes or the edges",
            model.subject(),
            List.of(TableSubject.values()),
            each -> Formats.sentence(each.name()));
    subjects.setMinWidth(USE_PREF_SIZE);
    CheckBox around =
        Controls.checkBox(
            "Around selection",
            "List only the selected nodes with their neighbours, or the edges at them",
            model.aroundSelection());
    around.setMinWidth(USE_PREF_SIZE);
    Label count = Controls.note("");
    count.setId("table-count");
    count.setWrapText(false);
    count
        .textProperty()
        .bind(model.content().map(content -> content.map(it -> it.rows().summary()).orElse("")));
    ReportMenu copy =
        ReportMenu.ofTable(
            "the listed rows",
            workbench.status(),
            () -> {
              Optional<TableRows> rows = model.content().get().map(GraphTableModel.Content::rows);
              return () ->
                  rows.map(TableRows::toReport).orElse(new ReportTable(List.of(), List.of()));
            });
    copy.on(table);
    HBox bar =
        Controls.row(
            subjects,
            searchField(table),
            around,
            Controls.spacer(),
            count,
            copy.button(),
            Controls.iconButton(
                Feather.X, "Close the tables", "Close the tables", () -> model.shown().set(false)));
    bar.getStyleClass().addAll("table-bar", "compact");
    VBox whole = new VBox(bar, table);
    whole.getStyleClass().add("panel");
    whole.setMinSize(0, 110);
    return whole;
  }

  private Node searchField(GraphTable table) {
    CustomTextField field =
        Controls.described(
            new CustomTextField(),
            "Search the table",
            "Part of a text or a whole number in any column, or column=value, such as degree=1");
    field.setLeft(new FontIcon(Feather.SEARCH));
    field.setPromptText("Search");
    field.setPrefWidth(180);
    field.setMinWidth(90);
    field.textProperty().bindBidirectional(model.search());
    field.setOnAction(
        event -> {
          table.requestFocus();
          table.getSelectionModel().clearAndSelect(0);
        });
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && !field.getText().isEmpty()) {
            field.clear();
            event.consume();
          }
        });
    return field;
  }

  private void centreOn(String id) {
    ComposedScene scene = workbench.sceneUpdater().shown().get();
    int node = scene.selectedRun().map(run -> run.view().graph().indexOf(id)).orElse(-1);
    if (node >= 0) {
      viewport.centreOn(new NodeRef(scene.current(), node), !scene.sideBySide().isEmpty());
    }
  }
}
