package orrery.ui.centre;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import orrery.graph.Point;
import orrery.ui.action.Actions;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.model.Workbench;
import orrery.ui.model.view.Selection;
import orrery.ui.scene.NodeDetails;

/** The selected node's position, attributes and neighbours at the shown iteration. */
final class NodeCard extends VBox {
  /** The details scroll beyond this, so that the card covers little of the graph. */
  private static final double MAX_DETAILS_HEIGHT = 130;

  private final Selection selection;
  private final Label name = Controls.label("");
  private final Label when = Controls.note("");
  private final GridPane details = new GridPane();
  private final FlowPane neighbours = new FlowPane(6, 0);
  private final Tooltip exactPosition = Controls.tooltip("");
  private Map<String, String> listed = Map.of();

  NodeCard(Workbench bench, Actions actions) {
    selection = bench.selection();
    setId("node-card");
    getStyleClass().addAll("floating", "node-card");
    name.getStyleClass().add("card-title");
    details.setHgap(10);
    neighbours.setPrefWrapLength(190);
    ButtonBase pin = actions.recipe().pin.toolButton();
    Button close =
        Controls.iconButton(Feather.X, "Close", "Select nothing (Esc)", selection::clear);
    ScrollPane scroller = Controls.scrolling(new VBox(5, details, neighbours));
    scroller.setMaxHeight(MAX_DETAILS_HEIGHT);
    getChildren().addAll(Controls.row(name, Controls.spacer(), pin, close), when, scroller);
    setPrefWidth(254);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    Controls.follow(
        bench.sceneUpdater().shown(),
        shown -> {
          setVisible(shown.inspected().isPresent());
          shown
              .inspected()
              .ifPresent(node -> show(node, bench.recipe().pins().ids().get().contains(node.id())));
        });
  }

  private void show(NodeDetails node, boolean pinned) {
    int others = selection.ids().get().size() - 1;
    name.setText(node.label());
    when.setText(
        node.when()
            + (pinned ? " · pinned" : "")
            + (others > 0 ? " · " + others + " more selected" : ""));
    details.getChildren().clear();
    if (!node.id().equals(node.label())) {
      addRow("id", node.id());
    }
    exactPosition.setText(coordinates(node.position(), Double::toString));
    addRow("x, y, z", coordinates(node.position(), value -> Formats.number(value, 4)))
        .setTooltip(exactPosition);
    addRow("move", Formats.number(node.move(), 4));
    if (!Double.isNaN(node.force())) {
      addRow("force", Formats.number(node.force(), 4));
    }
    node.attributes().forEach(this::addRow);
    boolean more = node.degree() > node.neighbours().size();
    addRow("joins", Formats.count(node.degree(), "neighbour") + (more ? ", such as" : ""));
    if (!listed.equals(node.neighbours())) {
      listed = node.neighbours();
      neighbours.getChildren().clear();
      listed.forEach(
          (id, label) ->
              neighbours
                  .getChildren()
                  .add(Controls.link(label, "Select this neighbour", () -> selection.select(id))));
    }
  }

  private static String coordinates(Point point, DoubleFunction<String> format) {
    return DoubleStream.of(point.x(), point.y(), point.z())
        .mapToObj(format)
        .collect(Collectors.joining(", "));
  }

  /** Returns the value's label. */
  private Label addRow(String what, String value) {
    Label key = Controls.note(what);
    key.setMinWidth(44);
    key.setMaxWidth(70);
    GridPane.setValignment(key, VPos.TOP);
    Label text = Controls.label(value);
    text.getStyleClass().add("fact");
    details.addRow(details.getChildren().size() / 2, key, text);
    return text;
  }
}
