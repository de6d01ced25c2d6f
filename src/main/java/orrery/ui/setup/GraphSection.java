package orrery.ui.setup;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import orrery.graph.Graph;
import orrery.io.graph.input.ReadNote;
import orrery.io.saved.workspace.OpenGraph;
import orrery.ui.action.GraphActions;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.LengthsChoice;
import orrery.ui.model.Workbench;

/** Names the open graph, says what reading it merged or ignored, and offers others. */
final class GraphSection extends VBox {
  /** Undo and Redo are here so that they stay in view while the settings scroll. */
  GraphSection(Workbench bench, GraphActions actions, Node undoAndRedo) {
    getStyleClass().add("section");
    MenuButton chooser =
        Controls.described(
            new MenuButton(), "Graph", "Choose an example, open a file, or prepare this graph");
    chooser.setMnemonicParsing(false);
    chooser.textProperty().bind(bench.graph().map(OpenGraph::name));
    chooser.setMaxWidth(Double.MAX_VALUE);
    chooser.setMinWidth(0);
    chooser.setPrefWidth(120);
    HBox.setHgrow(chooser, Priority.ALWAYS);
    chooser.getItems().addAll(actions.open.menuItem(), actions.generate.menuItem());
    chooser.getItems().addAll(actions.draw.menuItem(), new SeparatorMenuItem());
    chooser.getItems().addAll(actions.exampleMenus());
    chooser.getItems().add(new SeparatorMenuItem());
    chooser.getItems().addAll(actions.preparing.menuItems());

    Label counts = Controls.note("");
    counts.textProperty().bind(bench.graph().map(open -> counts(open.graph())));
    ButtonBase about = actions.about.toolButton();
    about.getStyleClass().add("tiny");
    Label notes = Controls.note("");
    notes.getStyleClass().add("reading-notes");
    notes.textProperty().bind(bench.graph().map(GraphSection::firstNotes));
    getChildren()
        .addAll(
            Controls.row(Controls.heading("Graph"), chooser),
            Controls.row(
                counts,
                Controls.spacer(),
                Controls.shownWhen(
                    actions.preparing.keepAll.toolButton(), bench.graph().map(OpenGraph::isPart)),
                undoAndRedo,
                about),
            LengthsChoice.row(bench.metrics().lengths(), bench.metrics().lengthOptions()),
            Controls.shownWhen(notes, notes.textProperty().isNotEmpty()),
            Controls.shownWhen(
                actions.preparing.countRepeats.toolButton(),
                bench.graph().map(GraphSection::hasRepeats)));
  }

  private static String counts(Graph graph) {
    return Formats.count(graph.nodeCount(), "node")
        + " · "
        + Formats.count(graph.linkCount(), "edge");
  }

  private static String firstNotes(OpenGraph open) {
    List<String> notes = open.notes();
    return notes.size() <= 2
        ? String.join("\n", notes)
        : notes.get(0) + "\nand " + (notes.size() - 1) + " more notes; see About this graph";
  }

  private static boolean hasRepeats(OpenGraph open) {
    return open.notes().stream().anyMatch(note -> note.startsWith(ReadNote.REPEATS));
  }
}
