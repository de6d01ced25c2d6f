package orrery.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import orrery.cli.output.Terminal;
import orrery.graph.InputException;
import orrery.io.OutputPaths;
import orrery.io.UnwritableException;
import orrery.io.report.PlotFile;
import orrery.io.report.plot.Plot;
import orrery.io.report.rows.ResultsReader;

/**
 * The files that a command's {@code -o} names. All are checked here before the work, and written
 * through here after it, so that neither an input nor a result is lost.
 */
public abstract class OutputFiles {
  /** A file that the command reads. */
  public record Input(Path file, Use use) {}

  /** What an input is to the command, as far as that decides whether an output may replace it. */
  public enum Use {
    /** The graph, which may get its new positions. */
    GRAPH,
    /** The one recipe, which may get its new values. */
    RECIPE,
    /** Rows of an experiment, which all go into the files for rows. */
    MERGED_ROWS,
    OTHER
  }

  private final List<InputException> failures = new ArrayList<>();
  private @Nullable OutOfMemoryError outOfMemory;
  private Optional<Path> rewritten = Optional.empty();
  private Optional<String> incomplete = Optional.empty();

  /** The files, without standard output. */
  public abstract List<Path> onDisk();

  /** The files for an experiment's rows, which take up what they hold and do not replace it. */
  public List<Path> rows() {
    return List.of();
  }

  /** Whether a graph that was read from the input could go back into it by this name. */
  protected boolean canRewrite(Path input, Path output) {
    return false;
  }

  /** The output that is also the input graph; the command must check that it loses nothing. */
  protected final Optional<Path> rewritten() {
    return rewritten;
  }

  /** Refuses files that cannot be written, or that would destroy what they hold or each other. */
  public final void checkAgainst(List<Input> inputs) {
    List<Path> files = onDisk();
    for (int at = 0; at < files.size(); at++) {
      Path file = files.get(at);
      for (Input input : inputs) {
        if (Files.exists(input.file()) && OutputPaths.same(file, input.file())) {
          checkOverInput(file, input);
        }
      }
      OutputPaths.checkWritable(file);
      for (Path earlier : files.subList(0, at)) {
        if (OutputPaths.same(file, earlier)) {
          throw new UsageException(
              file
                  + ": -o names this file twice"
                  + (file.equals(earlier) ? "" : ", also as " + earlier)
                  + "; give each output a name of its own");
        }
      }
      if (!rows().contains(file) && ResultsReader.holdsRows(file)) {
        throw new InputException(
            file
                + ": this would overwrite an experiment's results; choose another name, or delete the file first");
      }
    }
  }

  /**
   * From now on no file is replaced, as the work did not come to its end.
   *
   * @param word such as "failed", for the name of the file that is written beside it
   */
  public final void markIncomplete(String word) {
    incomplete = Optional.of(word);
  }

  /**
   * Writes one file, or else a copy in another place. A failure does not stop the other files, and
   * is thrown by {@link #finish}.
   *
   * @param writer writes the content to the path that it is given
   * @return where it went, unless it failed
   */
  public final Optional<Path> write(Path file, Terminal terminal, Consumer<Path> writer) {
    Path place =
        incomplete
            .filter(word -> Files.exists(file))
            .map(word -> OutputPaths.freeSibling(file, word))
            .orElse(file);
    try {
      writer.accept(place);
      if (!place.equals(file)) {
        terminal.note("note: " + file + " is kept as it was; the new one is " + place);
      }
      return Optional.of(place);
    } catch (UnwritableException e) {
      failures.add(rescue(file, writer, e));
    } catch (InputException e) {
      failures.add(e);
    } catch (OutOfMemoryError e) {
      outOfMemory = e;
    }
    return Optional.empty();
  }

  /** Throws the first failure to write since the last call, after a warning for each other. */
  public final void finish(Terminal terminal) {
    OutOfMemoryError error = outOfMemory;
    outOfMemory = null;
    if (error != null) {
      warnOfFailures(terminal);
      throw error;
    }
    if (!failures.isEmpty()) {
      InputException first = failures.remove(0);
      warnOfFailures(terminal);
      throw first;
    }
  }

  /** For a command that ends with an error of its own. */
  public final void warnOfFailures(Terminal terminal) {
    failures.forEach(failure -> terminal.warn(String.valueOf(failure.getMessage())));
    failures.clear();
  }

  /** The files whose names end in one of these ways, in any letter case. */
  protected final List<Path> endingIn(List<String> endings) {
    return onDisk().stream()
        .filter(
            file -> endings.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith))
        .toList();
  }

  public final void writePlot(Plot plot, Path file, Terminal terminal) {
    write(
        file,
        terminal,
        to ->
            PlotFile.write(plot, to).ifPresent(note -> terminal.note("note: " + to + ": " + note)));
  }

  private void checkOverInput(Path file, Input input) {
    boolean allowed =
        switch (input.use()) {
          case GRAPH -> canRewrite(input.file(), file);
          case RECIPE ->
              endingIn(List.of(ResultFiles.RECIPE, ".recipe")).contains(file)
                  && file.equals(input.file());
          case MERGED_ROWS -> rows().contains(file);
          case OTHER -> false;
        };
    if (allowed && input.use() == Use.GRAPH) {
      rewritten = Optional.of(file);
    } else if (!allowed) {
      throw new UsageException(
          file
              + ": this would overwrite the input"
              + (file.equals(input.file()) ? "" : " " + input.file())
              + "; choose another name");
    }
  }

  /** The file was writable before the work, so its content has been worked for. */
  private static InputException rescue(
      Path file, Consumer<Path> writer, UnwritableException failure) {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir")).resolve(file.getFileName());
    for (Path near : List.of(file, temporary)) {
      Path copy = OutputPaths.freeSibling(near, "new");
      try {
        writer.accept(copy);
        return new InputException(
            failure.getMessage() + ". The new content is in " + copy, failure);
      } catch (InputException again) {
        failure.addSuppressed(again);
      }
    }
    return failure;
  }
}
