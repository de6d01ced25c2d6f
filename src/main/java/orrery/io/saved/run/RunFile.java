package orrery.io.saved.run;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import orrery.graph.InputException;
import orrery.io.AtomicFile;
import orrery.io.InputFiles;
import orrery.io.graph.json.GraphJson;
import orrery.plugin.Quantity;
import orrery.run.Outcome;
import orrery.run.Run;

/**
 * A whole run as a {@code .orrery} file: a zip of its header, recipe, graph and iterations. Reading
 * needs no plug-in and loads no code.
 */
public final class RunFile {
  /** Without the dot. */
  public static final String EXTENSION = "orrery";

  static final String HEADER = "run.json";
  static final String RECIPE = "recipe.json";
  static final String GRAPH = "graph.json";
  static final String ITERATIONS = "iterations.bin";

  /** Where the name of a zip's first entry begins. */
  private static final int FIRST_ENTRY_NAME_OFFSET = 30;

  /** Compression saves only a quarter, which is not worth the time above this many positions. */
  private static final long MAX_COMPRESSED_POSITIONS = 4_000_000;

  private RunFile() {}

  /** Whether a stream starts like a run file. It must support mark, and is reset afterwards. */
  public static boolean recognises(InputStream in) throws IOException {
    in.mark(FIRST_ENTRY_NAME_OFFSET + HEADER.length());
    String head =
        new String(
            in.readNBytes(FIRST_ENTRY_NAME_OFFSET + HEADER.length()), StandardCharsets.ISO_8859_1);
    in.reset();
    return head.startsWith("PK") && head.startsWith(HEADER, FIRST_ENTRY_NAME_OFFSET);
  }

  /** The caller closes the run. Throws an {@link InputException} for a damaged or newer file. */
  public static Run read(Path file) {
    return InputFiles.read(file, in -> read(in, file.toString()));
  }

  /** As {@link #read(Path)}; the stream stays open, and the name is for messages. */
  public static Run read(InputStream in, String name) {
    return new RunFileReader(in, name).run();
  }

  /**
   * Writes a run that recorded every layout. An unfinished one is saved up to its last iteration.
   */
  public static void write(Run run, Path file) {
    AtomicFile.write(file, out -> write(run, out));
  }

  /** As {@link #write(Run, Path)}; the stream stays open. */
  public static void write(Run run, OutputStream out) throws IOException {
    write(run, out, done -> {});
  }

  /** Likewise; {@code progress} is told the fraction of the iterations that is written. */
  public static void write(Run run, OutputStream out, DoubleConsumer progress) throws IOException {
    Outcome outcome = run.outcome().orElse(Outcome.of(Outcome.Kind.USER, "saved while running"));
    int last = run.lastIteration();
    if (last < 0 || (last > 0 && !run.hasEveryLayout())) {
      throw new InputException("this run has no recorded iterations to save; run it again");
    }
    List<Optional<Quantity>> quantities = Stream.of(Quantity.values()).map(Optional::of).toList();
    try (ZipOutputStream zip = new ZipOutputStream(nonClosing(out))) {
      zip.setLevel(Deflater.BEST_SPEED);
      Writer text =
          new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
      zip.putNextEntry(new ZipEntry(HEADER));
      text.append(new RunHeader(last, quantities, outcome, run.codeDigests()).toText()).flush();
      zip.putNextEntry(new ZipEntry(RECIPE));
      text.append(RecipeJson.toText(run.recipe())).flush();
      zip.putNextEntry(new ZipEntry(GRAPH));
      GraphJson.write(run.graph(), new JsonWriter(text));
      text.flush();
      zip.closeEntry();
      boolean many = (last + 1L) * run.graph().nodeCount() > MAX_COMPRESSED_POSITIONS;
      if (many && run.layout(last).routing().isEmpty()) {
        zip.setLevel(Deflater.NO_COMPRESSION);
      }
      zip.putNextEntry(new ZipEntry(ITERATIONS));
      DataOutputStream data = new DataOutputStream(new BufferedOutputStream(zip, 1 << 16));
      IterationCodec codec = new IterationCodec(run.graph(), quantities);
      for (int index = 0; index <= last; index++) {
        codec.write(run.iteration(index), run.layout(index), data);
        progress.accept((index + 1.0) / (last + 1));
      }
      data.flush();
    }
  }

  private static OutputStream nonClosing(OutputStream out) {
    return new BufferedOutputStream(out, 1 << 16) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }
}
