package orrery.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import orrery.graph.Graph;
import orrery.network.generate.Generators;
import orrery.plugin.Algorithm;
import orrery.plugin.Catalog;
import orrery.plugin.Plugin;
import orrery.plugin.Step;

/** Records in a separate JVM, whose heap and file size limit are too small for the run. */
class SmallHeapRecordingTest {
  private static final int NODES = 10_000;
  private static final int ITERATIONS = 400;

  @TempDir Path folder;

  /** Moves every node by 1 along x. */
  @Plugin(id = "march", name = "March")
  static final class March implements Algorithm {
    @Override
    public void start(Step step) {
      Arrays.fill(step.layout().x(), 0);
    }

    @Override
    public void advance(Step step) {
      Arrays.fill(step.layout().x(), step.iteration());
    }
  }

  @Test
  void runThriceTheHeapKeepsEveryIteration() throws Exception {
    assertThat(record()).startsWith("401 intact, LIMIT");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void fullDiskStopsTheRunAndKeepsWhatItHas() throws Exception {
    assertThat(record("sh", "-c", "ulimit -f 10000 && exec \"$@\"", "sh"))
        .matches("\\d\\d intact, FAILED: the recording could not go on in .*free some disk.*\\R");
    assertThat(folder).isEmptyDirectory();
  }

  private String record(String... wrapper) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    Collections.addAll(
        command,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx32m",
        "-Djava.io.tmpdir=" + folder,
        "-cp",
        System.getProperty("java.class.path"),
        Recorder.class.getName());
    Process process = new ProcessBuilder(command).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static final class Recorder {
    public static void main(String[] arguments) {
      Recipe recipe = Recipe.of("march").withIterationLimit(ITERATIONS);
      Catalog catalog = Catalog.builtIn().with(March.class);
      Graph graph = Generators.generate("path", NODES);
      Run run = new Runner(graph, recipe, catalog, RunOptions.defaults()).complete();
      long intact =
          IntStream.rangeClosed(0, run.lastIteration())
              .filter(at -> Arrays.stream(run.layout(at).x()).allMatch(x -> x == at))
              .count();
      Outcome outcome = run.outcome().orElseThrow();
      String count = intact == run.lastIteration() + 1 ? intact + " intact" : "damaged";
      System.out.println(count + ", " + outcome.kind() + ": " + outcome.message());
      // Windows cannot delete an open file, so there only closing removes it.
      if (OS.WINDOWS.isCurrentOs()) {
        run.close();
      }
    }
  }
}
