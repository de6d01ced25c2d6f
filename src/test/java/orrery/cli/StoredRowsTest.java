package orrery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static orrery.cli.Experiments.call;
import static orrery.cli.Experiments.column;
import static orrery.cli.Experiments.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.Orrery;

/** Stored rows are used again exactly where they still hold. */
class StoredRowsTest {
  private static final Path FIRST_RELEASE =
      Path.of("src/test/resources/orrery/released/1.0.0/experiment.csv");
  private static final String PLAN =
      "cube grid -a natural -a big-bang --sweep bang-length=5,9 --runs 4";

  @TempDir Path folder;

  @Test
  void rowsOfTheFirstReleaseGiveTheirReport() throws IOException {
    Path report = folder.resolve("report.html");
    Path merged = folder.resolve("merged.csv");

    Call call = call(PLAN, "-o", report, merged, "--merge", FIRST_RELEASE).succeeded();

    // The mean iterations that release 1.0.0 printed.
    assertThat(call.out()).contains("24 of 24 runs", "34.25", "520.5", "509.8");
    assertThat(Files.readString(report))
        .contains("Rows by Orrery 1.0.0", "data:image/png", "Neighbourhood")
        .doesNotContain("has no picture");
    for (String name : rows(FIRST_RELEASE).get(0).keySet()) {
      if (!name.equals("command")) {
        assertThat(column(merged, name)).as(name).isEqualTo(column(FIRST_RELEASE, name));
      }
    }
    call(PLAN, "-o", merged, "--merge", merged).succeeded();
    assertThat(call(PLAN, "-o", merged).failure(1)).contains("another release");
  }

  @ParameterizedTest
  @CsvSource({
    "cube grid, grid cube",
    "cube grid, cube tree",
    "length=5, length=6",
    "natural, eades",
    "--runs 4, --runs 4 --dim 2"
  })
  void theyDoNotPassForAnotherExperiments(String own, String other) {
    assertThat(call(PLAN.replace(own, other), "--merge", FIRST_RELEASE).failure(1))
        .contains("experiment.csv:", "not from the same experiment");
  }

  @Test
  void rowsOfTheFirstReleasesWindowAreMatchedToTheirFile() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"),
            """
      graph,algorithm,variant,terminator,seed,outcome,stopped-by,iterations,seconds,stress,message,command,key,shape
      net,natural,natural,,1,terminator,max-displacement,396,0.05,0.04,,java -jar orrery.jar layout /data/net.edges -a natural --seed 1,85047968b818-g0-v0,
      """);
    Path graph = Files.writeString(folder.resolve("net.edges"), "a b\nb c\n");
    Path namesake = Files.copy(graph, folder.resolve("net.txt"));

    assertThat(call("-a natural --runs 1", graph, "--merge", rows).succeeded().out())
        .contains("396");
    assertThat(call("-a natural --runs 1", namesake, "--merge", rows).failure(1))
        .contains("another name");
  }

  @Test
  void aRowThatNoLongerRepeatsGetsNoPicture() throws IOException {
    Path file = folder.resolve("rows.csv");
    Path report = folder.resolve("report.html");
    call("cube -a natural --runs 1 -o", file).succeeded();
    Files.writeString(
        file, Files.readString(file).replace(column(file, "shape").get(0), "s" + "A".repeat(32)));

    call("cube -a natural --runs 1 -o", report, "--merge", file).succeeded();

    assertThat(Files.readString(report))
        .contains("has no picture")
        .doesNotContain("data:image/png");
  }

  @Test
  void aFurtherMethodOrGraphAddsOnlyItsOwnRows() throws IOException {
    Path file = folder.resolve("rows.csv");
    call("cube -a natural --runs 2 -o", file).succeeded();
    List<Map<String, String>> before = rows(file);

    call("k6 cube -a eades -a natural --runs 2 -o", file).succeeded();

    assertThat(rows(file)).hasSize(8).containsAll(before);
  }

  @Test
  void anEditInANestedClassCounts() throws IOException {
    Path plugins = SamplePlugins.in(folder, "NestedSpring");
    Path source = plugins.resolve("NestedSpring.java");
    Path file = folder.resolve("rows.csv");
    Path run = folder.resolve("run.orrery");
    String plan = "cube -a force-set -f nested-spring --runs 1 --metrics stress --plugins";
    call(plan, plugins, "-o", file).succeeded();
    Call.of("layout", "cube", "-f", "nested-spring", "--plugins", plugins, "-o", run).succeeded();
    assertThat(Call.of("layout", "cube", "--recipe", run, "--plugins", plugins).succeeded().err())
        .isEmpty();

    Files.writeString(source, Files.readString(source).replace("length - 1.0", "length - 2.0"));

    assertThat(call(plan, plugins, "-o", file).failure(1)).contains("rows.csv:2", "plug-in code");
    assertThat(Call.of("layout", "cube", "--recipe", run, "--plugins", plugins).succeeded().err())
        .contains("the code of nested-spring has changed");
  }

  @Test
  void aJarBesideThePluginCounts() throws IOException {
    Path plugins = SamplePlugins.in(folder, "NestedSpring");
    List<String> digests = new ArrayList<>();
    for (String content : List.of("1", "2", "1")) {
      try (ZipOutputStream jar =
          new ZipOutputStream(Files.newOutputStream(plugins.resolve("library.jar")))) {
        jar.putNextEntry(new ZipEntry("constant.txt"));
        jar.write(content.getBytes(UTF_8));
      }
      digests.add(Orrery.plugins(plugins).forces().require("nested-spring").codeDigest());
    }

    assertThat(digests.get(0)).isNotEqualTo(digests.get(1)).isEqualTo(digests.get(2));
  }
}
