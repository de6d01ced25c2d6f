package orrery.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.io.canvas.ImageCanvas;
import orrery.io.canvas.StrokeFont;
import orrery.io.canvas.Typeface;
import orrery.render.annotation.Mark;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.Scenes;
import orrery.render.style.Palette;
import orrery.render.style.Style;

class PictureWritersTest {
  private static final String AWKWARD = "=<b>\"A\" & {é}\\";

  @Test
  void pngHasTheSizeAndTheBallsWhereTheyBelong() throws IOException {
    BufferedImage image = png(new Picture(Scenes.threeBalls(), Scenes.FRONT, 301, 200));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(301, 200);
    assertThat(Scenes.hue(image.getRGB(153, 100))).isEqualTo(Scenes.RED);
    assertThat(Scenes.hue(image.getRGB(210, 60))).isEqualTo(Scenes.BLUE);
    assertThat(image.getRGB(300, 199)).isEqualTo(Palette.DARK_BACKGROUND);
  }

  @Test
  void anEmptySceneIsItsBackground() throws IOException {
    GraphScene white = GraphScene.EMPTY.withBackground(Palette.LIGHT_BACKGROUND);
    assertThat(png(framed(white, 1, 1)).getRGB(0, 0)).isEqualTo(Palette.LIGHT_BACKGROUND);
  }

  @Test
  void anImpossibleSizeIsRefused() {
    assertThatThrownBy(() -> framed(GraphScene.EMPTY, 0, 40_000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 to 32768");
  }

  @Test
  void labelsAreDrawnWithOrWithoutFonts() {
    for (Typeface typeface : List.<Typeface>of(Typeface.available(), StrokeFont::outline)) {
      BufferedImage image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
      ImageCanvas.draw(
          image, typeface, canvas -> MarkPainter.draw(labelled(AWKWARD).marks(), canvas));
      assertThat(Arrays.stream(BitmapPainter.pixels(image)).filter(pixel -> !Palette.isDark(pixel)))
          .hasSizeBetween(50, 1000);
    }
  }

  @Test
  void theStrokeFontCoversAscii() {
    Set<Integer> shapes = new HashSet<>();
    for (char letter = '!'; letter <= '~'; letter++) {
      shapes.add(letterPicture(String.valueOf(letter)));
    }
    assertThat(shapes).hasSize(94).doesNotContain(letterPicture("日")).contains(letterPicture("é"));
  }

  @Test
  void svgKeepsNamesAsTextInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Document svg = svg(labelled(AWKWARD + "\u0000\uD800"));
      Element text = (Element) svg.getElementsByTagName("text").item(0);
      assertThat(text.getTextContent()).isEqualTo(AWKWARD);
      assertThat(text.getAttribute("font-size")).isEqualTo("11.5");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void svgDrawsFromFarToNear() throws Exception {
    NodeList circles =
        svg(new Picture(Scenes.threeBalls(), Scenes.FRONT, 200, 200))
            .getElementsByTagName("circle");
    assertThat(
            IntStream.range(0, circles.getLength())
                .mapToObj(at -> ((Element) circles.item(at)).getAttribute("cx"))
                .distinct())
        .containsExactly("105", "160", "100");
  }

  @Test
  void gifFramesAddUpToTheirPictures() throws IOException {
    IntFunction<Picture> frames =
        frame -> {
          Layer moving = Scenes.balls(Scenes.RED, new Point(frame / 2.0 - 1, -1, 0));
          GraphScene scene = GraphScene.of(List.of(Scenes.wall(Scenes.BLUE, 0), moving));
          return new Picture(scene, Scenes.FRONT, 120, 100);
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GifWriter.write(5, 20, frame -> Sheet.of(frames.apply(frame)), out, done -> {});
    assertThat(out.toString(StandardCharsets.ISO_8859_1))
        .startsWith("GIF89a")
        .contains("NETSCAPE2.0");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(out.toByteArray())));
    assertThat(reader.getNumImages(true)).isEqualTo(5);
    int[] shown = new int[120 * 100];
    for (int frame = 0; frame < 5; frame++) {
      int[] changes = reader.read(frame).getRGB(0, 0, 120, 100, null, 0, 120);
      int[] wanted = BitmapPainter.pixels(Sheet.of(frames.apply(frame)));
      double error = 0;
      for (int at = 0; at < shown.length; at++) {
        shown[at] = changes[at] >>> 24 == 0 ? shown[at] : changes[at];
        error += Math.abs(Palette.red(shown[at]) - Palette.red(wanted[at]));
      }
      assertThat(error / shown.length).isLessThan(0.5);
      assertThat(shown[0]).isEqualTo(Palette.DARK_BACKGROUND);
    }
  }

  private static int letterPicture(String letter) {
    BufferedImage image = new BufferedImage(30, 40, BufferedImage.TYPE_INT_RGB);
    Mark text = new Mark.Text(letter, 4, 30, 30, Mark.Anchor.START, Palette.WHITE, Palette.BLACK);
    ImageCanvas.draw(image, StrokeFont::outline, canvas -> MarkPainter.draw(List.of(text), canvas));
    return Arrays.hashCode(BitmapPainter.pixels(image));
  }

  private static Picture labelled(String label) {
    Style style = Style.of(Scenes.RED).with(Style.Part.LABELS, true);
    Layer layer = Layer.of(Scenes.nodes(1).label(0, label).build(), new Layout(1), style);
    return new Picture(GraphScene.of(List.of(layer)), Scenes.FRONT, 400, 200);
  }

  private static BufferedImage png(Picture picture) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PngWriter.write(Sheet.of(picture), out, done -> {});
    return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
  }

  private static Document svg(Picture picture) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    VectorWriter.svg(Sheet.of(picture), out, done -> {});
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(out.toByteArray()));
  }

  private static Picture framed(GraphScene scene, int width, int height) {
    return new Picture(scene, Camera.framing(scene, width, height), width, height);
  }
}
