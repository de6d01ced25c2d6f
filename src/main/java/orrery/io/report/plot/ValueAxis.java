package orrery.io.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import orrery.io.Rounded;

/**
 * Maps values from {@code low} to {@code high} to pixels from {@code from} to {@code to}, with
 * round ticks.
 */
record ValueAxis(
    boolean isLog, double low, double high, List<Double> ticks, double from, double to) {
  private static final double LOG_FROM_RATIO = 100;

  /** Values beyond this, or its inverse, lie on the axis' end, so that no step overflows. */
  private static final double EXTREME = 1e100;

  /** Covers the finite values; logarithmic if they span over two decades. */
  static ValueAxis covering(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return of(range, range.getMin() > 0 && range.getMax() > LOG_FROM_RATIO * range.getMin());
  }

  /** Covers the values that this kind of axis {@linkplain #canShow can show}. */
  static ValueAxis covering(DoubleStream values, boolean log) {
    return of(values.filter(value -> canShow(value, log)).summaryStatistics(), log);
  }

  /** From 0 to exactly this count, with whole-numbered ticks. */
  static ValueAxis upTo(int count) {
    double end = Math.max(1, count);
    List<Double> ticks = multiples(0, end, Math.max(1, roundStep(end / 8)));
    return new ValueAxis(false, 0, end, ticks.stream().filter(it -> it <= end).toList(), 0, 1);
  }

  static boolean canShow(double value, boolean log) {
    return Double.isFinite(value) && (value > 0 || !log);
  }

  static String label(double tick) {
    return Rounded.text(tick, 7);
  }

  ValueAxis between(double fromPixel, double toPixel) {
    return new ValueAxis(isLog, low, high, ticks, fromPixel, toPixel);
  }

  double widestLabel() {
    return PlotText.widest(ticks.stream().map(ValueAxis::label).toList());
  }

  /** The axis' title, which tells of a logarithmic scale. */
  String titled(String name) {
    return name + (isLog ? ", log scale" : "");
  }

  /** Values outside the axis are clamped to it. */
  double pixel(double value) {
    double within = Math.max(low, Math.min(high, value));
    double share =
        isLog ? Math.log(within / low) / Math.log(high / low) : (within - low) / (high - low);
    return from + share * (to - from);
  }

  private static ValueAxis of(DoubleSummaryStatistics range, boolean log) {
    double least = log ? 1 / EXTREME : -EXTREME;
    double min = range.getCount() == 0 ? 0.1 : Math.min(EXTREME, Math.max(least, range.getMin()));
    double max = range.getCount() == 0 ? 1 : Math.min(EXTREME, Math.max(least, range.getMax()));
    List<Double> ticks = log ? logTicks(min, max) : linearTicks(min, max);
    return new ValueAxis(log, ticks.get(0), ticks.get(ticks.size() - 1), ticks, 0, 1);
  }

  private static List<Double> linearTicks(double min, double max) {
    if (max - min <= Math.max(1 / EXTREME, 1e-5 * Math.abs(max))) {
      double margin = Math.abs(max) < 1 / EXTREME ? 1 : Math.abs(max) / 10;
      return multiples(min - margin, max + margin, roundStep(margin / 2));
    }
    return multiples(min, max, roundStep((max - min) / 6));
  }

  /**
   * Powers of ten; within two decades also their doubles and halves, and within one, even steps.
   */
  private static List<Double> logTicks(double min, double max) {
    if (max < 3 * min) {
      return linearTicks(min, max);
    }
    double decades = Math.ceil(Math.log10(max / min) / 7);
    List<Double> powers =
        multiples(Math.log10(min), Math.log10(max), decades).stream()
            .map(it -> Math.pow(10, it))
            .toList();
    if (max > LOG_FROM_RATIO * min) {
      return powers;
    }
    List<Double> fine = powers.stream().flatMap(it -> Stream.of(it, 2 * it, 5 * it)).toList();
    int first = Math.max(0, (int) fine.stream().filter(it -> it <= min).count() - 1);
    return fine.subList(first, (int) fine.stream().filter(it -> it < max).count() + 1);
  }

  private static List<Double> multiples(double min, double max, double step) {
    return LongStream.rangeClosed((long) Math.floor(min / step), (long) Math.ceil(max / step))
        .mapToObj(at -> at * step)
        .toList();
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return DoubleStream.of(1, 2, 5).filter(it -> it * power >= rough).findFirst().orElse(10)
        * power;
  }
}
