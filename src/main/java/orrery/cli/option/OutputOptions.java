package orrery.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import orrery.cli.command.Subcommand;
import orrery.cli.output.CancelNote;
import orrery.cli.output.Terminal;
import orrery.cli.output.TwoColumnText;
import orrery.cli.output.WritingBar;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.OutputPaths;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.ExportFormat.Need;
import orrery.io.export.Exports;
import orrery.io.export.OpenedFile;
import orrery.io.export.PositionSettings;
import orrery.io.graph.common.GraphFormat;
import orrery.io.graph.input.ReadNote;
import orrery.io.saved.run.RunFile;
import orrery.run.Run;
import picocli.CommandLine.Option;

/** The files to write. */
public final class OutputOptions extends OutputFiles {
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

  /** Checks before the work that every file has a format that is on offer, and returns those. */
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
    }
    return formats;
  }

  /** A table has no place for both edges and positions, so it is never rewritten. */
  @Override
  protected boolean canRewrite(Path input, Path output) {
    Optional<GraphFormat> format = GraphFormat.ofName(output.toString());
    String stored = OutputPaths.target(input).toString();
    return format.isEmpty()
        ? hasRunExtension(output.toString()) && hasRunExtension(stored)
        : format.get() != GraphFormat.TABLE
            && format.equals(GraphFormat.ofName(stored))
            && !format.get().writtenExtensions().isEmpty()
            && endingIn(List.of(ResultFiles.RECIPE)).stream().noneMatch(output::equals);
  }

  /** Refuses to write the input back over itself unless the prepared graph is all that it holds. */
  public void checkRewrite(OpenedFile input, Graph prepared) {
    input.notes().stream()
        .filter(ReadNote::meansLoss)
        .findFirst()
        .ifPresent(
            note ->
                refuseRewrite("what was not read (" + note.plain().replaceFirst("\\.$", "") + ")"));
    if (!prepared.sharesStructureWith(input.graph())) {
      refuseRewrite("what --keep, --repeats or --weights take out");
    }
    if (rewritten().filter(file -> isRunFile(file) != input.run().isPresent()).isPresent()) {
      refuseRewrite("its run");
    }
  }

  /** Throws if an output is the input graph's file, which would lose this part. */
  public void refuseRewrite(String lost) {
    if (rewritten().isPresent()) {
      throw new UsageException(
          rewritten().get()
              + ": this would overwrite the input, and lose "
              + lost
              + "; choose another name");
    }
  }

  /** Runs an action when {@link #write} has saved the run files, which it does first. */
  public void afterRunFiles(Runnable action) {
    afterRunFiles = action;
  }

  /** Tries every file even if one fails; the first failure is thrown at the end. */
  public void write(Export content, Terminal terminal) {
    write(content, content, terminal);
  }

  /** Likewise, with other content for the run files and recipes. */
  public void write(Export content, Export ofRun, Terminal terminal) {
    Consumer<Path> writing =
        file -> {
          Export export =
              (formatOf(file).need() == Need.RUN ? ofRun : content).withPositions(positions());
          write(file, terminal, to -> export(export, to, terminal));
        };
    onDisk().stream().filter(OutputOptions::isRunFile).forEach(writing);
    afterRunFiles.run();
    try (CancelNote cancelNote = new CancelNote(terminal)) {
      for (Path file : onDisk().stream().filter(file -> !isRunFile(file)).toList()) {
        cancelNote.nowWriting(file);
        writing.accept(file);
      }
    }
    if (takesStandardOutput()) {
      terminal.printContent(out -> Exports.print(content.withPositions(positions()), out));
    }
    finish(terminal);
  }

  /**
   * Writes only the {@code .orrery} files, and replaces none: all that a run gets that did not come
   * to its end.
   *
   * @param word as {@link #markIncomplete} takes it
   * @return the end of a message, which says where the run is; empty if it is nowhere
   */
  public String writeIncomplete(Run run, String word, Terminal terminal) {
    markIncomplete(word);
    StringBuilder where = new StringBuilder();
    for (Path file : onDisk().stream().filter(OutputOptions::isRunFile).toList()) {
      write(file, terminal.silenced(), to -> RunFile.write(run, to))
          .ifPresent(
              place ->
                  where.append(
                      "; the run up to iteration "
                          + run.lastIteration()
                          + " is in "
                          + place
                          + (place.equals(file) ? "" : ", and " + file + " is kept as it was")));
    }
    warnOfFailures(terminal);
    return where.toString();
  }

  /** The formats of the files, once they are {@linkplain #check checked}. */
  public List<ExportFormat> formats() {
    return onDisk().stream().map(OutputOptions::formatOf).toList();
  }

  private static void export(Export export, Path file, Terminal terminal) {
    List<ReadNote> notes;
    try (WritingBar bar = new WritingBar(terminal, file)) {
      notes = Exports.write(export.withProgress(bar::update), file);
    }
    notes.forEach(note -> terminal.note("note: " + file + ": " + note.withFlags()));
  }

  private static boolean hasRunExtension(String name) {
    return GraphFormat.extension(name).equals(RunFile.EXTENSION);
  }

  private static ExportFormat formatOf(Path file) {
    return Exports.formatOf(file, EnumSet.allOf(Need.class));
  }

  private static boolean isRunFile(Path file) {
    return formatOf(file).kind() == ExportFormat.Kind.RUN;
  }

  private PositionSettings positions() {
    if (edgeLength != null && !PositionSettings.isEdgeLength(edgeLength)) {
      throw new UsageException("--edge-length must be from 0.000001 to 1000000000, such as 100");
    }
    return new PositionSettings(edgeLength == null ? 0 : edgeLength, flipY);
  }

  @Override
  public List<Path> onDisk() {
    List<Path> paths = new ArrayList<>(files);
    paths.removeAll(List.of(Path.of(STANDARD_OUTPUT)));
    return paths;
  }
}
