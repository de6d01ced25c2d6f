package orrery.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void keepsTheFinishedCopyIfTheRenamingFails() throws IOException {
    Path file = folder.resolve("best.recipe.json");
    Path taken = Files.writeString(folder.resolve("best-new.recipe.json"), "earlier");

    assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write('x'), () -> block(file)))
        .hasMessageContainingAll("another program", "best-new-2.recipe.json")
        .hasMessageNotContaining("free space");

    assertThat(folder.resolve("best-new-2.recipe.json")).hasContent("x");
    assertThat(taken).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void triesAgainAfterAFailure() throws IOException {
    AtomicInteger attempts = new AtomicInteger();

    int last =
        Retries.briefly(
            () -> {
              if (attempts.incrementAndGet() < 3) {
                throw new IOException("held");
              }
              return attempts.get();
            });

    assertThat(last).isEqualTo(3);
  }

  @Test
  void refusesAWriteProtectedFileEvenToTheSuperuser() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "old");
    assertThat(file.toFile().setReadOnly()).isTrue();

    assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write('x')))
        .hasMessageContaining("write-protected");

    assertThat(file).hasContent("old");
    assertThat(file.toFile().setWritable(true)).isTrue();
  }

  @Test
  void namesThatDifferInCaseAreOneFileOnlyWhereTheSystemSaysSo() throws IOException {
    Path lower = folder.resolve("a.csv");
    Path upper = folder.resolve("A.csv");

    boolean same = OutputPaths.same(lower, upper);

    Files.createFile(lower);
    assertThat(same).isEqualTo(Files.exists(upper));
  }

  /** No system renames a file over a folder that holds something. */
  private static void block(Path file) {
    try {
      Files.createDirectories(file.resolve("inside"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
