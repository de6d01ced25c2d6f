package orrery.ui.trial;

import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import orrery.experiment.verdict.TerminatorTrial;
import orrery.io.report.table.ReportTable;
import orrery.ui.common.Formats;

/** The trial's rows as a table to copy. */
final class TrialTable {
  private static final String WORK = "Work saved";
  private static final String LOSS = "Quality given up";

  private TrialTable() {}

  static ReportTable of(TrialModel model) {
    String metric = model.metricName(Objects.requireNonNullElse(model.metric().get(), ""));
    List<ReportTable.Heading> headings =
        new ArrayList<>(
            ReportTable.headings(
                2, List.of("Terminator", "Settings", "Stops at", WORK, LOSS, metric)));
    headings.add(new ReportTable.Heading("Note", false));
    List<List<ReportTable.Cell>> rows =
        model.entries().stream()
            .filter(entry -> model.ready().get())
            .sorted(Comparator.comparingLong(TrialEntry::rank))
            .map(TrialTable::row)
            .toList();
    return new ReportTable(headings, rows).withUnit(WORK, "%").withUnit(LOSS, "%");
  }

  private static List<ReportTable.Cell> row(TrialEntry entry) {
    OptionalInt at = entry.iteration().get();
    // The figures of an earlier stop stay in the entry until those of the new one are measured.
    Optional<TerminatorTrial.Stop> stop =
        entry.stop().get().filter(it -> at.equals(OptionalInt.of(it.iteration())));
    return List.of(
        text(entry.type().name()),
        text(
            entry.settings().get().values().entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .collect(Collectors.joining(", "))),
        number(at.isPresent() ? at.getAsInt() : Double.NaN, false),
        percent(stop.map(TerminatorTrial.Stop::workSaved).orElse(Double.NaN)),
        percent(stop.map(TerminatorTrial.Stop::qualityLoss).orElse(Double.NaN)),
        number(stop.map(TerminatorTrial.Stop::quality).orElse(Double.NaN), false, 3),
        text(TrialRow.shortened(entry.message().get())));
  }

  private static ReportTable.Cell percent(double share) {
    return number(100 * share, Formats.number(100 * share, 2) + (Double.isNaN(share) ? "" : "%"));
  }
}
