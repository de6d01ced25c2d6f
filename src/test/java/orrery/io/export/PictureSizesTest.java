package orrery.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureSizesTest {
  @ParameterizedTest
  @CsvSource({
    "png, 40000, 30000, 1, 4096, side of over 32768",
    "pdf, 999999999, 999999999, 1, 4096, side of over 32768",
    "png, 32768, 32768, 1, 64, needs a heap of",
    "gif, 32768, 32768, 1, 65536, million pixels",
    "gif, 4000, 3000, 1, 64, needs a heap of",
    "svg, 1, 1, 4, 64, too small for 4 panels",
    "gif, 40000, 1, 6, 64, too small for 6 panels",
    "shepard.svg, 1, 1, 1, 64, too small for a plot",
    "shepard.png, 30000, 20000, 1, 512, needs a heap of"
  })
  void aRefusalNamesASizeThatIsAccepted(
      String extension, int width, int height, int panels, long megabytes, String reason) {
    PictureSizes.Refusal refusal =
        refusal(extension, width, height, panels, megabytes).orElseThrow();
    assertThat(refusal.reason()).contains(reason);
    assertThat(refusal(extension, refusal.width(), refusal.height(), panels, megabytes)).isEmpty();
  }

  @Test
  void theSizeThatWouldDoKeepsTheProportions() {
    assertThat(refusal("png", 40_000, 30_000, 1, 65_536).orElseThrow().message())
        .endsWith("32768x24576 would do");
  }

  @Test
  void vectorsNeedNoMemoryForTheirSizeAndWorldsHaveNone() {
    assertThat(refusal("svg", 32_768, 32_768, 1, 16)).isEmpty();
    assertThat(refusal("wrl", 1, 1, 4, 16)).isEmpty();
  }

  private static Optional<PictureSizes.Refusal> refusal(
      String extension, int width, int height, int panels, long megabytes) {
    ExportFormat format =
        Exports.formatOf(Path.of("a." + extension), EnumSet.allOf(ExportFormat.Need.class));
    return PictureSizes.refusal(
        format, PictureSettings.DEFAULT.withSize(width, height), panels, megabytes << 20);
  }
}
