package orrery.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orrery.cli.output.Terminal;
import orrery.experiment.metric.Measure;
import orrery.io.report.Phrases;
import orrery.io.report.PlotFile;
import orrery.io.report.table.TableFormat;
import picocli.CommandLine.Option;

/** The files that a ranking or a tuning writes. */
public final class ResultFiles extends OutputFiles {
  public static final String RECIPE = ".recipe.json";
  public static final String HTML = ".html";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result; may be repeated. See below for the formats.")
  List<Path> files = new ArrayList<>();

  @Override
  public List<Path> onDisk() {
    return files;
  }

  /** Checks before the work that each file has one of these extensions. */
  public void check(String... extensions) {
    for (Path file : files) {
      if (Stream.of(extensions).noneMatch(extension -> with(extension).contains(file))) {
        throw new UsageException(
            file
                + ": this command writes "
                + Phrases.list(List.of(extensions))
                + "; use such a name");
      }
    }
  }

  public List<Path> with(String extension) {
    return endingIn(List.of(extension));
  }

  /** Writes a table into each file that ends as one of the {@link TableFormat}s. */
  public void writeTable(TableFormat.Section table, List<Path> except, Terminal terminal) {
    for (TableFormat format : TableFormat.values()) {
      with(format.extension()).stream()
          .filter(file -> !except.contains(file))
          .forEach(file -> write(file, terminal, to -> format.write(List.of(table), to)));
    }
  }

  /** The files of one kind of plot, in any format. */
  public List<Path> plots(String kind) {
    return endingIn(PlotFile.endings(kind));
  }

  /** The measure that {@code --plot} names. */
  public static Measure plotted(String id, List<Measure> known) {
    return known.stream()
        .filter(measure -> measure.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--plot must be one of "
                        + String.join(", ", known.stream().map(Measure::id).toList())
                        + ", not '"
                        + id
                        + "'"));
  }
}
