package orrery.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import orrery.cli.output.Terminal;
import orrery.experiment.Experiment;
import orrery.experiment.Results;
import orrery.experiment.metric.Measure;
import orrery.io.report.PlotFile;
import orrery.io.report.ResultTables;
import orrery.io.report.plot.BoxPlot;
import orrery.io.report.plot.PlotStack;
import orrery.io.report.plot.SweepPlots;
import orrery.io.report.table.TableFormat;
import picocli.CommandLine.Option;

/** The files that an experiment writes. */
public final class ExperimentFiles extends OutputFiles {
  // Not "box" and "sweep": scripts may well name their rows results.sweep.csv.
  private static final String BOX = "box-plot";
  private static final String SWEEP = "sweep-plot";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A .html report, a .csv file that gets each run's row as it finishes, so that the same command resumes it, or tables or plots (see below).")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "MEASURE",
      description =
          "What .box-plot and .sweep-plot files show: iterations, seconds or a metric. Default: stress.")
  @Nullable String plotted;

  @Override
  public List<Path> onDisk() {
    return files;
  }

  /** Checks that each file has a known ending. */
  public void check() {
    List<String> known = new ArrayList<>(List.of(".csv", ".html", ".htm", ".md", ".tex"));
    known.addAll(PlotFile.endings(BOX));
    known.addAll(PlotFile.endings(SWEEP));
    for (Path file : files) {
      if (!endingIn(known).contains(file)) {
        throw new UsageException(
            file
                + ": an experiment writes .csv and .html, tables as .md and .tex, and plots such as .box-plot.pdf and .sweep-plot.png; use one of those");
      }
    }
    if (plotted != null && plots(BOX).isEmpty() && plots(SWEEP).isEmpty()) {
      throw new UsageException(
          "--plot chooses what a plot shows; add -o NAME.box-plot.pdf or -o NAME.sweep-plot.pdf");
    }
  }

  /** Checks before the runs that the experiment will have what the plots need. */
  public void check(Experiment experiment) {
    measure(experiment);
    if (!plots(SWEEP).isEmpty() && experiment.sweeps().isEmpty()) {
      throw new UsageException(
          plots(SWEEP).get(0) + ": nothing is swept; add --sweep, or write NAME.box-plot.pdf");
    }
  }

  @Override
  public List<Path> rows() {
    return endingIn(List.of(".csv")).stream()
        .filter(file -> !plots(BOX).contains(file) && !plots(SWEEP).contains(file))
        .toList();
  }

  public List<Path> reports() {
    return endingIn(List.of(".html", ".htm"));
  }

  /** The plots of several graphs stand one under the other. */
  public void writeTablesAndPlots(Results results, Terminal terminal) {
    for (TableFormat format : List.of(TableFormat.MARKDOWN, TableFormat.LATEX)) {
      endingIn(List.of(format.extension()))
          .forEach(
              file ->
                  write(file, terminal, to -> format.write(ResultTables.sections(results), to)));
    }
    Measure measure = measure(results.experiment());
    List<Integer> graphs =
        IntStream.range(0, results.experiment().graphs().size()).boxed().toList();
    for (Path file : plots(BOX)) {
      writePlot(
          new PlotStack(
              graphs.stream().map(graph -> new BoxPlot(results, graph, measure)).toList()),
          file,
          terminal);
    }
    for (Path file : plots(SWEEP)) {
      writePlot(
          new PlotStack(
              graphs.stream()
                  .flatMap(graph -> SweepPlots.of(results, graph, measure).stream())
                  .toList()),
          file,
          terminal);
    }
  }

  private Measure measure(Experiment experiment) {
    return plotted == null
        ? experiment.quality()
        : ResultFiles.plotted(plotted, experiment.measures());
  }

  private List<Path> plots(String kind) {
    return endingIn(PlotFile.endings(kind));
  }
}
