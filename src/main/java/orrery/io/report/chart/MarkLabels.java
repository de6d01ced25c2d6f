package orrery.io.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Places the labels of the chart's marks in one row, in their order and each near its mark. */
public final class MarkLabels {
  static final double GAP = 10;

  /** A label for the marks at these x, which starts at {@code left}. */
  public record Placed(String text, List<Double> marks, double left, double width) {
    /** The x under the label from which a line leads to a mark. */
    public double footOf(double mark) {
      return Math.max(left + width / 4, Math.min(left + 3 * width / 4, mark));
    }
  }

  /** Neighbouring marks that share a label. */
  private record Group(String name, List<Double> marks) {
    String text() {
      return marks.size() == 1 ? name : name + " +" + (marks.size() - 1);
    }

    double last() {
      return marks.get(marks.size() - 1);
    }
  }

  private MarkLabels() {}

  /**
   * If the row is too short for all, the closest marks share a label, such as "Largest move +2".
   *
   * @param xs the marks' places, in ascending order
   */
  public static List<Placed> place(
      List<String> names, List<Double> xs, ToDoubleFunction<String> widthOf, double room) {
    List<Group> groups = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      groups.add(new Group(names.get(at), List.of(xs.get(at))));
    }
    while (groups.size() > 1
        && groups.stream().mapToDouble(it -> widthOf.applyAsDouble(it.text()) + GAP).sum() > room) {
      mergeClosest(groups);
    }
    double[] widths = groups.stream().mapToDouble(it -> widthOf.applyAsDouble(it.text())).toArray();
    double[] wanted = new double[widths.length];
    Arrays.setAll(
        wanted, at -> (groups.get(at).marks.get(0) + groups.get(at).last() - widths[at]) / 2);
    double[] lefts = spread(wanted, widths, room);
    return IntStream.range(0, lefts.length)
        .mapToObj(
            at -> new Placed(groups.get(at).text(), groups.get(at).marks, lefts[at], widths[at]))
        .toList();
  }

  private static void mergeClosest(List<Group> groups) {
    int second =
        IntStream.range(1, groups.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    at -> groups.get(at).last() - groups.get(at - 1).marks.get(0)))
            .orElseThrow();
    Group first = groups.get(second - 1);
    List<Double> both = new ArrayList<>(first.marks);
    both.addAll(groups.remove(second).marks);
    groups.set(second - 1, new Group(first.name, both));
  }

  /**
   * The places nearest to those wanted at which no two overlap. Less the widths before it, each
   * must be at least the last, which is isotonic regression; its max-min formula does for so few.
   */
  private static double[] spread(double[] wanted, double[] widths, double room) {
    int count = wanted.length;
    double[] before = new double[count + 1];
    double[] sums = new double[count + 1];
    for (int at = 0; at < count; at++) {
      before[at + 1] = before[at] + widths[at] + GAP;
      sums[at + 1] = sums[at] + wanted[at] - before[at];
    }
    double[] lefts = new double[count];
    for (int at = 0; at < count; at++) {
      double shift = GAP / 2;
      for (int from = 0; from <= at; from++) {
        double least = room - before[count] + GAP / 2;
        for (int to = at + 1; to <= count; to++) {
          least = Math.min(least, (sums[to] - sums[from]) / (to - from));
        }
        shift = Math.max(shift, least);
      }
      lefts[at] = before[at] + shift;
    }
    return lefts;
  }
}
