package orrery.ui.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import orrery.io.OrreryHome;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.Exports;
import orrery.io.export.PictureSettings;
import orrery.io.export.PositionSettings;
import orrery.io.export.ShownView;
import orrery.io.picture.Picture;
import orrery.io.world.VrmlLook;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.FilePicker;
import orrery.ui.common.Formats;
import orrery.ui.view.Viewport;

/** Asks for a format and its options, then writes what the view shows. */
final class ExportDialog {

  private static final List<ExportFormat.Kind> KIND_ORDER =
      List.of(
          ExportFormat.Kind.PICTURE,
          ExportFormat.Kind.FILM,
          ExportFormat.Kind.PLOT,
          ExportFormat.Kind.WORLD,
          ExportFormat.Kind.DATA,
          ExportFormat.Kind.RUN);

  private final ActionContext context;
  private final ObjectProperty<@Nullable ExportFormat> format = new SimpleObjectProperty<>();
  private final IntegerProperty width = new SimpleIntegerProperty(PictureSettings.PICTURE.width());
  private final IntegerProperty height =
      new SimpleIntegerProperty(PictureSettings.PICTURE.height());
  private final IntegerProperty filmWidth = new SimpleIntegerProperty(PictureSettings.FILM.width());
  private final IntegerProperty filmHeight =
      new SimpleIntegerProperty(PictureSettings.FILM.height());
  private final IntegerProperty frames =
      new SimpleIntegerProperty(PictureSettings.DEFAULT.frames());
  private final StringProperty look = new SimpleStringProperty(VrmlLook.DEFAULT);
  private final StringProperty edgeLength = new SimpleStringProperty("");
  private final BooleanProperty flipY = new SimpleBooleanProperty();
  private final BooleanProperty shownStyle = new SimpleBooleanProperty();

  ExportDialog(ActionContext context) {
    this.context = context;
  }

  void show() {
    Export export = context.workbench().sceneUpdater().export(this::shownView);
    List<ExportFormat> formats = new ArrayList<>(Exports.formats(export.available()));
    formats.sort(Comparator.comparing(each -> KIND_ORDER.indexOf(each.kind())));
    if (!formats.contains(format.get())) {
      format.set(formats.get(0));
    }
    ButtonType accept = Dialogs.accept("Export…");
    Dialog<ExportFormat> dialog =
        Dialogs.create(context.window(), "Export", form(formats), accept, ButtonType.CANCEL);
    dialog.setResultConverter(pressed -> accept.equals(pressed) ? format.get() : null);
    dialog.showAndWait().ifPresent(chosen -> write(export, chosen));
  }

  private ShownView shownView(int index) {
    Viewport view = context.viewport().linked(index);
    // A view that the gallery has always hidden has no size yet.
    boolean laidOut = view.getWidth() >= 1 && view.getHeight() >= 1;
    return new ShownView(
        view.getCamera(),
        laidOut ? view.getWidth() : view.getPrefWidth(),
        laidOut ? view.getHeight() : view.getPrefHeight(),
        view.autoFitProperty().get());
  }

  private Node form(List<ExportFormat> formats) {
    ComboBox<ExportFormat> kinds =
        Controls.comboBox(
            "Format",
            "What to write",
            FXCollections.observableArrayList(formats),
            each -> each.title() + " (." + each.extensions().get(0) + ")");
    kinds.valueProperty().bindBidirectional(format);
    ComboBox<String> looks =
        Controls.comboBox(
            "Look",
            "Add your own by dropping a template into " + OrreryHome.templates(),
            FXCollections.observableArrayList(VrmlLook.names()),
            Formats::sentence);
    looks.valueProperty().bindBidirectional(look);
    Label scope = Controls.note("");
    scope.textProperty().bind(format.map(ExportDialog::scope));
    VBox form =
        new VBox(
            8,
            labelledRow("Format", kinds),
            shownFor(
                labelledRow(
                    "Pixels",
                    numberField("Width", width, Picture.MAX_SIDE),
                    new Label("×"),
                    numberField("Height", height, Picture.MAX_SIDE)),
                it -> it.kind() == ExportFormat.Kind.PICTURE),
            shownFor(
                labelledRow(
                    "Pixels",
                    numberField("Film width", filmWidth, Picture.MAX_SIDE),
                    new Label("×"),
                    numberField("Film height", filmHeight, Picture.MAX_SIDE)),
                it -> it.kind() == ExportFormat.Kind.FILM),
            shownFor(
                labelledRow(
                    "Frames", numberField("Most frames", frames, PictureSettings.MAX_FRAMES)),
                it -> it.kind() == ExportFormat.Kind.FILM),
            shownFor(labelledRow("Look", looks), it -> it.extensions().contains("wrl")),
            shownFor(positionsRow(), ExportDialog::holdsPositions),
            shownFor(
                labelledRow(
                    "Nodes",
                    Controls.checkBox(
                        "Colours and sizes as shown",
                        "Write what Colour by and Size by show, in place of the file's own",
                        shownStyle)),
                it -> it.extensions().contains("gexf")),
            scope);
    form.setPrefSize(410, 175);
    return form;
  }

