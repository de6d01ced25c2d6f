package orrery.cli.option;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import orrery.cli.command.Subcommand;
import orrery.cli.output.CancelNote;
import orrery.cli.output.Terminal;
import orrery.cli.output.TwoColumnText;
import orrery.cli.output.WritingBar;
import orrery.graph.InputException;
import orrery.io.OutputPaths;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.ExportFormat.Need;
import orrery.io.export.Exports;
import orrery.io.export.PositionSettings;
import orrery.io.graph.input.ReadNote;
import orrery.io.saved.run.RunFile;
import orrery.run.Run;
import picocli.CommandLine.Option;

/** The files to write. */
public final class OutputOptions {
  private static final String STANDARD_OUTPUT = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write this file in the format of its extension; may be repeated. - is standard output: CSV for positions, else JSON.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--edge-length",
      paramLabel = "L",
      description =
          "Scale the positions in graph files and tables to this mean edge length; 100 suits Gephi and Graphviz.")
  @Nullable Double edgeLength;

  @Option(
      names = "--flip-y",
      description = "Negate y in graph files and tables, for a tool whose y runs the other way.")
  boolean flipY;

  private Runnable afterRunFiles = () -> {};

  /** Lines for {@link Subcommand#furtherHelp}. */
  public static List<String> help(Set<Need> offers) {
    List<String> lines = new ArrayList<>(List.of("", "Output formats:"));
    lines.addAll(TwoColumnText.wrapped("", 2, Exports.extensions(offers)));
    return lines;
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }

  /** Whether standard output is taken, so that a summary must go elsewhere. */
  public boolean takesStandardOutput() {
    return files.size() > onDisk().size();
  }

  /** Checks before the work that every file can be written, and returns the formats. */
  public List<ExportFormat> check(Set<Need> offers) {
    List<ExportFormat> formats = new ArrayList<>();
    if (!positions().equals(PositionSettings.UNCHANGED) && files.isEmpty()) {
      throw new UsageException(
          "--edge-length and --flip-y change only what -o writes; add -o FILE");
    }
    if (takesStandardOutput() && !offers.contains(Need.GRAPH)) {
      throw new UsageException("-o needs a file here; use one of " + Exports.extensions(offers));
    }
    for (Path file : onDisk()) {
      try {
        formats.add(Exports.formatOf(file, offers));
      } catch (InputException e) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
      OutputPaths.checkWritable(file);
      if (!Files.isWritable(file.toAbsolutePath().resolveSibling("."))) {
        throw new InputException(file + ": no permission to write there; choose another folder");
      }
    }
    return formats;
  }

  /** Refuses to overwrite an input CSV: it holds edges, but the output holds only positions. */
  public void refuseToOverwriteTable(String input) {
    for (Path file : onDisk()) {
      boolean table = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?");
      if (table && canonical(file.toFile()).equals(canonical(new File(input)))) {
        throw new UsageException(file + ": this would overwrite the input; choose another name");
      }
    }
  }

  /** Runs an action when {@link #write} has saved the run files, which it does first. */
  public void afterRunFiles(Runnable action) {
    afterRunFiles = action;
  }

  /** Tries every file even if one fails; the first failure is thrown at the end. */
  public void write(Export content, Terminal terminal) {
    Export export = content.withPositions(positions());
    List<InputException> failures = new ArrayList<>();
    onDisk().stream()
        .filter(OutputOptions::isRunFile)
        .forEach(file -> write(export, file, terminal).ifPresent(failures::add));
    afterRunFiles.run();
    try (CancelNote cancelNote = new CancelNote(terminal)) {
      for (Path file : onDisk().stream().filter(file -> !isRunFile(file)).toList()) {
        cancelNote.nowWriting(file);
        write(export, file, terminal).ifPresent(failures::add);
      }
    }
    if (takesStandardOutput()) {
      terminal.printContent(out -> Exports.print(export, out));
    }
    if (!failures.isEmpty()) {
      failures.stream().skip(1).forEach(other -> terminal.warn(String.valueOf(other.getMessage())));
      throw failures.get(0);
    }
  }

  /** Writes only the {@code .orrery} files, which is all that a failed run gets. */
  public void writeRunFiles(Run run) {
    for (Path file : onDisk()) {
      if (isRunFile(file)) {
        RunFile.write(run, file);
      }
    }
  }

  private static Optional<InputException> write(Export export, Path file, Terminal terminal) {
    List<ReadNote> notes;
    try (WritingBar bar = new WritingBar(terminal, file)) {
      notes = Exports.write(export.withProgress(bar::update), file);
    } catch (InputException e) {
      return Optional.of(e);
    }
    notes.forEach(note -> terminal.note("note: " + file + ": " + note.withFlags()));
    return Optional.empty();
  }

  private static boolean isRunFile(Path file) {
    return Exports.formatOf(file, EnumSet.allOf(Need.class)).kind() == ExportFormat.Kind.RUN;
  }

  private PositionSettings positions() {
    if (edgeLength != null && !PositionSettings.isEdgeLength(edgeLength)) {
      throw new UsageException("--edge-length must be from 0.000001 to 1000000000, such as 100");
    }
    return new PositionSettings(edgeLength == null ? 0 : edgeLength, flipY);
  }

  private List<Path> onDisk() {
    List<Path> paths = new ArrayList<>(files);
    paths.removeAll(List.of(Path.of(STANDARD_OUTPUT)));
    return paths;
  }

  private static File canonical(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      return file;
    }
  }
}
