package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Evidence;
import orrery.experiment.rank.Ranking;
import orrery.experiment.tune.Tuning;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.OrreryHome;
import orrery.io.report.gallery.RankingText;
import orrery.io.report.gallery.TuningText;
import orrery.io.report.plot.TradeOffPlot;
import orrery.render.camera.Camera;
import orrery.render.style.Palette;
import orrery.ui.model.gallery.GalleryModel;
import orrery.ui.model.run.RunControl;
import orrery.ui.model.run.RunEntry;

/** Finding the best method and tuning one, in the whole window. */
class GalleryWorkflowTest extends WindowTest {
  private static final String RING =
      """
    @Plugin(id = "ring", name = "Ring")
    public class Ring implements Algorithm {
      @Override
      public void advance(Step step) {
        for (int node = 0; node < step.layout().nodeCount(); node++) {
          step.layout().set(node, RADIUS * Math.cos(node), Math.sin(node), node % 2);
        }
        step.finish("placed");
      }
    }
    """;

  @Test
  void aCardOpensItsPicturedRunAndTwoAreOverlaid() {
    openExample("tree");
    raceUntilRanked("Stress", "Multilevel");
    assertThat(ranking().evidence().entrants()).noneMatch(runs -> runs.name().startsWith("Your "));
    assertThat(text("headline")).isEqualTo(RankingText.headline(ranking()));
    assertThat(onFx(() -> undescribedControls(stage.getScene().getRoot()))).isEmpty();

    imageOn((ImageView) this.<Button>named("Open Stress").getGraphic(), Palette.DARK_BACKGROUND);
    RunEntry opened = afterRun(() -> click("Open Stress"));
    assertThat(onFx(() -> workbench.cameraState().camera().get().right()))
        .isNotEqualTo(Camera.HOME.right());
    assertThat(onFx(() -> workbench.cameraState().autoFit().get())).isTrue();
    assertThat(opened.run().layout().isIdenticalTo(pictured("Stress"))).isTrue();
    assertThat(opened.run().lastIteration()).isPositive();

    click("Gallery");
    click("Select Stress");
    click("Select Multilevel");
    RunEntry second = afterRun(() -> click("Overlay the two selected"));
    assertThat(second.run().layout().isIdenticalTo(pictured("Multilevel"))).isTrue();
    assertThat(onFx(() -> workbench.runs().shown())).containsExactly(opened, second);

    click("Gallery");
    click("Use Multilevel");
    assertThat(onFx(() -> workbench.recipe().get())).isEqualTo(second.run().recipe());
    Path report = folder.resolve("gallery.html");
    willPick(report);
    click("Save report");
    waitForFile(report);
    assertThat(report).content(StandardCharsets.UTF_8).contains("Multilevel");
  }

  @Test
  void anotherGoalReordersAndPicturesFollowTheTheme() {
    openExample("tree");
    raceUntilRanked("Stress", "Multilevel");
    Evidence evidence = ranking().evidence();
    ImageView picture = (ImageView) this.<Button>named("Open Stress").getGraphic();
    Image before = imageOn(picture, Palette.DARK_BACKGROUND);
    click("Distances");
    assertThat(ranking().goal().id()).isEqualTo("distances");
    assertThat(ranking().evidence()).isSameAs(evidence);
    assertThat(names().indexOf("Stress")).isLessThan(names().indexOf("Multilevel"));
    click("Table");
    waitForText("view-crossings");
    click("Trade-offs");
    waitForText(TradeOffPlot.KEY);
    menu("View", "Theme", "Light");
    assertThat(imageOn(picture, Palette.LIGHT_BACKGROUND)).isNotSameAs(before);
  }

  @Test
  void ownSettingsAndLayoutFilesCompete() throws IOException {
    openExample("triangle");
    Graph graph = onFx(() -> workbench.graph().get().graph());
    Path file =
        Files.writeString(
            folder.resolve("mine.csv"),
            "id,x,y,z\n%s,0,0,0\n%s,1,0,0\n%s,0,1,1\n"
                .formatted(graph.id(0), graph.id(1), graph.id(2)));
    willPick(file);
    menu("Compare", "Add a layout from a file…");
    waitForText("Added mine.csv");
    doOnFx(() -> workbench.recipe().edit(recipe -> recipe.withValue("repulsion", 2)));
    raceUntilRanked("Your Natural", "Natural", "mine.csv");
    click("Open mine.csv");
    assertThat(onFx(() -> workbench.runs().entries().size())).isEqualTo(1);
  }

