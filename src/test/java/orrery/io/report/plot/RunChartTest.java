package orrery.io.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import orrery.io.report.chart.ChartSeries;
import orrery.io.report.chart.ChartVariable;
import orrery.io.report.chart.TrialMark;
import orrery.io.report.table.TableFormat;
import orrery.render.style.Palette;

class RunChartTest {
  private static final int WHITE = Palette.LIGHT_BACKGROUND;
  private static final int BLUE = 0xFF0000FF;

  private static RunChart.Curve curve(String name, int colour, int stride, double... values) {
    int[] iterations = IntStream.range(0, values.length).map(at -> at * stride).toArray();
    return new RunChart.Curve(
        name, colour, List.of(new ChartSeries("", iterations, values)), stride > 1, List.of());
  }

  private static RunChart chart(boolean log, RunChart.Curve... curves) {
    return new RunChart(ChartVariable.MOVES, "", List.of(curves), log, false);
  }

  private static <T> List<T> parts(Figure figure, Class<T> kind) {
    return figure.parts().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<String> texts(Figure figure) {
    return parts(figure, Figure.Caption.class).stream().map(Figure.Caption::text).toList();
  }

  @Test
  void aLogScaleSpacesDecadesEvenlyAndLeavesGaps() {
    Figure figure =
        chart(
                true,
                curve(
                    "a", BLUE, 1, 1000, 100, 10, Double.NaN, 5, 0, 1, 1, Double.POSITIVE_INFINITY))
            .standalone(600, 400, WHITE);

    // Two pieces of line and the legend's swatch; the lone 5 is a dot.
    List<Figure.Polyline> lines = parts(figure, Figure.Polyline.class);
    assertThat(lines).extracting(line -> line.points().size() / 2).containsExactly(3, 2, 2);
    assertThat(parts(figure, Figure.Dot.class)).hasSize(1);
    List<Double> first = lines.get(0).points();
    assertThat(first.get(3)).isCloseTo((first.get(1) + first.get(5)) / 2, within(1e-9));
    assertThat(texts(figure))
        .contains(
            "Iteration",
            "a",
            "1",
            "10",
            "100",
            "1000",
            "The log scale leaves out values of 0 or less.");
    assertThat(parts(figure, Figure.UprightCaption.class))
        .extracting(Figure.UprightCaption::text)
        .containsExactly("Largest move, log scale");
    assertThat(figure.height()).isEqualTo(400);
  }

  @Test
  void theNumbersAreThoseOfTheMeasuredIterations() {
    RunChart chart =
        chart(false, curve("=a", BLUE, 8, 1.0 / 3, Double.NaN), curve("b", BLUE, 1, 2));
    assertThat(TableFormat.CSV.text(chart.numbers()))
        .isEqualTo(
"""
Run,Iteration,Largest move,Estimated
'=a,0,0.3333333333333333,Largest move
'=a,8,,
b,0,2,
""");
    assertThat(texts(chart.standalone(600, 400, WHITE)))
        .contains("=a (estimated, measured every 8 iterations)");
  }

  @Test
  void aLongRunIsThinnedForDrawingOnlyAndKeepsItsSpike() {
    double[] values = new double[100_001];
    values[54_321] = 1;
    RunChart chart = chart(false, curve("a", BLUE, 1, values));
    assertThat(chart.numbers().rows()).hasSize(100_001);
    List<Double> points =
        parts(chart.standalone(600, 400, WHITE), Figure.Polyline.class).get(0).points();
    assertThat(points).hasSizeLessThan(4000);
    assertThat(
            IntStream.range(0, points.size() / 2).mapToObj(at -> points.get(2 * at + 1)).distinct())
        .hasSize(2);
  }

  @Test
  void aWhiteRunShowsOnWhite() {
    assertThat(
            parts(
                chart(false, curve("a", WHITE, 1, 1, 2)).standalone(600, 400, WHITE),
                Figure.Polyline.class))
        .hasSize(2)
        .allMatch(line -> Palette.red(line.colour()) < 215);
  }

  @Test
  void manyLongNamesAreWholeAndNoTextIsCutOrCovered() {
    String name =
        "W".repeat(70) + " 中文, with a long-range-repulsion=0.125 and more words ".repeat(2);
    List<RunChart.Curve> curves = new ArrayList<>();
    for (int run = 0; run < 30; run++) {
      curves.add(curve(run % 2 == 0 ? run + name : "run " + run, BLUE, 1, 1e-7, 1234567));
    }
    List<TrialMark> marks =
        IntStream.range(0, 9).mapToObj(at -> new TrialMark("Terminator " + at, 1)).toList();
    curves.add(new RunChart.Curve("marked", BLUE, curves.get(0).series(), false, marks));
    for (double width : new double[] {270, 616}) {
      Figure figure =
          new RunChart(ChartVariable.MOVES, "", curves, false, false).standalone(width, 300, WHITE);

      assertThat(String.join("", texts(figure)).replace(" ", ""))
          .contains((28 + name).replace(" ", ""), "run29", "Terminator8at1");
      List<Rectangle2D> boxes =
          parts(figure, Figure.Caption.class).stream().map(RunChartTest::box).toList();
      assertThat(boxes)
          .allMatch(new Rectangle2D.Double(-1, -1, width + 2, figure.height() + 2)::contains)
          .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
    }
  }

  private static Rectangle2D box(Figure.Caption text) {
    double width = PlotText.width(text.text());
    double before =
        switch (text.anchor()) {
          case START -> 0;
          case MIDDLE -> 0.5;
          case END -> 1;
        };
    return new Rectangle2D.Double(
        text.x() - before * width, text.y() - Figure.FONT_SIZE / 2, width, Figure.FONT_SIZE);
  }
}
