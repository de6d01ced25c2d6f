package orrery.io.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import orrery.experiment.error.LayoutErrors;
import orrery.experiment.error.StressErrors;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.plugin.EdgeAttribute;

class ShepardPlotTest {
  private static final int BLUE = 0xFF0000FF;

  /** A path along x, whose second half runs back over the first if it is folded. */
  private static ShepardPlot.Series path(int nodes, boolean folded) {
    GraphBuilder builder = Graph.builder();
    builder.node("n0");
    IntStream.range(1, nodes).forEach(node -> builder.edge("n" + (node - 1), "n" + node));
    Layout layout = new Layout(nodes);
    Arrays.setAll(layout.x(), node -> folded ? Math.abs(node - nodes / 2) : node);
    return ShepardPlot.Series.of("path", BLUE, StressErrors.of(builder.build()).measure(layout));
  }

  private static <T> List<T> parts(Class<T> kind, ShepardPlot.Series... series) {
    return new ShepardPlot(List.of(series), EdgeAttribute.NONE)
        .figure(600, 500).parts().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Test
  void columnsHoldEveryPairAndTheirQuantilesAreThoseOfThePath() {
    DistanceColumns columns = new DistanceColumns(path(31, false).pairs(), 10);

    // The first column has the 30, 29 and 28 pairs at distances 1, 2 and 3.
    assertThat(columns.drawnDistances(0)).hasSize(87);
    assertThat(columns.meanGraphDistance(0)).isCloseTo(172.0 / 87, within(1e-12));
    assertThat(columns.quantile(0, 0.5)).isCloseTo(2, within(1e-12));
    assertThat(Arrays.stream(columns.filled()).map(it -> columns.drawnDistances(it).length).sum())
        .isEqualTo(31 * 30 / 2);
  }

  @Test
  void fewPairsAreDotsAndManyADensityOrBands() {
    assertThat(parts(Figure.Dot.class, path(10, false))).hasSize(45 + 1);
    assertThat(parts(Figure.Dot.class, path(5000, false))).hasSize(1);
    assertThat(parts(Figure.Polygon.class, path(99, false), path(99, true))).hasSize(2);
  }

  @Test
  void aFoldShowsAsPairsFarUnderTheDiagonal() {
    Predicate<Figure.Rect> farButClose = cell -> cell.x() > 350 && cell.y() > 360;

    assertThat(parts(Figure.Rect.class, path(400, false))).isNotEmpty().noneMatch(farButClose);
    assertThat(parts(Figure.Rect.class, path(400, true))).anyMatch(farButClose);
  }

  @Test
  void withNothingToPlotItSaysWhy() {
    Graph pair = Graph.builder().edge("a", "b").build();
    LayoutErrors exploded =
        StressErrors.of(pair).measure(Layout.of(Point.ORIGIN, new Point(Double.NaN, 0, 0)));

    assertThat(parts(Figure.Caption.class, path(1, false)))
        .extracting(Figure.Caption::text)
        .containsExactly("No two nodes are connected.");
    assertThat(parts(Figure.Caption.class, ShepardPlot.Series.of("", BLUE, exploded)))
        .extracting(Figure.Caption::text)
        .containsExactly("Some positions are not finite.");
  }
}
