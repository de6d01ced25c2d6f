package orrery.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import orrery.graph.InputException;
import orrery.io.report.plot.Figure;
import orrery.render.style.Palette;

class FigureFormatsTest {
  private static final int BLUE = 0xFF0000FF;
  private static final Figure FIGURE =
      new Figure(
          "Title",
          100,
          50,
          List.of(
              new Figure.Rect(0, 0, 20, 20, BLUE),
              new Figure.Dot(40, 10, 8, Figure.TEXT_COLOUR),
              new Figure.Caption(100, 40, "a < β", Figure.Anchor.END, Figure.TEXT_COLOUR)));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {Palette.DARK_BACKGROUND, Palette.LIGHT_BACKGROUND, FigureFile.TRANSPARENT})
  void pngAndPdfShowThePartsWithinAMarginOnTheBackground(int background) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(written("plot.pdf", background).toFile())) {
      assertThat(new PDFTextStripper().getText(pdf).strip()).isEqualTo("a < β");
      for (BufferedImage image :
          List.of(
              ImageIO.read(written("plot.PNG", background).toFile()),
              new PDFRenderer(pdf).renderImage(0, 4, ImageType.ARGB))) {
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(3 * 124, 3 * 74);
        assertThat(image.getRGB(3 * 11, 3 * 11))
            .isEqualTo(background == FigureFile.TRANSPARENT ? 0 : background);
        assertThat(image.getRGB(3 * 13, 3 * 13)).isEqualTo(BLUE);
        assertThat(image.getRGB(3 * 52, 3 * 22)).isEqualTo(Palette.foreground(background));
      }
    }
  }

  @Test
  void svgKeepsItsTextAndHasABackgroundOnlyIfAsked() throws IOException {
    assertThat(Files.readString(written("a.svg", Palette.WHITE)))
        .contains(">a &lt; β<", "<rect x=\"0\" y=\"0\" width=\"124\"");
    assertThat(Files.readString(written("b.svg", FigureFile.TRANSPARENT)))
        .containsOnlyOnce("<rect");
  }

  @Test
  void anotherExtensionIsRefusedAndNothingIsWritten() {
    assertThatThrownBy(() -> written("plot.gif", Palette.WHITE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".png .svg .pdf");
    assertThat(folder).isEmptyDirectory();
  }

  private Path written(String name, int background) {
    FigureFile.write(FIGURE, background, folder.resolve(name));
    return folder.resolve(name);
  }
}
