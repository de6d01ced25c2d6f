package orrery.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orrery.experiment.metric.Scores;
import orrery.experiment.verdict.LayoutMarks;
import orrery.io.Rounded;
import orrery.io.report.table.ReportTable;

/** The comparison of single layouts in plain words, for the overlay and for {@code score}. */
public final class MarkText {
  private MarkText() {}

  /** Where each layout is best, so that one's gains stand beside its losses, and what ties. */
  public static String headline(List<String> names, List<LayoutMarks> metrics, double margin) {
    List<String> sentences = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      int layout = at;
      List<LayoutMarks> won =
          metrics.stream().filter(marks -> marks.best().contains(layout)).toList();
      if (!won.isEmpty()) {
        sentences.add(names.get(at) + " is best in " + namesOf(won) + ".");
      }
    }
    List<LayoutMarks> ties = metrics.stream().filter(LayoutMarks::isTie).toList();
    if (!ties.isEmpty()) {
      sentences.add(
          "The same within " + Rounded.text(100 * margin, 2) + "%: " + namesOf(ties) + ".");
    }
    return String.join(" ", sentences);
  }

  /** A row for each metric and a column for each layout, with the best values marked. */
  public static ReportTable table(
      List<String> names, List<Scores> scores, List<LayoutMarks> metrics) {
    List<List<ReportTable.Cell>> rows = new ArrayList<>();
    for (LayoutMarks marks : metrics) {
      String id = marks.measure().id();
      List<ReportTable.Cell> row = new ArrayList<>(List.of(ReportTable.text(id)));
      for (int at = 0; at < scores.size(); at++) {
        row.add(
            ReportTable.number(scores.get(at).get(id), scores.get(at).sampled().contains(id))
                .bestIf(marks.best().contains(at)));
      }
      rows.add(row);
    }
    return new ReportTable(
        ReportTable.headings(1, Stream.concat(Stream.of("Metric"), names.stream()).toList()), rows);
  }

  /** Which metrics get no mark, and why. */
  public static List<String> caveats(List<LayoutMarks> metrics) {
    Map<String, List<LayoutMarks>> byObstacle = new LinkedHashMap<>();
    metrics.forEach(
        marks ->
            marks
                .obstacle()
                .ifPresent(
                    obstacle ->
                        byObstacle.computeIfAbsent(obstacle, it -> new ArrayList<>()).add(marks)));
    return byObstacle.entrySet().stream()
        .map(
            each ->
                "No mark for "
                    + (each.getValue().size() == metrics.size()
                        ? "any metric"
                        : namesOf(each.getValue()))
                    + ": "
                    + each.getKey()
                    + ".")
        .toList();
  }

  private static String namesOf(List<LayoutMarks> metrics) {
    return Phrases.list(
        metrics.stream().map(marks -> Phrases.lowerCase(marks.measure().name())).toList());
  }
}
