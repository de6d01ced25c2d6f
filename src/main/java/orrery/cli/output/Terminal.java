package orrery.cli.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import orrery.graph.InputException;
import orrery.io.AtomicFile;
import orrery.io.Traces;

/**
 * A command's three streams. Results go to standard output, all else to standard error. Only {@link
 * #printContent} lets control characters through.
 */
@SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
public final class Terminal {
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  /** A line that wraps cannot be drawn over. */
  private static final int MAX_PROGRESS_WIDTH = 79;

  private final InputStream in;
  private final OutputStream out;
  private final Charset charset;
  private final Charset errCharset;
  private final PrintWriter err;
  private final boolean showsProgress;
  private int progressWidth;
  private boolean ownsProcess;
  private boolean ended;

  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this(in, out, StandardCharsets.UTF_8, err, StandardCharsets.UTF_8, showsProgress);
  }

  Terminal(
      InputStream in,
      OutputStream out,
      Charset charset,
      OutputStream err,
      Charset errCharset,
      boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.charset = charset;
    this.errCharset = errCharset;
    this.err = new PrintWriter(err, true, errCharset);
    this.showsProgress = showsProgress;
  }

  /** The streams of this process. What does not go to a console is UTF-8, whatever the locale. */
  public static Terminal system() {
    // What a plug-in prints must not end up inside a result.
    System.setOut(System.err);
    OutputStream results = new FileOutputStream(FileDescriptor.out);
    boolean showsProgress = errorStreamIsTerminal();
    Console console = showsProgress ? System.console() : null;
    Terminal terminal =
        new Terminal(
            System.in,
            results,
            charsetOf("stdout", console),
            System.err,
            charsetOf("stderr", console),
            showsProgress);
    terminal.ownsProcess = true;
    return terminal;
  }

  /**
   * There is no {@link Console} once any stream is redirected, but Java 17 names each one's
   * charset.
   */
  private static Charset charsetOf(String stream, @Nullable Console console) {
    if (console != null) {
      return console.charset();
    }
    try {
      return Charset.forName(System.getProperty("sun." + stream + ".encoding", "UTF-8"));
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  private static boolean errorStreamIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // Only Linux shows whether standard error alone is a terminal.
      return System.console() != null;
    }
  }

  /** The same streams without progress and notes, for {@code --quiet}. */
  public Terminal silenced() {
    return new Terminal(in, out, charset, OutputStream.nullOutputStream(), errCharset, false);
  }

  /** How long the user has waited before the command began, which is the JVM's start. */
  public Duration startUpTime() {
    return Duration.ofMillis(ownsProcess ? ManagementFactory.getRuntimeMXBean().getUptime() : 0);
  }

  public InputStream in() {
    return in;
  }

  /** Prints a file's content as the result. A broken pipe, as from {@code head}, is ignored. */
  public void printContent(AtomicFile.Content content) {
    clearProgress();
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw new InputException(
            "standard output: not written (" + e.getMessage() + "); check the disk's free space",
            e);
      }
    }
  }

  /** Prints a line of the result. */
  public void print(String line) {
    String text =
        ConsoleText.readable(ControlCharacters.escaped(line), charset) + System.lineSeparator();
    printContent(stream -> stream.write(text.getBytes(charset)));
  }

  public static JsonElement jsonArray(List<String> texts) {
    return JSON.toJsonTree(texts);
  }

  /** Prints the result as JSON; NaN and the infinities become {@code null}. */
  public void printJson(JsonElement result) {
    print(ConsoleText.json(JSON.toJson(withFiniteNumbers(result)), charset));
  }

  private static JsonElement withFiniteNumbers(JsonElement element) {
    if (element instanceof JsonObject object) {
      object.asMap().replaceAll((key, value) -> withFiniteNumbers(value));
    } else if (element instanceof JsonArray array) {
      array.asList().replaceAll(Terminal::withFiniteNumbers);
    } else if (element instanceof JsonPrimitive value
        && value.isNumber()
        && !Double.isFinite(value.getAsDouble())) {
      return JsonNull.INSTANCE;
    }
    return element;
  }

  /** Prints a line that is not part of the result to standard error. */
  public void note(String line) {
    clearProgress();
    err.println(ConsoleText.readable(ControlCharacters.escaped(line), errCharset));
  }

  /** A note after which no progress is drawn, although the work goes on until the JVM has ended. */
  synchronized void lastNote(String line) {
    ended = true;
    note(line);
  }

  public void warn(String line) {
    note("warning: " + line);
  }

  /** Prints a stack trace if the system property {@code orrery.trace} asks for them. */
  public void trace(String stackTrace) {
    if (Traces.areWanted() && !stackTrace.isEmpty()) {
      note(stackTrace.stripTrailing());
    }
  }

  public boolean showsProgress() {
    return showsProgress;
  }

  /** Draws a line over the one drawn before; see {@link ProgressBar}. */
  public synchronized void drawProgress(String text) {
    if (ended) {
      return;
    }
    String whole =
        ConsoleText.readable(ControlCharacters.escaped(text).replaceAll("\\s", " "), errCharset);
    String line = whole.substring(0, Math.min(whole.length(), MAX_PROGRESS_WIDTH));
    err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
    err.flush();
    progressWidth = line.length();
  }

  synchronized void clearProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      err.flush();
      progressWidth = 0;
    }
  }
}
