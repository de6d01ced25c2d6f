package orrery.ui.export;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.IntegerProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import orrery.io.OrreryHome;
import orrery.io.export.ExportFormat;
import orrery.io.world.VrmlLook;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;

/** The controls of the export dialog. Each is shown for the formats to which it applies. */
final class ExportForm extends VBox {
  private static final double LABEL_WIDTH = 84;

  private final ExportChoices choices;

  ExportForm(ExportChoices choices, List<ExportFormat> formats) {
    super(8);
    this.choices = choices;
    ComboBox<ExportFormat> kinds =
        Controls.comboBox(
            "Format",
            "What to write",
            FXCollections.observableArrayList(formats),
            each -> each.title() + " (." + each.extensions().get(0) + ")");
    ComboBox<String> looks =
        Controls.comboBox(
            "Look",
            "Add your own by dropping a template into " + OrreryHome.templates(),
            FXCollections.observableArrayList(VrmlLook.names()),
            Formats::sentence);
    getChildren().add(labelledRow("Format", Controls.bindValue(choices.format, kinds)));
    add(sizeRows("Width", "Height", choices.pictureSize, true), ExportFormat.Kind.PICTURE);
    add(sizeRows("Film width", "Film height", choices.filmSize, true), ExportFormat.Kind.FILM);
    add(sizeRows("Plot width", "Plot height", choices.plotSize, false), ExportFormat.Kind.PLOT);
    add(
        labelledRow(
            "Frames",
            numberField("Most frames", "The most frames that the film has", choices.frames)),
        ExportFormat.Kind.FILM);
    add(
        labelledRow("Look", Controls.bindValue(choices.look, looks)),
        it -> it.extensions().contains("wrl"));
    add(backgroundRow(), ExportChoices::hasLook);
    add(
        labelledRow(
            "",
            Controls.checkBox("Legend", "Draw the key to the colours and sizes", choices.legend)),
        ExportChoices::hasLegend);
    add(positionsRow(), ExportChoices::holdsPositions);
    add(
        labelledRow(
            "Nodes",
            Controls.checkBox(
                "Colours and sizes as shown",
                "Write what Colour by and Size by show, in place of the file's own",
                choices.shownStyle)),
        it -> it.extensions().contains("gexf"));
  }

  private void add(Node line, ExportFormat.Kind kind) {
    add(line, it -> it.kind() == kind);
  }

  private void add(Node line, Predicate<ExportFormat> applies) {
    getChildren().add(Controls.shownWhen(line, choices.format.map(applies::test)));
  }

  private static Node sizeRows(
      String widthName, String heightName, SizeChoice size, boolean ofView) {
    VBox rows =
        new VBox(
            8,
            labelledRow(
                ofView ? "Pixels" : "Size",
                numberField(widthName, "In pixels", size.width),
                new Label("×"),
                numberField(heightName, "In pixels", size.height)));
    if (ofView) {
      rows.getChildren()
          .add(
              labelledRow(
                  "",
                  Controls.checkBox(
                      "Proportions of the view",
                      "Let each side follow the other, so that the picture has the view's shape",
                      size.likeView)));
    }
    return rows;
  }

  private Node backgroundRow() {
    ComboBox<ExportChoices.Background> box =
        Controls.comboBox(
            "Background",
            "For this export alone; text and edges adapt to it",
            FXCollections.observableArrayList(ExportChoices.Background.values()),
            each -> each.title);
    ColorPicker picker =
        Controls.described(new ColorPicker(), "Export background colour", "Any colour");
    picker.valueProperty().bindBidirectional(choices.colour);
    return labelledRow(
        "Background",
        Controls.bindValue(choices.background, box),
        Controls.shownWhen(picker, choices.background.isEqualTo(ExportChoices.Background.COLOUR)));
  }

  private Node positionsRow() {
    TextField length =
        Controls.described(
            new TextField(),
            "Mean edge length",
            "Scale the positions to this mean edge length; 100 suits Gephi and Graphviz");
    length.setPromptText("as it is");
    length.setPrefColumnCount(6);
    restrict(length, "\\d{0,9}([.,]\\d{0,6})?");
    length.textProperty().bindBidirectional(choices.edgeLength);
    return labelledRow(
        "Edge length",
        length,
        Controls.checkBox(
            "Flip y", "Negate y, for a tool whose y runs the other way", choices.flipY));
  }

  private static HBox labelledRow(String name, Node... controls) {
    Label label = new Label(name);
    label.setMinWidth(LABEL_WIDTH);
    HBox line = Controls.row(controls);
    line.getChildren().add(0, label);
    return line;
  }

  /** While it is empty its value stays, and is shown in grey. */
  private static TextField numberField(String name, String help, IntegerProperty value) {
    TextField field = Controls.described(new TextField(), name, help);
    field.setPrefColumnCount(5);
    field.promptTextProperty().bind(value.asString());
    restrict(field, "|[1-9][0-9]{0,8}");
    Controls.follow(
        value,
        now -> {
          if (!field.getText().equals(now.toString())) {
            field.setText(now.toString());
          }
        });
    field
        .textProperty()
        .addListener(
            (observed, was, now) -> value.set(now.isEmpty() ? value.get() : Integer.parseInt(now)));
    return field;
  }

  private static void restrict(TextField field, String pattern) {
    field.setTextFormatter(
        new TextFormatter<>(change -> change.getControlNewText().matches(pattern) ? change : null));
  }
}
