package orrery.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import orrery.cli.output.ProgressBar;
import orrery.cli.output.Terminal;
import orrery.experiment.engine.MetricValue;
import orrery.experiment.metric.Scores;
import orrery.graph.InputException;
import orrery.io.export.ExportFormat;
import orrery.io.export.LayoutFile;
import orrery.io.report.chart.ChartSeries;
import orrery.io.report.chart.ChartVariable;
import orrery.io.report.plot.Plot;
import orrery.io.report.plot.RunChart;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.render.style.Palette;
import orrery.run.Run;
import picocli.CommandLine.Option;

/** What the chart of a run shows, in a file such as {@code grid.run-chart.pdf}. */
public final class ChartOptions {
  /** The values of {@code --chart-scale}. */
  enum Scale {
    LINEAR,
    LOG
  }

  @Option(
      names = "--chart",
      paramLabel = "MEASURE",
      description =
          "What a .run-chart file shows: largest-move (default), mean-move, largest-force, energy, temperature, routes or a metric.")
  @Nullable String measure;

  @Option(
      names = "--chart-scale",
      paramLabel = "linear|log",
      description = "Default: linear for energy and metrics, else log.")
  @Nullable Scale scale;

  /** Checks before the work that the options are wanted, and that the measure is known. */
  public void check(List<ExportFormat> formats, Catalog catalog) {
    checkWanted(formats);
    variable(catalog);
  }

  /** Refuses the options unless there is a chart to write. */
  public void checkWanted(List<ExportFormat> formats) {
    if ((measure != null || scale != null)
        && formats.stream().noneMatch(format -> format.need() == ExportFormat.Need.CHART)) {
      throw new UsageException(
          "--chart and --chart-scale change only a chart; add -o NAME.run-chart.pdf, or .png, .svg or .csv");
    }
  }

  /** Whether the chart is measured on the layouts, which must then be recorded. */
  public boolean needsEveryIteration(Catalog catalog) {
    return variable(catalog).quantity() == null;
  }

  /** The chart up to an iteration. It is measured when it is first asked for, and only once. */
  public Supplier<Plot> of(
      Run run, int last, Catalog catalog, EdgeAttribute lengths, int threads, Terminal terminal) {
    List<Plot> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        ChartVariable variable = variable(catalog);
        made.add(
            chart(
                variable,
                curve(variable, run, last, catalog, lengths, threads, terminal),
                variable.judgedBy(lengths, catalog)));
      }
      return made.get(0);
    };
  }

  private RunChart chart(ChartVariable variable, RunChart.Curve curve, String lengths) {
    boolean log = scale == null ? variable.suitsLogScale() : scale == Scale.LOG;
    RunChart chart = new RunChart(variable, lengths, List.of(curve), log, false);
    if (!chart.hasValues()) {
      throw new InputException(
          "this run has no values of "
              + variable.id()
              + " to chart; choose another measure with --chart");
    }
    return chart;
  }

  private static RunChart.Curve curve(
      ChartVariable variable,
      Run run,
      int last,
      Catalog catalog,
      EdgeAttribute lengths,
      int threads,
      Terminal terminal) {
    Set<String> failures = new LinkedHashSet<>();
    List<ChartSeries> series;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      IntToDoubleFunction metric =
          at -> {
            bar.show("charting " + variable.id(), (double) at / Math.max(1, last));
            Scores scores =
                Scores.of(
                    run.graph(),
                    run.layout(at),
                    List.of(catalog.metrics().require(variable.metric())),
                    lengths,
                    threads,
                    (what, done) -> {});
            MetricValue value = MetricValue.of(variable.metric(), scores);
            value.failure().ifPresent(failure -> failures.add(failure.message()));
            return value.value();
          };
      series =
          ChartSeries.of(
              variable, run, last, ChartSeries.maxSamples(run.graph().nodeCount()), metric);
    }
    failures.stream()
        .limit(1)
        .forEach(failure -> terminal.warn("the chart lacks values: " + failure));
    String name =
        LayoutFile.recipeOf(run)
            .map(recipe -> recipe.algorithm().id() + ", seed " + recipe.seed())
            .orElse("the given layout");
    return new RunChart.Curve(
        name, Palette.categorical(0), series, variable.isSampled(run.graph(), catalog), List.of());
  }

  private ChartVariable variable(Catalog catalog) {
    if (measure == null) {
      return ChartVariable.MOVES;
    }
    List<ChartVariable> known = ChartVariable.all(catalog);
    known.add(ChartVariable.ROUTES);
    return known.stream()
        .filter(it -> it.id().equals(measure))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--chart must be one of "
                        + String.join(", ", known.stream().map(ChartVariable::id).toList())
                        + ", not '"
                        + measure
                        + "'"));
  }
}
