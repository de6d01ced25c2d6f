package orrery.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.Orrery;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.graph.Layout;
import orrery.io.export.ExportFormat.Need;
import orrery.io.graph.input.ReadOptions;
import orrery.render.scene.GraphScene;
import orrery.run.Recipe;
import orrery.run.Run;

class ExportsTest {
  @TempDir Path folder;

  @Test
  void everyFormatWritesRoutedRun() throws IOException {
    Run run = Orrery.layout(Orrery.example("tetrahedron"), Recipe.of("orthogonal"));
    PictureSettings small = PictureSettings.DEFAULT.withSize(320, 300).withFrames(3, 10);
    Export export = Export.of(run, run.lastIteration()).withSettings(small);
    for (ExportFormat format : Exports.formats(export.available())) {
      Path file = folder.resolve("Out." + format.extensions().get(0).toUpperCase(Locale.ROOT));
      assertThat(Exports.formatOf(file, export.available())).isSameAs(format);
      Exports.write(export, file);
      assertThat(file).isNotEmptyFile();
    }
    assertThat(Orrery.readRecipe(folder.resolve("Out.RECIPE.JSON"))).isEqualTo(run.recipe());
    try (Run saved = Orrery.readRun(folder.resolve("Out.ORRERY"))) {
      assertThat(saved.layout().isIdenticalTo(run.layout())).isTrue();
    }
    assertThat(Orrery.read(folder.resolve("Out.JSON")).coordinates(1))
        .contains(run.layout().get(1));
  }

  @Test
  void filesOpenByTheirContent() throws IOException {
    Run run = Orrery.layout(Orrery.example("tetrahedron"), Recipe.of("orthogonal"));
    for (String name : List.of("a.orrery", "a.log")) {
      Orrery.write(run, folder.resolve(name));
      Path renamed = Files.move(folder.resolve(name), folder.resolve(name + ".txt"));
      try (OpenedFile opened = OpenedFile.file(renamed, ReadOptions.DEFAULT)) {
        assertThat(opened.graph().edgeCount()).isEqualTo(6);
        assertThat(opened.run().orElseThrow().layout().routing()).isPresent();
      }
    }
  }

  @Test
  void animationRunsFromStartToEndAndShowsNoIterationTwice() {
    for (int last : new int[] {79, 80, 5000}) {
      int[] shown =
          IntStream.range(0, 80).map(frame -> ExportScenes.iterationOf(frame, 80, last)).toArray();
      assertThat(shown).startsWith(0).endsWith(last).isSorted().doesNotHaveDuplicates();
    }
  }

  @Test
  void overlayGoesOnlyToFormatsThatCanShowIt() {
    Export overlay = Export.of(GraphScene.EMPTY);
    assertThat(overlay.available()).containsExactly(Need.SCENE);
    assertThatThrownBy(() -> Exports.write(overlay, folder.resolve("a.csv")))
        .hasMessageContaining("needs a single graph; use one of")
        .hasMessageContaining(".wrl");
  }

  @Test
  void refusedWriteLeavesTheOldFile() throws IOException {
    Path log = Files.writeString(folder.resolve("a.log"), "old");
    Graph cube = Orrery.example("cube");
    assertThatThrownBy(() -> Orrery.write(cube, new Layout(8), log))
        .isInstanceOf(InputException.class);
    assertThat(log).hasContent("old");
  }
}
