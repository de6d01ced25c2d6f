package orrery.io.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import orrery.render.annotation.Mark;
import orrery.render.style.Palette;

class PdfFileTest {
  private static final int RED = 0xFFFF0000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(b)\\c <41> %d",
        "Ångström",
        "Ωμέγα Δ",
        "Привет",
        "東京タワー",
        "한국어",
        "x 😀 y",
        "שלום עולם",
        "مرحبا بالعالم",
        "नमस्ते",
        "≈ 1–2 −3 …"
      })
  void textWithAHaloIsFoundOnceWithOrWithoutSystemFonts(String text) throws IOException {
    for (Typeface fallback : List.<Typeface>of(Typeface.available(), StrokeFont::outline)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      PdfFile.write(400, 100, canvas -> canvas.text(label(text, 50)), fallback, out);
      assertThat(text(out.toByteArray())).isEqualTo(text);
    }
  }

  @Test
  void unprintableCharactersAreBlanksOrLeftOut() throws IOException {
    assertThat(text(pdf(canvas -> canvas.text(label("a\u0000b\uD800c\u200Bd\te", 50)))))
        .isEqualTo("a b cd e");
    assertThat(text(pdf(canvas -> canvas.text(label("\n\u200B", 50))))).isEmpty();
    assertThat(text(pdf(canvas -> canvas.text(label("", 50))))).isEmpty();
  }

  @Test
  void moreLettersThanOneType3FontHoldsAreKept() throws IOException {
    String many =
        IntStream.range(0x4E00, 0x4E00 + 600)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    assertThat(text(pdf(canvas -> canvas.text(label(many, 50))))).isEqualTo(many);
  }

  @Test
  void anyCharactersGiveAFileThatCanBeRead() throws IOException {
    Random random = new Random(1);
    byte[] pdf =
        pdf(
            canvas -> {
              for (int line = 0; line < 200; line++) {
                int[] letters = random.ints(8, 0, line % 2 == 0 ? 0x2100 : 0x20000).toArray();
                canvas.text(label(new String(letters, 0, letters.length), 20));
              }
              canvas.text(label("last", 80));
            });
    assertThat(text(pdf)).endsWith("last");
  }

  @Test
  void everyFontIsEmbeddedAndTheBytesRepeat() throws IOException {
    Consumer<VectorCanvas> drawing = canvas -> canvas.text(label("Zoë 漢", 50));
    byte[] pdf = pdf(drawing);
    assertThat(pdf).isEqualTo(pdf(drawing)).hasSizeLessThan(20_000);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDResources resources = document.getPage(0).getResources();
      assertThat(resources.getFontNames()).hasSize(2);
      for (COSName name : resources.getFontNames()) {
        assertThat(resources.getFont(name).isEmbedded()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1600, 1200, 1200, 900", "32000, 8000, 14400, 3600"})
  void thePageIsThePictureAt96PixelsAnInchUpToPdfsLimit(
      int width, int height, float pointsWide, float pointsHigh) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfFile.write(width, height, canvas -> {}, out);
    try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
      PDRectangle page = document.getPage(0).getMediaBox();
      assertThat(List.of(page.getWidth(), page.getHeight()))
          .containsExactly(pointsWide, pointsHigh);
    }
  }

  @Test
  void opacityTransformsAndClipsEndWithTheirShapes() throws IOException {
    BufferedImage image =
        image(
            pdf(
                canvas -> {
                  canvas.stroke(new Line2D.Double(0, 10, 100, 10), 10, Canvas.Cap.BUTT, 0x80000000);
                  canvas.transformed(
                      AffineTransform.getTranslateInstance(100, 50),
                      () ->
                          canvas.clipped(
                              new Rectangle2D.Double(0, 0, 20, 20),
                              () -> canvas.fill(Canvas.circle(0, 0, 40), RED)));
                  canvas.fill(new Rectangle2D.Double(300, 0, 20, 20), RED);
                }));
    assertThat(Palette.red(image.getRGB(50, 10))).isBetween(126, 128);
    assertThat(image.getRGB(103, 10)).isEqualTo(Palette.WHITE);
    assertThat(image.getRGB(110, 60)).isEqualTo(RED);
    assertThat(image.getRGB(90, 60)).isEqualTo(Palette.WHITE);
    assertThat(image.getRGB(310, 10)).isEqualTo(RED);
  }

  @Test
  void aBallIsLightAtItsFocusAndDarkAtItsFarRim() throws IOException {
    BufferedImage image = image(pdf(canvas -> canvas.ball(Canvas.circle(50, 50, 50), RED, 1)));
    // 55% of white is 140.
    assertThat(Palette.green(image.getRGB(36, 30))).isBetween(130, 142);
    assertThat(Palette.red(image.getRGB(80, 85))).isBetween(115, 145);
    assertThat(image.getRGB(95, 95)).isEqualTo(Palette.WHITE);
  }

  private static Mark.Text label(String text, double y) {
    return new Mark.Text(text, 10, y, 12, Mark.Anchor.START, Palette.BLACK, Palette.WHITE);
  }

  private static byte[] pdf(Consumer<VectorCanvas> drawing) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfFile.write(400, 100, drawing, out);
    return out.toByteArray();
  }

  /** Marks that lie over each other are not merged, so that doubled text shows. */
  private static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSuppressDuplicateOverlappingText(false);
      return stripper.getText(document).strip();
    }
  }

  private static BufferedImage image(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFRenderer(document).renderImageWithDPI(0, 96);
    }
  }
}
