package orrery.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The chart's axis. */
class ChartScaleTest {
  @Test
  void aLogarithmicAxisMarksPowersOfTenAndSkipsZero() {
    ChartScale scale =
        ChartScale.around(DoubleStream.of(0, 0.001, Double.NaN, 1), true).orElseThrow();
    assertThat(scale.ticks()).containsExactly(new double[] {0.001, 0.01, 0.1, 1}, within(1e-12));
    assertThat(scale.heightOf(Math.sqrt(0.001))).isCloseTo(0.5, within(1e-12));
    assertThat(scale.heightOf(0)).isNaN();
  }

  @Test
  void aLinearAxisMarksRoundValues() {
    assertThat(ChartScale.around(DoubleStream.of(-3, 12), false).orElseThrow().ticks())
        .containsExactly(0, 5, 10);
  }

  @Test
  void aConstantLiesInTheMiddle() {
    assertThat(ChartScale.around(DoubleStream.of(7, 7), false).orElseThrow().heightOf(7))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void thereIsNoScaleWithoutValues() {
    assertThat(ChartScale.around(DoubleStream.of(0, -1), true)).isEmpty();
  }
}
