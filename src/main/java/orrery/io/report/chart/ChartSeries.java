package orrery.io.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import orrery.network.analysis.RouteTotals;
import orrery.plugin.Quantity;
import orrery.run.Run;

/**
 * One run's values at some of its iterations; NaN where it has none.
 *
 * @param name tells the series of a variable with several apart; empty if it has only one
 */
public record ChartSeries(String name, int[] iterations, double[] values) {
  private static final int MAX_DRAWN_POINTS = 1500;

  /** At about how many iterations at most the layouts of a graph this large are measured. */
  public static int maxSamples(int nodes) {
    return nodes > 1000 ? 32 : 512;
  }

  /**
   * A run's series up to an iteration. A recorded quantity is taken at every iteration, and
   * anything that needs the layouts at up to about so many.
   *
   * @param metric measures an iteration, if the variable is a metric
   */
  public static List<ChartSeries> of(
      ChartVariable variable, Run run, int last, int samples, IntToDoubleFunction metric) {
    Quantity quantity = variable.quantity();
    if (quantity != null) {
      return List.of(
          measured(
              IntStream.rangeClosed(0, last).toArray(), at -> run.iteration(at).get(quantity)));
    }
    int[] iterations = sampleIterations(last, samples);
    return variable.equals(ChartVariable.ROUTES)
        ? routes(run, iterations)
        : List.of(measured(iterations, metric));
  }

  public int last() {
    return iterations[iterations.length - 1];
  }

  /** The distance between its iterations, but for the last, which may be nearer. */
  public int stride() {
    return iterations.length < 2 ? 1 : iterations[1] - iterations[0];
  }

  /**
   * For drawing. Min-max downsampling keeps each bucket's lowest and highest value, so that no
   * spike is lost.
   */
  public ChartSeries thinned() {
    int end = values.length - 1;
    int bucketSize = 1 + 2 * end / MAX_DRAWN_POINTS;
    IntStream.Builder kept = IntStream.builder();
    for (int from = 0; from <= end; from += bucketSize) {
      int low = from;
      int high = from;
      for (int at = from; at <= Math.min(end, from + bucketSize - 1); at++) {
        low = values[at] < values[low] || Double.isNaN(values[low]) ? at : low;
        high = values[at] > values[high] || Double.isNaN(values[high]) ? at : high;
      }
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
    int[] places = kept.add(end).build().distinct().toArray();
    return new ChartSeries(
        name,
        Arrays.stream(places).map(at -> iterations[at]).toArray(),
        Arrays.stream(places).mapToDouble(at -> values[at]).toArray());
  }

  /** The stride is a power of two, so that a finer or longer line reuses cached values. */
  private static int[] sampleIterations(int last, int points) {
    int stride = Math.max(1, Integer.highestOneBit(last / points) * 2);
    return IntStream.concat(
            IntStream.iterate(0, at -> at < last, at -> at + stride), IntStream.of(last))
        .toArray();
  }

  private static ChartSeries measured(int[] iterations, IntToDoubleFunction value) {
    return new ChartSeries("", iterations, Arrays.stream(iterations).mapToDouble(value).toArray());
  }

  private static List<ChartSeries> routes(Run run, int[] iterations) {
    double[][] values = new double[3][iterations.length];
    for (int at = 0; at < iterations.length; at++) {
      Optional<RouteTotals> totals =
          run.layout(iterations[at]).routing().map(routing -> RouteTotals.of(run.graph(), routing));
      values[0][at] = totals.map(sums -> (double) sums.edges()).orElse(Double.NaN);
      values[1][at] = totals.map(sums -> (double) sums.bends()).orElse(Double.NaN);
      values[2][at] = totals.map(RouteTotals::length).orElse(Double.NaN);
    }
    return List.of(
        new ChartSeries("routed edges", iterations, values[0]),
        new ChartSeries("bends", iterations, values[1]),
        new ChartSeries("length", iterations, values[2]));
  }
}
