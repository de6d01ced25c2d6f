package orrery.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import orrery.cli.output.Terminal;
import orrery.experiment.metric.Measure;
import orrery.io.OutputPaths;
import orrery.io.report.Phrases;
import orrery.io.report.PlotFile;
import orrery.io.report.plot.Plot;
import orrery.io.report.table.TableFormat;
import picocli.CommandLine.Option;

/** The files that a ranking or a tuning writes. */
public final class ResultFiles {
  public static final String RECIPE = ".recipe.json";
  public static final String HTML = ".html";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result; may be repeated. See below for the formats.")
  List<Path> files = new ArrayList<>();

  /** Checks before the work that each file has one of these extensions, and can be written. */
  public void check(String... extensions) {
    for (Path file : files) {
      if (Stream.of(extensions).noneMatch(extension -> with(extension).contains(file))) {
        throw new UsageException(
            file
                + ": this command writes "
                + Phrases.list(List.of(extensions))
                + "; use such a name");
      }
      OutputPaths.checkWritable(file);
    }
  }

  public List<Path> with(String extension) {
    return endingIn(files, List.of(extension));
  }

  /** Writes a table into each file that ends as one of the {@link TableFormat}s. */
  public void write(TableFormat.Section table, List<Path> except) {
    for (TableFormat format : TableFormat.values()) {
      with(format.extension()).stream()
          .filter(file -> !except.contains(file))
          .forEach(file -> format.write(List.of(table), file));
    }
  }

  /** The files of one kind of plot, in any format. */
  public List<Path> plots(String kind) {
    return endingIn(files, PlotFile.endings(kind));
  }

  public static void write(Plot plot, Path file, Terminal terminal) {
    PlotFile.write(plot, file).ifPresent(note -> terminal.note("note: " + file + ": " + note));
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

  static List<Path> endingIn(List<Path> files, List<String> endings) {
    return files.stream()
        .filter(
            file -> endings.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith))
        .toList();
  }
}
