package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.io.saved.workspace.WorkspaceFile;
import orrery.render.scene.Scenes;
import orrery.render.style.Palette;

/** The export dialog, and what it writes. */
class ExportWorkflowTest extends WindowTest {
  @TempDir Path output;

  @Test
  void runsSideBySideBecomeCaptionedPanelsAndAWorldHoldsOne() throws IOException {
    runToEnd();
    choose("Algorithm", "Stress");
    runToEnd();
    menu("Compare", "Side by side");
    List<String> titles =
        shown().panes().stream().map(it -> ">" + it.layers().get(0).name() + "<").toList();

    menu("File", "Export…");
    choose("Format", "VRML");
    waitForText("it holds only 2 Stress");
    choose("Format", "SVG picture");
    waitForText("The 2 runs side by side");

    assertThat(titles).hasSize(2);
    assertThat(Files.readString(exportTo("both.svg")))
        .containsSubsequence(titles)
        .containsSubsequence("<clipPath", "<clipPath");
  }

  @Test
  void theBackgroundReachesThePreviewAndTheFileButNotTheView() throws IOException {
    int inView = shown().scene().background();
    menu("File", "Export…");
    waitForPreview(inView);
    choose("Background", "White");
    waitForPreview(Palette.WHITE);
    choose("Background", "Transparent, for a light page");

    assertThat(ImageIO.read(exportTo("clear.png").toFile()).getRGB(0, 0)).isZero();
    assertThat(shown().scene().background()).isEqualTo(inView);
  }

  @Test
  void theLookTabsColoursReachTheExportAndTheWorkspace() throws IOException {
    runToEnd();
    click("Look");
    doOnFx(() -> this.<ColorPicker>named("Background colour").setValue(Color.web("#203040")));
    doOnFx(() -> this.<ColorPicker>named("Edge colour").setValue(Color.web("#ff0000")));
    Path workspace = output.resolve("a." + WorkspaceFile.EXTENSION);
    saveWorkspace(workspace);
    restartWith(workspace);
    waitUntil(
        "the saved colours",
        () -> workbench.sceneUpdater().shown().get().scene().background() == 0xFF203040);

    menu("File", "Export…");
    BufferedImage image = ImageIO.read(exportTo("look.png").toFile());
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFF203040);
    assertThat(
            Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> Scenes.hue(pixel) == Scenes.RED)
                .count())
        .isGreaterThan(5000);
  }

  @Test
  void theDialogSaysWhenTheGalleryHidesTheView() {
    doOnFx(() -> workbench.gallery().shown().set(true));
    menu("File", "Export…");
    waitForText("the view behind the gallery");
    waitForPreview(shown().scene().background());
  }

  @Test
  void aSizeThatCannotBeWrittenIsRefusedAtOnceWithOneThatCan() {
    menu("File", "Export…");
    click("Proportions of the view");
    doOnFx(() -> this.<TextField>named("Width").setText("40000"));
    doOnFx(() -> this.<TextField>named("Height").setText("30000"));
    waitForText("32768x24576 would do");
    assertThat(onFx(() -> named("Export…").isDisabled())).isTrue();

    click("Use that size");
    assertThat(onFx(() -> this.<TextField>named("Height").getText())).isEqualTo("24576");
    assertThat(onFx(() -> named("Export…").isDisabled())).isFalse();
  }

  @Test
  void aLongExportShowsItsProgressAndCanBeCancelled() throws IOException {
    Path file = Files.writeString(output.resolve("large.png"), "older");
    willPick(file);
    menu("File", "Export…");
    doOnFx(() -> this.<TextField>named("Width").setText("30000"));
    click("Export…");
    waitUntil("progress", () -> lookup(".status-bar").queryAs(StatusBar.class).getProgress() > 0);

    click("Cancel");
    waitForText("Cancelled: Writing large.png");
    waitUntil("no temporary file", () -> output.toFile().list().length == 1);
    assertThat(file).hasContent("older");
  }

  private void waitForPreview(int background) {
    waitUntil(
        "the preview",
        () -> {
          Image image = lookup(".export-preview ImageView").queryAs(ImageView.class).getImage();
          return image != null && image.getPixelReader().getArgb(20, 0) == background;
        });
  }

  private Path exportTo(String name) {
    Path file = output.resolve(name);
    willPick(file);
    click("Export…");
    waitForText("Saved " + file);
    return file;
  }
}
