package orrery.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.graph.Point;
import orrery.io.picture.Sheet;
import orrery.render.annotation.Mark;
import orrery.render.camera.Camera;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.Scenes;
import orrery.render.style.Legend;
import orrery.render.style.Palette;

class ExportSheetsTest {
  private static final Legend COMMON = legend("for all");

  @ParameterizedTest
  @CsvSource({"2, 2, 1", "3, 3, 1", "4, 2, 2", "5, 3, 2", "6, 3, 2"})
  void panelsStandAsInTheWindowClearOfEachOtherAndOfTheLegend(int count, int columns, int rows) {
    Sheet sheet = sheet(panels(count), 900, 600);
    List<Rectangle> places = new ArrayList<>();
    sheet
        .panels()
        .forEach(
            it ->
                places.add(
                    new Rectangle(
                        it.left(), it.top(), it.picture().width(), it.picture().height())));
    assertThat(places.stream().map(it -> it.x).distinct()).hasSize(columns);
    assertThat(places.stream().map(it -> it.y).distinct()).hasSize(rows);
    for (Mark mark : sheet.marks()) {
      if (mark instanceof Mark.Panel it) {
        places.add(new Rectangle((int) it.x(), (int) it.y(), (int) it.width(), (int) it.height()));
      }
    }
    assertThat(places).hasSize(count + 1).allMatch(new Rectangle(900, 600)::contains);
    assertThat(places).allMatch(one -> places.stream().filter(one::intersects).count() == 1);
  }

  @Test
  void aCommonLegendIsDrawnOnceAndAnyOtherInItsPanel() {
    Sheet sheet = sheet(panels(2), 900, 600);
    assertThat(texts(sheet)).containsExactly("Run 0", "Run 1", "for all");
    assertThat(sheet.panels().get(1).picture().scene().legends()).containsExactly(legend("own 1"));

    Sheet bare = sheet(panels(2).withSettings(PictureSettings.DEFAULT.withLegend(false)), 900, 600);
    assertThat(texts(bare)).containsExactly("Run 0", "Run 1");
    assertThat(bare.panels().get(1).picture().scene().legends()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1200, 600", "600, 1200", "2000, 300", "500, 500"})
  void aZoomedViewIsEnlargedWholeWithItsPerspective(int width, int height) {
    Layer layer = Scenes.randomPath(300, 2);
    Camera camera = Camera.HOME.aimedAt(new Point(0.2, 0.1, 0), 0.5);
    Export export =
        Export.of(GraphScene.of(List.of(layer)))
            .withFraming(Framing.of(List.of(new ShownView(camera, 600, 300, false))));
    ScreenProjection window = new ScreenProjection(camera, 600, 300);
    ScreenProjection file = sheet(export, width, height).panels().get(0).picture().projection();
    double factor = Math.min(width / 600.0, height / 300.0);
    List<Point> seen =
        IntStream.range(0, 300).mapToObj(layer.layout()::get).filter(window::shows).toList();
    assertThat(seen).hasSizeBetween(20, 280).allMatch(file::shows);
    for (Point point : seen) {
      assertThat(file.project(point).x() - width / 2.0)
          .isCloseTo(factor * (window.project(point).x() - 300), within(1e-6));
    }
  }

  @Test
  void captionsThatDifferOnlyWhereTheyAreCutAreLettered() {
    List<GraphScene> scenes =
        Stream.of("1", "2")
            .map(
                seed ->
                    GraphScene.of(
                        List.of(
                            Scenes.randomPath(9, 1)
                                .withName(
                                    "a-long-experiment-with-seed-"
                                        + seed
                                        + "-and-all-its-settings.orrery"))))
            .toList();
    List<String> captions =
        texts(sheet(Export.of(GraphScene.EMPTY).withPanels(Panels.of(scenes, 0)), 400, 200));
    assertThat(captions.get(0)).startsWith("A: a-long").contains("…");
    assertThat(captions.get(1)).startsWith("B: a-long");
  }

  @Test
  void aFarNodeThatAFittedViewShowsIsNotCutOff() {
    Layer layer = Scenes.randomPath(300, 2);
    layer.layout().set(7, 5, 0, 0);
    GraphScene scene = GraphScene.of(List.of(layer));
    Export export =
        Export.of(scene).withFraming(Framing.of(usual -> Scenes.FRONT, Framing.Fit.BULK));
    assertThat(sheet(export, 500, 500).panels().get(0).picture().farNodes()).isPresent();

    Export shown =
        export.withFraming(Framing.of(List.of(new ShownView(Scenes.FRONT, 900, 300, true))));
    assertThat(sheet(shown, 500, 500).panels().get(0).picture().farNodes()).isEmpty();
  }

  @Test
  void edgesThatWouldVanishOnTheChosenBackgroundAreDarkened() {
    Layer path = Scenes.randomPath(5, 1);
    GraphScene scene =
        GraphScene.of(List.of(path.withStyle(path.style().withEdgeColour(Palette.WHITE))));
    assertThat(Backdrop.DARK.behind(scene).layers().get(0).style().edgeColour())
        .isEqualTo(Palette.WHITE);
    assertThat(Palette.green(Backdrop.WHITE.behind(scene).layers().get(0).style().edgeColour()))
        .isLessThan(215);
  }

  private static Export panels(int count) {
    List<GraphScene> scenes =
        IntStream.range(0, count)
            .mapToObj(
                at ->
                    GraphScene.of(List.of(Scenes.randomPath(9, at).withName("Run " + at)))
                        .withLegends(List.of(COMMON, legend("own " + at))))
            .toList();
    return Export.of(GraphScene.EMPTY).withPanels(Panels.of(scenes, 0));
  }

  private static Legend legend(String text) {
    return new Legend("", Legend.Kind.CATEGORIES, List.of(new Legend.Entry(text, Scenes.RED)));
  }

  private static Sheet sheet(Export export, int width, int height) {
    return ExportSheets.of(
            export.withSettings(export.settings().withSize(width, height)), PictureSettings.PICTURE)
        .still();
  }

  private static List<String> texts(Sheet sheet) {
    return sheet.marks().stream()
        .flatMap(mark -> mark instanceof Mark.Text it ? Stream.of(it.text()) : Stream.empty())
        .toList();
  }
}
