package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static orrery.cli.Experiments.call;
import static orrery.cli.Experiments.column;
import static orrery.cli.Experiments.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.Orrery;
import orrery.run.Run;

/** Nothing that a plug-in does to its process blocks an experiment or outlives it. */
class HangingPluginTest {
  @TempDir Path folder;

  @AfterEach
  void noChildProcessIsLeft() {
    ProcessHandle.current()
        .descendants()
        // Windows and Wine give a process helpers, such as a console host, that last as long as it
        // does.
        .filter(child -> child.info().command().orElse("java").contains("java"))
        .forEach(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(30)));
  }

  @Test
  void aStuckRunTimesOutAndIsMadeAgainOnResuming() throws IOException {
    Path flag = folder.resolve("may-finish");
    Path plugins =
        SamplePlugins.write(
            folder,
            "Waiting",
            """
        @Plugin(id = "waiting", name = "Waiting")
        public class Waiting implements Algorithm {
          public void start(Step step) { while (!new java.io.File("%s").exists()) { } }
          public void advance(Step step) { step.finish("done"); }
        }
        """
                .formatted(flag.toString().replace('\\', '/')));
    Path file = folder.resolve("rows.csv");
    Path report = folder.resolve("report.html");
    String plan = "triangle -a stress -a waiting --runs 1 --metrics stress --plugins";

    assertThat(call(plan, plugins, "--time-limit", 2, "-o", file, report).succeeded().out())
        .contains("1 timed out");
    assertThat(column(file, "outcome")).containsExactly("finished", "timed-out");
    assertThat(Files.readString(report)).contains("waiting timed out on 1 of 1 seed");
    Map<String, String> kept = rows(file).get(0);

    Files.createFile(flag);
    call(plan, plugins, "-o", file).succeeded();

    assertThat(column(file, "outcome")).containsExactly("finished", "terminator");
    assertThat(rows(file).get(0)).isEqualTo(kept);
  }

  @Test
  void aStuckMetricCostsOnlyItsOwnValue() throws IOException {
    Path plugins =
        SamplePlugins.write(
            folder,
            "Endless",
            """
        @Plugin(id = "endless", name = "Endless")
        public class Endless implements Metric {
          public double measure(Graph graph, Layout layout) { while (true) { } }
        }
        """);
    Path file = folder.resolve("rows.csv");

    Call call =
        call(
                "cube -a stress --runs 1 --metrics endless --time-limit 2 --plugins",
                plugins,
                "-o",
                file)
            .succeeded();

    assertThat(call.err())
        .contains("the metric endless did not finish within the time limit of 2 s");
    assertThat(rows(file).get(0))
        .containsEntry("endless", "")
        .containsEntry("unmeasured", "endless");
    assertThat(column(file, "stress").get(0)).startsWith("0.04");
  }

  @ParameterizedTest
  @CsvSource({"System.exit(3), crashed", "long[] all = new long[Integer.MAX_VALUE], out-of-memory"})
  void theOtherRunsSurviveAnExitOrALackOfMemory(String statement, String stoppedBy)
      throws IOException {
    Path plugins =
        SamplePlugins.write(
            folder,
            "Fatal",
            """
        @Plugin(id = "fatal", name = "Fatal")
        public class Fatal implements Algorithm { public void advance(Step step) { %s; } }
        """
                .formatted(statement));
    Path file = folder.resolve("rows.csv");

    call("cube -a fatal -a stress --runs 1 --metrics stress --plugins", plugins, "-o", file)
        .succeeded();

    assertThat(column(file, "stopped-by")).containsExactly(stoppedBy, "finished");
  }

  @Test
  void aPluginsStackTraceIsShownOnRequest() throws IOException {
    Path plugins = SamplePlugins.in(folder, "Fragile");
    System.setProperty("orrery.trace", "true");
    try {
      assertThat(call("cube -a fragile --runs 3 --plugins", plugins).err())
          .contains("at Fragile.advance(Fragile.java:9)");
      assertThat(
              Stream.of(1, 2, 3)
                  .map(
                      seed ->
                          Call.of(
                                  "layout",
                                  "cube",
                                  "-a",
                                  "fragile",
                                  "--seed",
                                  seed,
                                  "--plugins",
                                  plugins)
                              .err()))
          .anyMatch(err -> err.contains("at Fragile.advance(Fragile.java:9)"));
    } finally {
      System.clearProperty("orrery.trace");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTerminationSignalKeepsTheIterationsSoFar() throws Exception {
    Path plugins =
        SamplePlugins.write(
            folder,
            "Late",
            """
        @Plugin(id = "late", name = "Late")
        public class Late implements Algorithm {
          public void advance(Step step) {
            step.layout().x()[0]++;
            if (step.iteration() == 6) { System.out.println("hanging"); while (true) { } }
          }
        }
        """);
    Path file = folder.resolve("run.orrery");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorrery.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "orrery.Main",
                "layout",
                "cube",
                "-a",
                "late",
                "--plugins",
                plugins.toString(),
                "-o",
                file.toString())
            .start();

    assertThat(process.errorReader().lines().anyMatch("hanging"::equals)).isTrue();
    process.toHandle().destroy();

    assertThat(process.waitFor()).isNotZero();
    try (Run run = Orrery.readRun(file)) {
      assertThat(run.lastIteration()).isEqualTo(5);
    }
  }
}
