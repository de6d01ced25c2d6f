package orrery.io.report.plot;

import java.util.List;
import orrery.io.report.table.ReportTable;

/** Plots whose numbers have the same columns, one under the other. There is at least one. */
public record PlotStack(List<? extends Plot> plots) implements Plot {
  private static final double GAP = 28;

  @Override
  public String name() {
    return plots.get(0).name();
  }

  @Override
  public Figure standalone(double width, double height, int background) {
    return plots.stream()
        .map(plot -> plot.standalone(width, height, background))
        .reduce((upper, lower) -> upper.over(lower, GAP))
        .orElseThrow();
  }

  @Override
  public ReportTable numbers() {
    List<ReportTable> tables = plots.stream().map(Plot::numbers).toList();
    return new ReportTable(
        tables.get(0).headings(), tables.stream().flatMap(table -> table.rows().stream()).toList());
  }
}