  private Node positionsRow() {
    TextField length =
        Controls.described(
            new TextField(),
            "Mean edge length",
            "Scale the positions to this mean edge length; 100 suits Gephi and Graphviz");
    length.setPromptText("as it is");
    length.setPrefColumnCount(6);
    length.setTextFormatter(
        new TextFormatter<>(
            change ->
                change.getControlNewText().matches("\\d{0,9}([.,]\\d{0,6})?") ? change : null));
    length.textProperty().bindBidirectional(edgeLength);
    return labelledRow(
        "Edge length",
        length,
        Controls.checkBox("Flip y", "Negate y, for a tool whose y runs the other way", flipY));
  }

  private static boolean holdsPositions(ExportFormat format) {
    return format.isGraphFile() && !format.extensions().contains("edges");
  }

  /** 0 for a field without digits. */
  private static double parseLength(String text) {
    return Double.parseDouble("0" + text.replace(',', '.'));
  }

  private static String scope(ExportFormat format) {
    return switch (format.kind()) {
      case PICTURE, WORLD -> "All shown runs, as the view has them now.";
      case FILM -> "The replay of all shown runs, from this side.";
      case PLOT -> "Drawn against graph distance, for all shown runs at the shown iteration.";
      case RUN -> "The selected run.";
      case DATA -> "The selected run's graph, with its positions at the shown iteration.";
    };
  }

  private void write(Export export, ExportFormat chosen) {
    PictureSettings sized =
        switch (chosen.kind()) {
          case FILM -> PictureSettings.DEFAULT.withSize(filmWidth.get(), filmHeight.get());
          case PICTURE -> PictureSettings.DEFAULT.withSize(width.get(), height.get());
          default -> PictureSettings.DEFAULT;
        };
    PictureSettings settings =
        sized
            .withFrames(frames.get(), PictureSettings.DEFAULT.framesPerSecond())
            .withLook(look.get());
    Export configured =
        (shownStyle.get() ? export.withShownNodeStyle() : export)
            .withSettings(settings)
            .withPositions(
                holdsPositions(chosen)
                    ? new PositionSettings(parseLength(edgeLength.get()), flipY.get())
                    : PositionSettings.UNCHANGED);
    String name = context.workbench().graph().get().name() + "." + chosen.extensions().get(0);
    FilePicker.save(
            context.window(),
            "Export",
            name,
            List.of(FilePicker.filter(chosen.title(), chosen.extensions())))
        .ifPresent(file -> ExportWriting.start(context, configured, file, () -> {}));
  }

  private Node shownFor(Node line, Predicate<ExportFormat> applies) {
    return Controls.shownWhen(line, format.map(applies::test));
  }

  private static HBox labelledRow(String name, Node... controls) {
    Label label = new Label(name);
    label.setMinWidth(84);
    HBox line = Controls.row(controls);
    line.getChildren().add(0, label);
    return line;
  }

  private static TextField numberField(String name, IntegerProperty value, int max) {
    TextField field =
        Controls.described(new TextField(Integer.toString(value.get())), name, "From 1 to " + max);
    field.setPrefColumnCount(5);
    field.setTextFormatter(
        new TextFormatter<>(
            change ->
                change.getControlNewText().matches("|[1-9][0-9]{0,4}")
                        && parse(change.getControlNewText()) <= max
                    ? change
                    : null));
    field
        .textProperty()
        .addListener((observed, was, now) -> value.set(now.isEmpty() ? value.get() : parse(now)));
    return field;
  }

  private static int parse(String digits) {
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
