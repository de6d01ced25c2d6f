package orrery.io.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ValueAxisTest {
  private static ValueAxis axis(double... values) {
    return ValueAxis.covering(DoubleStream.of(values)).between(100, 200);
  }

  @Test
  void ticksAreRound() {
    assertThat(axis(0.11, 0.58).ticks().stream().map(ValueAxis::label))
        .containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
    assertThat(axis(2, 900).ticks()).containsExactly(1.0, 10.0, 100.0, 1000.0);
    assertThat(axis(2, 9000).pixel(100)).isCloseTo(150, within(1e-9));
  }

  @Test
  void anyValuesGetAFewDistinctTicksAroundThem() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double first = random.nextInt(-3, 9) * Math.pow(10, random.nextInt(-17, 12));
      double second = first + random.nextInt(3) * Math.pow(10, random.nextInt(-17, 12));
      ValueAxis axis = axis(first, second, Double.NaN);
      assertThat(axis.ticks().stream().map(ValueAxis::label))
          .hasSizeBetween(2, 10)
          .doesNotHaveDuplicates();
      assertThat(axis.pixel(first)).isBetween(100.0, axis.pixel(second));
    }
    assertThat(axis().ticks()).isNotEmpty();
  }

  @Test
  void aChosenLogScaleHasFinerTicksOnANarrowRange() {
    assertThat(ValueAxis.covering(DoubleStream.of(0, -1, 3, 40), true).ticks())
        .containsExactly(2.0, 5.0, 10.0, 20.0, 50.0);
    assertThat(ValueAxis.covering(DoubleStream.of(10, 16), true).ticks())
        .containsExactly(10.0, 11.0, 12.0, 13.0, 14.0, 15.0, 16.0);
  }

  @Test
  void extremeValuesLieOnTheAxis() {
    for (boolean log : List.of(false, true)) {
      for (double[] values :
          new double[][] {
            {-1e308, 1e308}, {Double.MIN_VALUE, 1e308}, {0, Double.MIN_VALUE}, {1e308}
          }) {
        ValueAxis axis = ValueAxis.covering(DoubleStream.of(values), log);
        assertThat(DoubleStream.of(values).map(axis::pixel)).allMatch(it -> it >= 0 && it <= 1);
      }
    }
  }

  @Test
  void iterationsEndAtTheLastAndHaveWholeTicks() {
    assertThat(ValueAxis.upTo(3).ticks()).containsExactly(0.0, 1.0, 2.0, 3.0);
    assertThat(ValueAxis.upTo(312).pixel(156)).isEqualTo(0.5);
  }
}
