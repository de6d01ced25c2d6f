package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import orrery.graph.Graph;
import orrery.render.scene.Layer;
import orrery.render.style.Emphasis;
import orrery.render.style.Legend;
import orrery.render.style.Palette;
import orrery.ui.model.run.RunEntry;

/** Reading a network by its colours, and seeing where a layout is wrong. */
class LookWorkflowTest extends WindowTest {
  @Test
  void aNetworkIsColouredUntilAnOverlayOrTheUserSaysOtherwise() {
    open(Path.of("src/test/resources/orrery/layouts/weighted-groups.csv").toAbsolutePath());
    choose("Algorithm", "Stress");
    RunEntry first = runToEnd();
    assertThat(titles()).containsExactly("4 communities");
    runToEnd();
    assertThat(shown().scene().layers()).allMatch(layer -> layer.style().colours() == null);
    doOnFx(() -> workbench.runs().setShown(first, false));
    click("Look");
    choose("Colour by", "Nothing");
    choose("Size by", "PageRank");
    choose("Width by", "weight");
    assertThat(titles()).containsExactly("PageRank", "weight");

    Path saved = folder.resolve("look.orrery-workspace");
    saveWorkspace(saved);
    restartWith(saved);
    waitUntil("the runs", () -> workbench.runs().entries().size() == 2);
    assertThat(titles()).containsExactly("PageRank", "weight");
  }

  @Test
  void errorsFollowTheTimelineOnOneScale() {
    click("Look");
    choose("Colour by", "Error");
    runToEnd();
    List<Legend> legends = shown().scene().legends();
    assertThat(hotNodes()).isZero();
    click("First iteration");
    assertThat(shown().scene().legends()).isEqualTo(legends).hasSize(2);
    assertThat(hotNodes()).isGreaterThan(15);
  }

  @Test
  void aSelectedNodeDimsAllButItsNeighbours() {
    runToEnd();
    Graph graph = shown().scene().layers().get(0).graph();
    doOnFx(() -> workbench.selection().select(graph.id(0)));
    Emphasis emphasis = shown().scene().layers().get(0).emphasis();
    assertThat(IntStream.range(1, graph.nodeCount()).filter(node -> !emphasis.dims(node)).toArray())
        .containsExactly(graph.neighbours(0));
    click("Look");
    click("Light up neighbours");
    assertThat(shown().scene().layers().get(0).emphasis().dimsAny()).isFalse();
  }

  @Test
  void onlyAnUpwardDrawingKeepsAllAboveAndBelowLit() {
    openExample("cube-order");
    choose("Algorithm", "Stress");
    RunEntry first = runToEnd();
    Graph graph = shown().scene().layers().get(0).graph();
    doOnFx(() -> workbench.selection().select(graph.id(0)));
    assertThat(litNodes()).isEqualTo(4);

    doOnFx(() -> workbench.runs().setShown(first, false));
    afterRun(() -> menu("Tools", "Draw upward"));
    // The least element is below all the others.
    assertThat(litNodes()).isEqualTo(8);
  }

  private long litNodes() {
    Layer layer = shown().scene().layers().get(0);
    return IntStream.range(0, layer.graph().nodeCount())
        .filter(node -> !layer.emphasis().dims(node))
        .count();
  }

  @Test
  void bestFitScalesARunOfAnotherSizeAndSaysSo() {
    choose("Algorithm", "Stress");
    runToEnd();
    enter("Edge length value", "4");
    runToEnd();
    menu("Compare", "Best fit");
    assertThat(shown().placements().get(1).transform().scale()).isCloseTo(0.25, within(1e-3));
    assertThat(shown().difference().orElseThrow().rmsd()).isLessThan(0.01);
    assertThat(text("scaling")).startsWith("Sizes differ much, so run 2 is scaled ×0.25");
    doOnFx(() -> workbench.overlay().trueSizes().set(true));
    assertThat(shown().placements().get(1).transform().scale()).isEqualTo(1);
    assertThat(text("scaling")).isEqualTo("The runs' sizes differ much.");
  }

  @Test
  void anOverlayShowsWhereEachRunIsBetter() {
    openExample("tall-cylinder");
    runToEnd();
    choose("Algorithm", "Stress");
    runToEnd();
    menu("Compare", "Colour where each is better");
    assertThat(titles()).containsExactly("", "Nodes with the lower error");
    menu("Compare", "Side by side");
    assertThat(shown().sideBySide().get(0).legends())
        .hasSize(2)
        .isEqualTo(shown().sideBySide().get(1).legends());
  }

  private List<String> titles() {
    return shown().scene().legends().stream().map(Legend::title).toList();
  }

  /** Orange or red. */
  private long hotNodes() {
    Layer layer = shown().scene().layers().get(0);
    return IntStream.range(0, layer.graph().nodeCount())
        .map(layer.style().colours()::of)
        .filter(colour -> Palette.red(colour) > Palette.green(colour) + 60)
        .count();
  }
}