  @Test
  void itIsSavedAndOutlivesItsPlugins() throws IOException {
    savePlugin("Ring", RING.replace("RADIUS", "1"));
    savePlugin(
        "Broken",
        "@Plugin(id = \"broken\", name = \"Broken\") public class Broken implements Algorithm { public void advance(Step step) { throw new IllegalStateException(\"no luck\"); } }");
    raceUntilRanked("Ring", "Broken");
    waitForText("no luck");
    assertThat(entrant("Broken").skipped().orElseThrow().trace()).contains("Broken.java");
    savePlugin("Ring", RING.replace("RADIUS", "2"));
    assertThat(afterRun(() -> click("Open Ring")).warning().orElseThrow())
        .contains("the code of ring has changed");

    savePlugin(
        "Width",
        "@Plugin(id = \"width\", name = \"Width\") public class Width implements Metric { public double measure(Graph graph, Layout layout) { return 1; } }");
    click("Gallery");
    choose("Goal metric", "Width");
    waitForText("This race did not measure Width, so the order is by Overall.");
    List<String> order = names();
    Layout ring = pictured("Ring");
    Path file = folder.resolve("study.orrery-workspace");
    saveWorkspace(file);
    for (String name : List.of("Ring", "Broken", "Width")) {
      Files.delete(OrreryHome.plugins().resolve(name + ".java"));
    }
    restartWith(file);
    click("Gallery");
    assertThat(names()).isEqualTo(order);
    assertThat(onFx(() -> stage.getTitle())).doesNotContain("•");
    click("Open Ring");
    waitForText("Only the last iteration of Ring is shown");
    assertThat(onFx(() -> workbench.runs().current().get().run().layout()).isIdenticalTo(ring))
        .isTrue();
  }

  @Test
  void anotherGraphEndsTheWorkAndHidesTheGallery() {
    openExample("tree");
    raceUntilRanked("Stress");
    click("Tune Stress");
    waitForText("Tuning Stress for Overall");
    openExample("cube");
    assertThat(onFx(() -> gallery().available().get() || gallery().shown().get())).isFalse();
    waitUntil("the search to end", GalleryWorkflowTest::noSearchRuns);
    openExample("tree");
    click("Gallery");
    assertThat(names()).contains("Stress");
    doOnFx(
        () -> {
          gallery().findBest();
          stage.hide();
        });
    waitUntil("the race to end", GalleryWorkflowTest::noSearchRuns);
  }

  @Test
  void itIsCopiedForCrashRecovery() {
    raceUntilRanked("Stress");
    waitUntil(
        "the copy",
        () -> {
          try (Stream<Path> files = Files.walk(OrreryHome.folder())) {
            for (Path file :
                files.filter(it -> it.getFileName().toString().startsWith("text-")).toList()) {
              if (Files.readString(file).contains("\"name\":\"Stress\"")) {
                return true;
              }
            }
            return false;
          } catch (IOException | UncheckedIOException replacedMeanwhile) {
            return false;
          }
        });
    menu("File", "Quit");
    waitForText("Not saved yet: the gallery.");
    click("Cancel");
  }

  @Test
  void aRunUnderWayIsPausedAndItsResumingIsNoted() {
    openExample("tall-cylinder");
    doOnFx(
        () -> {
          workbench.launcher().runOrPause();
          gallery().findBest();
          assertThat(workbench.control().state().get()).isEqualTo(RunControl.State.PAUSED);
          assertThat(gallery().task().note().get()).contains("paused");
          workbench.launcher().runOrPause();
          assertThat(gallery().task().note().get()).contains("sharing the processor");
          gallery().task().stop();
        });
    waitUntil("the race to stop", () -> !gallery().task().running().get());
    assertThat(onFx(() -> gallery().wasDisturbed())).isTrue();
  }

  @Test
  void tuningMovesTheSettingsToItsResult() {
    openExample("cube");
    doOnFx(
        () -> {
          workbench.recipe().edit(recipe -> recipe.withIterationLimit(2000));
          gallery().objective().budget().set(10.0);
        });
    menu("Run", "Tune");
    waitUntil("the result", () -> gallery().tuning().result().get().isPresent());
    Tuning tuning = onFx(() -> gallery().tuning().result().get().orElseThrow());
    waitForText(TuningText.headline(tuning));
    assertThat(onFx(() -> workbench.recipe().get())).isEqualTo(tuning.after().recipe());
  }

  /** The budget is never reached, so that a busy machine gives the same entrants. */
  private void raceUntilRanked(String... names) {
    doOnFx(() -> gallery().objective().budget().set(600.0));
    click("Find the best");
    waitUntil(
        "the first runs",
        () ->
            gallery()
                .ranking()
                .get()
                .filter(
                    it ->
                        it.evidence().entrants().stream()
                            .filter(
                                runs -> runs.typical().isPresent() || runs.skipped().isPresent())
                            .map(EntrantRuns::name)
                            .toList()
                            .containsAll(List.of(names)))
                .isPresent());
    doOnFx(() -> gallery().task().stop());
    named("Race again");
  }

  private static Image imageOn(ImageView picture, int background) {
    waitUntil(
        "the picture",
        () ->
            picture.getImage() != null
                && picture.getImage().getPixelReader().getArgb(0, 0) == background);
    return onFx(picture::getImage);
  }

  private static boolean noSearchRuns() {
    return Thread.getAllStackTraces().keySet().stream()
        .noneMatch(thread -> thread.getName().equals("orrery-search"));
  }

  private GalleryModel gallery() {
    return workbench.gallery();
  }

  private Ranking ranking() {
    return onFx(() -> gallery().ranking().get().orElseThrow());
  }

  private List<String> names() {
    return ranking().places().stream().map(Ranking.Place::name).toList();
  }

  private EntrantRuns entrant(String name) {
    return ranking().evidence().entrants().stream()
        .filter(runs -> runs.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Layout pictured(String name) {
    return entrant(name).typical().orElseThrow().layouts().get(0);
  }
}
