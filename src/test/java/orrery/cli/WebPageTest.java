package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.Orrery;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.io.Rounded;
import orrery.io.export.Export;
import orrery.io.export.Exports;
import orrery.io.page.PageScoring;
import orrery.io.page.WrittenPage;
import orrery.io.saved.run.RunFile;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.Iteration;
import orrery.plugin.Quantity;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;

/** What the commands put into a page. The page's script is tested in a browser. */
class WebPageTest {
  @TempDir Path folder;

  private WrittenPage page(Object... arguments) throws IOException {
    Path file = folder.resolve("page.html");
    Call.of(Stream.concat(Stream.of(arguments), Stream.of("-o", file)).toArray()).succeeded();
    return new WrittenPage(file);
  }

  private Path saved(String name, Object... arguments) {
    Path file = folder.resolve(name + ".orrery");
    Call.of(Stream.concat(Stream.of("layout", "-q", "-o", file), Stream.of(arguments)).toArray())
        .succeeded();
    return file;
  }

  private static double farthest(List<Point> drawn, Layout layout) {
    return IntStream.range(0, layout.nodeCount())
        .mapToDouble(node -> drawn.get(node).minus(layout.get(node)).length())
        .max()
        .orElseThrow();
  }

  @Test
  void framesAreThinnedAndRoundedAsThePageSays() throws IOException {
    Path file = saved("run", "dodecahedron", "-a", "natural");
    WrittenPage page = page("export", file, "--frames", 20);
    try (Run run = RunFile.read(file)) {
      assertThat(page.positions())
          .hasSize(20)
          .isSorted()
          .startsWith(0, 1)
          .endsWith(run.lastIteration());
      assertThat(page.html)
          .contains(
              "holds 20 of the timeline's " + (run.lastIteration() + 1) + " frames",
              "a thousandth");
      for (JsonObject frame : page.frames()) {
        int iteration = WrittenPage.drawing(frame, 0).get("iteration").getAsInt();
        double radius = WrittenPage.drawing(frame, 0).get("radius").getAsDouble();
        assertThat(farthest(page.points(frame, 0), run.layout(iteration)) / radius)
            .isLessThan(iteration == run.lastIteration() ? 1e-6 : 1e-3);
      }
    }
  }

  @Test
  void whatNoFrameChangesIsStoredOnce() throws IOException {
    WrittenPage page = page("layout", "communities", "-q");
    assertThat(page.frames().size()).isGreaterThan(20);
    assertThat(page.frames().stream().map(frame -> WrittenPage.table(frame, 0, "edges")).distinct())
        .hasSize(1);
  }

  @Test
  void aLongRunOfTenThousandNodesStaysUnderFiveMegabytes() throws IOException {
    Graph graph =
        Orrery.read(
            Files.write(
                folder.resolve("tree.edges"),
                IntStream.range(1, 11_000).mapToObj(node -> node + " " + node / 3).toList()));
    Random random = new Random(1);
    Run.Builder noise = Run.builder(graph, Recipe.of("natural"));
    for (int at = 0; at < 100; at++) {
      Point[] points =
          Stream.generate(
                  () -> new Point(random.nextDouble(), random.nextDouble(), random.nextDouble()))
              .limit(11_000)
              .toArray(Point[]::new);
      noise.add(new Iteration(at, false, Map.of(Quantity.SECONDS, 0.0)), Layout.of(points));
    }
    Path file = folder.resolve("noise.html");
    try (Run run = noise.build(Outcome.of(Outcome.Kind.FINISHED, "done"))) {
      Exports.write(
          Export.of(run, 99)
              .withScoring(PageScoring.of(Catalog.builtIn(), EdgeAttribute.NONE, List.of())),
          file);
    }
    assertThat(Files.size(file)).isLessThan(5_000_000);
    assertThat(new WrittenPage(file).positions()).hasSizeBetween(40, 79).startsWith(0).endsWith(99);
  }

  @Test
  void anEarlierIterationEndsTheTimelineAndIsMeasured() throws IOException {
    Path file = saved("run", "cube", "-a", "natural");
    WrittenPage page = page("export", file, "--iteration", 3);
    assertThat(page.positions()).containsExactly(0, 1, 2, 3);
    try (Run run = RunFile.read(file)) {
      String stress = Rounded.text(Orrery.measure("stress", run.graph(), run.layout(3)), 4);
      assertThat(page.html)
          .contains("<td>" + stress + "</td>", "this page ends at 3", "<b>natural</b>", "seed 1");
    }
  }

