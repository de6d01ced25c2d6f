package orrery.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import orrery.graph.Box;
import orrery.graph.Point;
import orrery.io.graph.orthogonal.CoordinateLog;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;
import orrery.render.scene.Scenes;

class SegmentPiecesTest {
  private static final ScreenProjection FRONT = new ScreenProjection(Scenes.FRONT, 200, 200);

  @Test
  void aFaceHidesThePartBehindIt() {
    SegmentPieces pieces =
        new SegmentPieces(GraphScene.of(List.of(Scenes.wall(Scenes.BLUE, 0))).primitives(), FRONT);
    List<SegmentPieces.Piece> behind = pieces.of(new Point(-2, 1, 0.3), new Point(2, 1, 0.3), 0.01);

    assertThat(behind).hasSize(2);
    assertThat(behind.get(0).to().x()).isCloseTo(-1, within(0.01));
    assertThat(behind.get(1).from().x()).isCloseTo(1, within(0.01));
    for (double y : new double[] {0, -1}) {
      Point from = new Point(-2, y, 0.3);
      Point to = new Point(2, y, 0.3);
      assertThat(pieces.of(from, to, 0.01)).containsExactly(new SegmentPieces.Piece(from, to));
    }
  }

  @Test
  void aRouteEndsAtTheSurfacesOfItsBoxes() {
    CoordinateLog log =
        CoordinateLog.read(
            new StringReader("a P(0,0,0)\nb P(128,0,0)\na->b P(0,0,0)->P(128,0,0)"), "route");
    Primitives shapes = GraphScene.of(log.graph(), log.layout()).primitives();
    Box first = shapes.boxes().get(0).box();
    Box second = shapes.boxes().get(1).box();
    List<SegmentPieces.Piece> pieces =
        new SegmentPieces(shapes, FRONT).of(first.centre(), second.centre(), 0.01);

    assertThat(pieces).hasSizeGreaterThan(1);
    assertThat(pieces.get(0).from().x()).isCloseTo(first.max().x(), within(0.01));
    assertThat(pieces.get(pieces.size() - 1).to().x()).isCloseTo(second.min().x(), within(0.01));
  }
}
