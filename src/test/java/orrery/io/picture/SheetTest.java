package orrery.io.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import orrery.graph.Point;
import orrery.render.annotation.Mark;
import orrery.render.camera.Camera;
import orrery.render.raster.PixelRows;
import orrery.render.raster.Quality;
import orrery.render.raster.Rasteriser;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Scenes;
import orrery.render.style.Palette;

class SheetTest {
  private static final int ORANGE = 0xFFF5C97A;

  @Test
  void rowsDrawnApartAreThoseOfTheWholePicture() {
    Picture picture = picture(Palette.DARK_BACKGROUND);
    int[] whole = new int[300 * 200];
    int[] parts = new int[whole.length];
    new Rasteriser().draw(picture.scene(), picture.projection(), 1, Quality.BEST, whole);
    for (int first = 0; first < 200; first += 37) {
      PixelRows rows =
          new PixelRows(
              parts, 300 * first, 300, first, Math.min(200, first + 37), Palette.DARK_BACKGROUND);
      new Rasteriser().draw(picture.scene(), picture.projection(), 1, Quality.BEST, rows);
    }
    assertThat(Arrays.mismatch(whole, parts)).isEqualTo(-1);
  }

  @Test
  void aPngOfSeveralStripsHasEachPanelWhereItBelongs() throws IOException {
    Picture picture = new Picture(Scenes.threeBalls(), Scenes.FRONT, 200, 200);
    // The first strip ends at row 1,000, in the middle of the panel.
    BufferedImage image =
        png(new Sheet(4000, 1300, List.of(new Sheet.Panel(picture, 3000, 901)), List.of(), false));
    int[] alone = new int[200 * 200];
    new Rasteriser().draw(picture.scene(), picture.projection(), 1, Quality.FINE, alone);
    assertThat(Arrays.mismatch(image.getRGB(3000, 901, 200, 200, null, 0, 200), alone))
        .isEqualTo(-1);
  }

  @Test
  void nothingSpillsOutOfAPanel() {
    Picture close = picture(Palette.WHITE).withZoom(4);
    int[] pixels =
        BitmapPainter.pixels(
            new Sheet(500, 400, List.of(new Sheet.Panel(close, 100, 100)), List.of(), false));
    Rectangle panel = new Rectangle(100, 100, 300, 200);
    List<Boolean> inPanel =
        IntStream.range(0, pixels.length)
            .filter(at -> pixels[at] != Palette.WHITE)
            .mapToObj(at -> panel.contains(at % 500, at / 500))
            .toList();
    assertThat(inPanel).hasSizeGreaterThan(1000).containsOnly(true);
  }

  @Test
  void aTransparentPngOnAnyPageIsThePictureDrawnOnThatPage() throws IOException {
    Picture picture = picture(Palette.WHITE);
    BufferedImage clear = png(new Sheet(300, 200, Sheet.of(picture).panels(), List.of(), true));
    assertThat(clear.getRGB(0, 0)).isZero();
    for (int page : new int[] {Palette.WHITE, ORANGE, Palette.BLACK}) {
      int[] wanted = BitmapPainter.pixels(Sheet.of(picture(page)));
      int worst = 0;
      for (int at = 0; at < wanted.length; at++) {
        int pixel = clear.getRGB(at % 300, at / 300);
        double alpha = (pixel >>> 24) / 255.0;
        for (int shift = 0; shift <= 16; shift += 8) {
          double laid = alpha * (pixel >> shift & 0xFF) + (1 - alpha) * (page >> shift & 0xFF);
          worst = (int) Math.max(worst, Math.abs(laid - (wanted[at] >> shift & 0xFF)));
        }
      }
      // The fog is a little denser on a dark background.
      assertThat(worst).isLessThanOrEqualTo(page == Palette.BLACK ? 8 : 3);
    }
  }

  @Test
  void aTransparentPngHasNoHalosInThePagesColour() throws IOException {
    Picture empty =
        new Picture(GraphScene.EMPTY.withBackground(Palette.WHITE), Scenes.FRONT, 90, 50);
    Mark text = new Mark.Text("Halo", 5, 35, 30, Mark.Anchor.START, Palette.BLACK, Palette.WHITE);
    BufferedImage clear = png(new Sheet(90, 50, Sheet.of(empty).panels(), List.of(text), true));
    assertThat(
            Arrays.stream(clear.getRGB(0, 0, 90, 50, null, 0, 90))
                .filter(pixel -> pixel >>> 24 > 0)
                .map(pixel -> pixel & 0xFFFFFF))
        .hasSizeGreaterThan(100)
        .containsOnly(0);
  }

  private static Picture picture(int background) {
    return new Picture(
        GraphScene.of(List.of(Scenes.randomPath(40, 1))).withBackground(background),
        Camera.HOME.aimedAt(Point.ORIGIN, 2),
        300,
        200);
  }

  private static BufferedImage png(Sheet sheet) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PngWriter.write(sheet, out, done -> {});
    return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
  }
}