  @Test
  void comparedRunsKeepTheirOwnPositionsAndTheShorterWaitsAtItsEnd() throws IOException {
    Path first = saved("first", "cube", "-a", "natural");
    Path second = saved("second", "cube", "--seed", 2);
    WrittenPage page = page("compare", first, second, "--iteration-b", 7);
    JsonObject last = page.frames().get(page.frames().size() - 1);
    assertThat(WrittenPage.drawing(last, 1).get("iteration").getAsInt()).isEqualTo(7);
    assertThat(last.get("alignment").getAsString()).isEqualTo("best");
    try (Run run = RunFile.read(second)) {
      assertThat(farthest(page.points(last, 1), run.layout(7))).isLessThan(1e-5);
    }
    assertThat(page.html).contains("first.orrery", "second.orrery, iteration 7", "class=\"best\"");
  }

  @Test
  void theAlignmentAndTheArrangementAreThoseAskedFor() throws IOException {
    Path first = saved("first", "cube", "-a", "natural");
    Path second = saved("second", "cube");
    for (String[] fit : new String[][] {{"centre", "centre"}, {"none", "exported"}}) {
      WrittenPage page = page("compare", first, second, "--align", fit[0], "--side-by-side");
      assertThat(page.frames().get(page.frames().size() - 1).get("alignment").getAsString())
          .isEqualTo(fit[1]);
      assertThat(page.index.get("sideBySide").getAsBoolean()).isTrue();
    }
  }

  @Test
  void flatAndDeepLayoutsGetNoMarkForTheBest() throws IOException {
    WrittenPage page = page("compare", saved("flat", "cube", "--dim", 2), saved("deep", "cube"));
    assertThat(page.html).contains("2D is set against 3D").doesNotContain("class=\"best\"");
  }

  @Test
  void bendsBoxesAndFacesAreStored() throws IOException {
    Path file = saved("routed", "cube", "-a", "orthogonal");
    WrittenPage routed = page("export", file);
    JsonObject last = routed.frames().get(routed.frames().size() - 1);
    try (Run run = RunFile.read(file)) {
      int bends = (int) Orrery.measure("bends", run.graph(), run.layout());
      assertThat(routed.numbers(WrittenPage.table(last, 0, "edges").get(0))).hasSize(12 + bends);
    }
    assertThat(routed.numbers(WrittenPage.table(last, 0, "boxes").get(0))).hasSize(8);

    // On a torus, Euler's formula gives twice as many triangles as vertices.
    WrittenPage torus = page("surface", "k33");
    JsonObject first = torus.frames().get(0);
    int[] corners = torus.numbers(WrittenPage.table(first, 0, "faces").get(0));
    assertThat(corners)
        .hasSize(
            2
                * torus.numbers(
                        WrittenPage.drawing(first, 0).getAsJsonObject("shapes").get("faceColours"))
                    .length);
  }

  @Test
  void usersTextNeverBecomesMarkup() throws IOException {
    String hostile = "</script><!--{{script}}";
    Path graph =
        Files.writeString(
            folder.resolve("g.csv"), "source,target,<i>\n" + hostile + ",b,2\nb,c,3\n");
    WrittenPage page = page("layout", graph, "-q", "--lengths", "<i>");
    assertThat(page.html.split("</script>", -1)).hasSize(3);
    assertThat(page.html)
        .contains("&lt;i&gt;")
        .doesNotContain("<i>")
        .doesNotContainPattern("https?://");
    JsonElement ids =
        page.json(page.index.getAsJsonArray("runs").get(0).getAsJsonObject().get("ids"));
    assertThat(ids.getAsJsonArray().get(0).getAsString()).isEqualTo(hostile);
  }

  @Test
  void theBackgroundAndTheLegendFollowTheOptions() throws IOException {
    WrittenPage page =
        page("layout", "communities", "-q", "--background", "#fdf6e3", "--no-legend");
    assertThat(page.index.get("background").getAsInt()).isEqualTo(0xFFFDF6E3);
    assertThat(page.json(page.frames().get(0).get("legends")).getAsJsonArray()).isEmpty();
  }
}
