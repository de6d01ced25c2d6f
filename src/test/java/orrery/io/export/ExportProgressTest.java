package orrery.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import orrery.Orrery;
import orrery.run.Recipe;
import orrery.run.Run;

class ExportProgressTest {
  private static final Run RUN =
      Orrery.layout(Orrery.example("tetrahedron"), Recipe.of("orthogonal"));
  private static final Export EXPORT =
      Export.of(RUN, RUN.lastIteration())
          .withSettings(PictureSettings.DEFAULT.withSize(320, 300).withFrames(3, 10));

  @TempDir Path folder;

  static Stream<String> extensions() {
    return Stream.concat(
        Exports.formats(EXPORT.available()).stream().map(it -> it.extensions().get(0)),
        Stream.of("graphml.gz"));
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void cancellingEvenAtTheEndLeavesOnlyTheOlderFile(String extension) throws IOException {
    Path file = folder.resolve("out." + extension);
    List<ExportProgress> steps = new ArrayList<>();
    Exports.write(EXPORT.withProgress(steps::add), file);
    assertThat(steps.get(steps.size() - 1).bytes()).isEqualTo(Files.size(file));
    assertThat(steps).extracting(ExportProgress::fraction).isSorted();

    Files.writeString(file, "older");
    for (int cancelAt : new int[] {steps.size() / 2, steps.size() - 1}) {
      AtomicInteger step = new AtomicInteger();
      Export cancelled =
          EXPORT.withProgress(
              done -> {
                if (step.getAndIncrement() >= cancelAt) {
                  throw new CancellationException();
                }
              });
      assertThatThrownBy(() -> Exports.write(cancelled, file))
          .isInstanceOf(CancellationException.class);
      assertThat(file).hasContent("older");
      assertThat(folder.toFile().list()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf", "gif", "orrery"})
  void picturesFilmsAndRunsSayHowMuchIsDone(String extension) {
    List<Double> fractions = new ArrayList<>();
    Exports.write(
        EXPORT.withProgress(done -> fractions.add(done.fraction())),
        folder.resolve("out." + extension));
    assertThat(fractions)
        .anyMatch(it -> it > 0 && it < 0.9)
        .anyMatch(it -> it > 0.95)
        .allMatch(it -> it <= 1);
  }
}
