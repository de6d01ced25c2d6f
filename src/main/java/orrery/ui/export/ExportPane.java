package orrery.ui.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.Exports;
import orrery.io.export.PictureSettings;
import orrery.io.export.PictureSizes;
import orrery.io.graph.input.ReadNote;
import orrery.ui.common.Controls;

/** The export dialog's content: the choices, what they will give, and why they cannot if so. */
public final class ExportPane extends HBox {
  private static final double FORM_WIDTH = 340;

  private static final List<ExportFormat.Kind> KIND_ORDER =
      List.of(
          ExportFormat.Kind.PICTURE,
          ExportFormat.Kind.PAGE,
          ExportFormat.Kind.FILM,
          ExportFormat.Kind.PLOT,
          ExportFormat.Kind.WORLD,
          ExportFormat.Kind.DATA,
          ExportFormat.Kind.RUN);

  private final ExportChoices choices;
  private final Export export;
  private final ExportScope scope;
  private final Label description = Controls.note("");
  private final Label notes = Controls.label("");
  private final Label problem = Controls.label("");
  private final Hyperlink cure =
      Controls.link(
          "Use that size",
          "Take the size that can be written",
          () -> refusal().ifPresent(this::accept));
  private final ExportPreview preview = new ExportPreview(this::showNotes);

  public ExportPane(ExportChoices choices, Export export, ExportScope scope) {
    super(16);
    this.choices = choices;
    this.export = export;
    this.scope = scope;
    List<ExportFormat> formats = new ArrayList<>(Exports.formats(export.available()));
    formats.sort(Comparator.comparing(each -> KIND_ORDER.indexOf(each.kind())));
    if (!formats.contains(choices.format.get())) {
      choices.format.set(formats.get(0));
    }
    export
        .framing()
        .shownSize()
        .ifPresent(
            shown ->
                Stream.of(choices.pictureSize, choices.filmSize)
                    .forEach(size -> size.follow(shown.getWidth() / shown.getHeight())));
    problem.getStyleClass().add("problem");
    notes.getStyleClass().add("export-notes");
    // Many notes scroll, so that the dialog keeps its size.
    ScrollPane texts =
        Controls.scrolling(
            new VBox(
                8,
                Controls.shownWhen(problem, refused()),
                cure,
                description,
                Controls.shownWhen(notes, notes.textProperty().isNotEmpty())));
    texts.setPrefHeight(0);
    texts.setFocusTraversable(false);
    VBox left = new VBox(8, new ExportForm(choices, formats), new Separator(), texts);
    cure.managedProperty().bind(cure.visibleProperty());
    left.setMinWidth(FORM_WIDTH);
    left.setPrefWidth(FORM_WIDTH);
    HBox.setHgrow(left, Priority.ALWAYS);
    getChildren().addAll(left, preview);
    choices.onChange(this::update);
    update();
  }

  /** Whether the choices cannot be written. */
  public ObservableValue<Boolean> refused() {
    return problem.textProperty().isNotEmpty();
  }

  /** Ends the drawing of the preview. */
  public void close() {
    preview.showText("");
  }

  private void update() {
    ExportFormat format = choices.format();
    Optional<PictureSizes.Refusal> refusal = refusal();
    int frames = choices.frames.get();
    boolean badFrames =
        format.kind() == ExportFormat.Kind.FILM
            && (frames < PictureSettings.MIN_FRAMES || frames > PictureSettings.MAX_FRAMES);
    problem.setText(
        refusal
            .map(it -> it.message() + ".")
            .orElse(
                badFrames
                    ? "A film has from "
                        + PictureSettings.MIN_FRAMES
                        + " to "
                        + PictureSettings.MAX_FRAMES
                        + " frames."
                    : ""));
    cure.setVisible(refusal.isPresent());
    description.setText(scope.describe(export, format));
    showNotes(List.of());
    if (refusal.isPresent()) {
      preview.showText("No preview at this size.");
    } else if (ExportChoices.hasLook(format)) {
      preview.draw(choices.applyTo(export), format);
    } else {
      preview.showText("This format holds data, not a picture.");
    }
  }

  private Optional<PictureSizes.Refusal> refusal() {
    return PictureSizes.refusal(choices.format(), choices.settings(), export.panelCount());
  }

  private void accept(PictureSizes.Refusal refusal) {
    choices.size().ifPresent(size -> size.set(refusal.width(), refusal.height()));
  }

  private void showNotes(List<ReadNote> ofPicture) {
    List<ReadNote> all =
        new ArrayList<>(Exports.caveats(choices.applyTo(export), choices.format()));
    all.addAll(ofPicture);
    notes.setText(String.join("\n", ReadNote.plain(all)));
  }
}
