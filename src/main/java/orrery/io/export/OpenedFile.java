package orrery.io.export;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.InputFiles;
import orrery.io.SystemPaths;
import orrery.io.example.Example;
import orrery.io.example.Examples;
import orrery.io.graph.GraphFiles;
import orrery.io.graph.common.GraphFormat;
import orrery.io.graph.common.ReadResult;
import orrery.io.graph.input.ReadNote;
import orrery.io.graph.input.ReadOptions;
import orrery.io.graph.orthogonal.CoordinateLog;
import orrery.io.saved.run.RunFile;
import orrery.io.saved.workspace.Workspace;
import orrery.io.saved.workspace.WorkspaceFile;
import orrery.run.Run;

/**
 * The contents of an opened file: a graph and perhaps a run.
 *
 * @param run present for a saved run or a coordinate log; the caller closes it
 * @param notes what the reader merged or ignored
 */
public record OpenedFile(Graph graph, Optional<Run> run, List<ReadNote> notes)
    implements AutoCloseable {
  private static final int SNIFF_BYTES = 1024;

  /** Opens the file at this path if there is one, or else the example of this name. */
  public static OpenedFile named(String pathOrExample, ReadOptions options) {
    Path file = SystemPaths.pathOf(pathOrExample);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      Optional<Example> example = Examples.find(pathOrExample);
      if (example.isPresent()) {
        return new OpenedFile(example.get().load(), Optional.empty(), List.of());
      }
      if (!Files.exists(file) && pathOrExample.matches("[\\w-]*")) {
        throw InputException.at(
            pathOrExample,
            0,
            "there is no such file or example; 'orrery list examples' shows those");
      }
    }
    return file(file, options);
  }

  /**
   * Opens a graph in any format, a saved run or a coordinate log. A workspace gives its open graph.
   */
  public static OpenedFile file(Path file, ReadOptions options) {
    String name = file.toString();
    if (WorkspaceFile.hasExtension(file) && Files.isRegularFile(file)) {
      return of(WorkspaceFile.read(file));
    }
    try (InputStream in = InputFiles.open(file)) {
      if (!Files.isRegularFile(file)) {
        return stream(in, name, options);
      }
      // A graph is read from its path, so that a node table beside it can be found.
      return readRun(in, name).orElseGet(() -> of(GraphFiles.read(file, options)));
    } catch (IOException e) {
      throw InputFiles.unreadable(name, e);
    }
  }

  /** As {@link #file}; the stream stays open, and the name is for messages and as a hint. */
  public static OpenedFile stream(InputStream source, String name, ReadOptions options) {
    InputStream in = new BufferedInputStream(source);
    try {
      return readRun(in, name).orElseGet(() -> of(GraphFiles.read(in, name, options)));
    } catch (IOException e) {
      throw InputFiles.unreadable(name, e);
    }
  }

  /** The extensions of all that can be opened, without dots, for a file dialog. */
  public static List<String> extensions() {
    List<String> extensions =
        new ArrayList<>(
            List.of(
                RunFile.EXTENSION, "log", "gz", "bz2", "xz", "zip", "tar", "tgz", "xlsx", "xlsm"));
    for (GraphFormat format : GraphFormat.values()) {
      extensions.addAll(format.extensions());
    }
    return extensions;
  }

  @Override
  public void close() {
    run.ifPresent(Run::close);
  }

  private static Optional<OpenedFile> readRun(InputStream in, String name) throws IOException {
    if (RunFile.recognises(in) || name.toLowerCase(Locale.ROOT).endsWith("." + RunFile.EXTENSION)) {
      return Optional.of(of(RunFile.read(in, name)));
    }
    in.mark(SNIFF_BYTES);
    String beginning = new String(in.readNBytes(SNIFF_BYTES), StandardCharsets.UTF_8);
    in.reset();
    if (CoordinateLog.recognises(beginning)) {
      return Optional.of(
          of(CoordinateLog.read(new InputStreamReader(in, StandardCharsets.UTF_8), name).toRun()));
    }
    return Optional.empty();
  }

  private static OpenedFile of(Workspace workspace) {
    workspace.runs().forEach(listed -> listed.run().close());
    String note =
        "This is a workspace, and only its open graph was read; the window opens its runs too.";
    return new OpenedFile(workspace.graph().graph(), Optional.empty(), List.of(ReadNote.of(note)));
  }

  private static OpenedFile of(Run run) {
    return new OpenedFile(run.graph(), Optional.of(run), List.of());
  }

  private static OpenedFile of(ReadResult result) {
    return new OpenedFile(result.graph(), Optional.empty(), result.notes());
  }
}
