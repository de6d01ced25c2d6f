package orrery.ui.export;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.Preview;
import orrery.io.graph.input.ReadNote;
import orrery.render.style.Palette;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;

/** A small picture of what an export will hold, drawn in the background. */
final class ExportPreview extends StackPane {
  static final int WIDTH = 520;
  static final int HEIGHT = 390;

  /** It is drawn larger and scaled down, which suits dense screens too. */
  private static final int OVERSAMPLING = 2;

  private static final int CHECK_SIDE = 16;

  private record Drawn(Image image, List<ReadNote> notes) {}

  private final ImageView view = new ImageView();
  private final Label placeholder = Controls.note("");
  private final Consumer<List<ReadNote>> onNotes;
  private final LatestTask<Drawn> task =
      new LatestTask<>(this::show, failure -> showText("No preview: " + Formats.problem(failure)));

  /** {@code onNotes} is told what each picture leaves out. */
  ExportPreview(Consumer<List<ReadNote>> onNotes) {
    this.onNotes = onNotes;
    getStyleClass().add("export-preview");
    setMinSize(WIDTH + 2, HEIGHT + 2);
    setMaxSize(WIDTH + 2, HEIGHT + 2);
    view.setFitWidth(WIDTH);
    view.setFitHeight(HEIGHT);
    view.setPreserveRatio(true);
    view.setAccessibleText("Preview");
    getChildren().addAll(placeholder, view);
  }

  /** The picture before stays, dimmed, until the new one is ready. */
  void draw(Export export, ExportFormat format) {
    placeholder.setText(view.getImage() == null ? "Drawing the preview…" : "");
    view.setOpacity(0.5);
    task.replace(
        () -> {
          Preview preview = Preview.of(export, format, OVERSAMPLING * WIDTH, OVERSAMPLING * HEIGHT);
          return new Drawn(image(preview), preview.notes());
        });
  }

  /** Stops drawing, and shows a line in place of a picture. */
  void showText(String text) {
    task.cancel();
    view.setImage(null);
    placeholder.setText(text);
  }

  private void show(Drawn drawn) {
    placeholder.setText("");
    view.setImage(drawn.image());
    view.setOpacity(1);
    onNotes.accept(drawn.notes());
  }

  /** What is transparent lies on a chequerboard in the shade of the page that it is meant for. */
  private static Image image(Preview preview) {
    int width = preview.width();
    int page = preview.background();
    int[] checks = {page, Palette.mix(page, Palette.foreground(page), 0.1)};
    int[] pixels = preview.pixels();
    for (int at = 0; at < pixels.length; at++) {
      int check = checks[(at % width / CHECK_SIDE + at / width / CHECK_SIDE) % 2];
      pixels[at] = Palette.mix(check, pixels[at], (pixels[at] >>> 24) / 255.0);
    }
    WritableImage image = new WritableImage(width, pixels.length / width);
    image
        .getPixelWriter()
        .setPixels(
            0, 0, width, pixels.length / width, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }
}
