package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import orrery.Orrery;
import orrery.io.report.rows.ResultsReader;
import orrery.run.Run;

/** No command destroys a file that it was not asked to replace. */
class OutputSafetyTest {
  private static final String EXPERIMENT =
      "experiment cube -a natural --metrics stress --max-iterations 3 ";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("in.csv"), "source,target\na,b\nb,c\nc,a\nc,d\na,b\nx,y\n");
    Files.writeString(folder.resolve("nodes.csv"), "id,size\na,1\nb,2\n");
    call("layout @in.csv -a natural --max-iterations 6 -q -o @g.graphml -o @h.graphml -o @g.tsv -o @a.orrery -o @r.recipe.json -o @p.csv")
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "in.csv, experiment @in.csv -a natural -o @new.csv -o @in.csv",
    "in.csv, rank @in.csv -o @in.csv",
    "in.csv, tune @in.csv -a natural -o @in.csv",
    "in.csv, layout @in.csv -o @./in.csv",
    "nodes.csv, layout @in.csv --node-table @nodes.csv -o @nodes.csv",
    "p.csv, rank @in.csv --layout @p.csv -o @p.csv",
    "r.recipe.json, rank cube --recipe @r.recipe.json -o @r.recipe.json",
    "a.orrery, layout cube --recipe @a.orrery -o @a.orrery",
    "a.orrery, export @a.orrery --iteration 2 -o @a.orrery",
    "a.orrery, layout @a.orrery --repeats sum -o @a.orrery",
    "g.tsv, layout @g.tsv -o @g.tsv",
    "g.graphml, surface @g.graphml -o @g.graphml",
    "g.graphml, compare @g.graphml @h.graphml -o @g.graphml",
    "g.graphml, layout @g.graphml --keep largest -o @g.graphml",
    "g.graphml, export @g.graphml --repeats sum -o @g.graphml",
    "g.graphml, export @g.graphml --direction directed -o @g.graphml",
  })
  void refusesToOverwriteAnInput(String name, String line) throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve(name));

    assertThat(call(line).failure(2)).contains(name, "would overwrite the input");

    assertThat(folder.resolve(name)).hasBinaryContent(before);
    assertThat(folder.resolve("new.csv")).doesNotExist();
  }

  @Test
  void aRecipeMayBeWrittenBackWithItsNewValues() {
    call("layout cube --recipe @r.recipe.json --seed 2 -q -o @r.recipe.json").succeeded();

    assertThat(Orrery.readRecipe(folder.resolve("r.recipe.json")).seed()).isEqualTo(2);
  }

  @Test
  void namesThatOnlyResembleAPlotsKeepTheirFormat() throws IOException {
    call("layout cube -q -o @org.chart.csv").succeeded();
    call(EXPERIMENT + "--runs 2 -o @results.sweep.csv").succeeded();

    assertThat(Files.readString(folder.resolve("org.chart.csv"))).startsWith("id,x,y,z");
    assertThat(ResultsReader.holdsRows(folder.resolve("results.sweep.csv"))).isTrue();
  }

  @Test
  void refusesToRewriteAGraphThatWasNotReadWholeOrIsReduced() throws IOException {
    String two = "graph [ node [ id 1 ] ]\ngraph [ node [ id 2 ] ]\n";
    Files.writeString(folder.resolve("two.gml"), two);
    String order = "digraph { a -> b -> c; a -> c }";
    Files.writeString(folder.resolve("order.dot"), order);

    assertThat(call("layout @two.gml -o @two.gml").failure(2)).contains("what was not read");
    assertThat(call("layout @order.dot -a upward -o @order.dot").failure(2))
        .contains("this method");

    assertThat(folder.resolve("two.gml")).hasContent(two);
    assertThat(folder.resolve("order.dot")).hasContent(order);
  }

  @Test
  void refusesToOverwriteALook() throws IOException {
    Path look = Files.copy(Path.of("templates/vrml/wire.wrl"), folder.resolve("mine.wrl"));

    assertThat(call("layout cube --look @mine.wrl -o @mine.wrl").failure(2)).contains("overwrite");

    assertThat(look).hasSameBinaryContentAs(Path.of("templates/vrml/wire.wrl"));
  }

  @Test
  void seesThroughLinks() throws IOException {
    try {
      Files.createLink(folder.resolve("hard.csv"), folder.resolve("in.csv"));
      Files.createSymbolicLink(folder.resolve("soft.gml"), folder.resolve("g.graphml"));
      Files.createSymbolicLink(folder.resolve("ahead.csv"), folder.resolve("later.csv"));
    } catch (IOException | UnsupportedOperationException e) {
      abort("this system makes no links: " + e);
    }
    Assumptions.assumeTrue(Files.isSymbolicLink(folder.resolve("soft.gml")));

    assertThat(call("layout @in.csv -o @hard.csv").failure(2)).contains("overwrite");
    assertThat(call("layout @g.graphml -o @soft.gml").failure(2)).contains("overwrite");
    assertThat(call("layout cube -o @ahead.csv -o @later.csv").failure(2)).contains("twice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout @g.graphml --seed 2 --derive core -o @g.graphml",
        "export @g.graphml --edge-length 100 -o @g.graphml",
        "compare @a.orrery @g.graphml -o @g.graphml",
      })
  void writesAGraphBackOverItself(String line) throws IOException {
    String before = Files.readString(folder.resolve("g.graphml"));

    call(line).succeeded();

    assertThat(Files.readString(folder.resolve("g.graphml"))).isNotEqualTo(before);
    assertThat(Orrery.read(folder.resolve("g.graphml")).edgeCount()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout cube",
        "generate grid 2",
        "rank cube",
        "tune cube -a natural",
        "experiment cube -a natural",
        "surface k33"
      })
  void checksOutputsBeforeTheWork(String command) throws IOException {
    Files.createDirectory(folder.resolve("folder.csv"));
    assertThat(folder.resolve("p.csv").toFile().setReadOnly()).isTrue();

    assertThat(call(command + " -o @new.csv -o @p.csv").failure(1)).contains("write-protected");
    assertThat(call(command + " -o @new.csv -o @folder.csv").failure(1)).contains("not a file");
    assertThat(call(command + " -o @new.csv -o @folder.csv/../new.csv").failure(2))
        .contains("twice");

    assertThat(folder.resolve("new.csv")).doesNotExist();
    assertThat(folder.resolve("p.csv").toFile().setWritable(true)).isTrue();
  }

  @Test
  void keepsAnotherExperimentsResultsAtAnyPosition() throws IOException {
    call(EXPERIMENT + "--runs 2 -o @rows.csv").succeeded();
    String before = Files.readString(folder.resolve("rows.csv"));
    String other = "experiment tree -a natural --metrics stress --runs 2 ";

    call(other + "-o @new.csv -o @rows.csv").failure(1);
    call(other + "-o @new.csv -o @p.csv").failure(1);
    assertThat(call("layout cube -o @rows.csv").failure(1)).contains("an experiment's results");

    assertThat(folder.resolve("rows.csv")).hasContent(before);
    assertThat(folder.resolve("new.csv")).doesNotExist();
  }

  @Test
  void takesUpItsOwnRowsFromEveryOutput() throws IOException {
    call(EXPERIMENT + "--runs 4 --shard 1/2 -o @one.csv").succeeded();

    call(EXPERIMENT + "--runs 4 --shard 2/2 -o @two.csv -o @one.csv").succeeded();
    call(EXPERIMENT + "--runs 4 --merge @one.csv @two.csv -o @one.csv").succeeded();

    assertThat(Experiments.column(folder.resolve("one.csv"), "seed"))
        .containsExactly("1", "2", "3", "4");
  }

  @Test
  void aFailedRunGoesBesideTheFile() throws IOException {
    SamplePlugins.in(folder, "Fragile");
    byte[] before = Files.readAllBytes(folder.resolve("a.orrery"));

    for (String name : List.of("a-failed.orrery", "a-failed-2.orrery")) {
      assertThat(call("layout @a.orrery --plugins @plugins -a fragile -q -o @a.orrery").failure(1))
          .contains("an unlucky start", name);
      try (Run failed = Orrery.readRun(folder.resolve(name))) {
        assertThat(failed.outcome().orElseThrow().isFailure()).isTrue();
      }
    }

    assertThat(folder.resolve("a.orrery")).hasBinaryContent(before);
  }

  @Test
  void aResultGoesBesideAFileThatWasProtectedDuringTheWork() throws IOException {
    Path file = folder.resolve("p.csv");
    String before = Files.readString(file);
    SamplePlugins.write(
        folder,
        "Protects",
        """
        @Plugin(id = "protects", name = "Protects")
        public final class Protects implements Algorithm {
          public void advance(Step step) {
            new java.io.File("%s").setReadOnly();
            step.finish("done");
          }
        }
        """
            .formatted(file.toString().replace('\\', '/')));

    assertThat(call("layout cube --plugins @plugins -a protects -o @p.csv -o @new.csv").failure(1))
        .contains("write-protected", "p-new.csv");

    assertThat(file).hasContent(before);
    assertThat(folder.resolve("p-new.csv")).hasSameBinaryContentAs(folder.resolve("new.csv"));
    assertThat(file.toFile().setWritable(true)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void exportsARunUpToAnIterationWithARecipeThatRepeatsIt(int last) {
    call("layout cube -a natural --max-iterations 9 --at 2:hold:0,0,2:0 --at 5:release:0 -o @run.orrery")
        .succeeded();

    call("export @run.orrery --iteration "
            + last
            + " -o @early.orrery -o @early.recipe.json -o @early.csv")
        .succeeded();

    try (Run early = Orrery.readRun(folder.resolve("early.orrery"))) {
      assertThat(early.lastIteration()).isEqualTo(last);
      assertThat(early.recipe().changes()).hasSize(last == 0 ? 0 : 1);
    }
    for (String recipe : List.of("@early.orrery", "@early.recipe.json")) {
      call("layout cube --recipe " + recipe + " -o @again.csv").succeeded();
      assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(folder.resolve("early.csv"));
    }
  }

  private Call call(String line) {
    return new Calls(folder).of(line);
  }
}
