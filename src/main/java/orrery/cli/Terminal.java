package orrery.cli;

import com.google.gson.JsonElement;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A command's three streams. Results go to standard output, all else to standard error. */
@SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
public final class Terminal {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean showsProgress;
  private int progressWidth;

  Terminal(InputStream in, Writer out, Writer err, boolean showsProgress) {
    this.in = in;
    this.out = new PrintWriter(out, true);
    this.err = new PrintWriter(err, true);
    this.showsProgress = showsProgress;
  }

  /** The streams of this process. What does not go to a console is UTF-8, whatever the locale. */
  public static Terminal system() {
    boolean console = errorStreamIsTerminal();
    Console attached = System.console();
    Charset charset = console && attached != null ? attached.charset() : StandardCharsets.UTF_8;
    return new Terminal(
        System.in,
        new OutputStreamWriter(System.out, charset),
        new OutputStreamWriter(System.err, charset),
        console);
  }

  private static boolean errorStreamIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // Only Linux can tell of standard error alone.
      return System.console() != null;
    }
  }

  /** The same streams without progress and notes, for {@code --quiet}. */
  Terminal silenced() {
    return new Terminal(in, out, Writer.nullWriter(), false);
  }

  InputStream in() {
    return in;
  }

  PrintWriter out() {
    clearProgress();
    return out;
  }

  /** Prints a line of the result. */
  void print(String line) {
    out().println(line);
  }

  /** Prints the result as JSON; NaN and the infinities become {@code null}. */
  void printJson(JsonElement result) {
    print(JsonText.of(result));
  }

  /** Tells of something that is no part of the result. */
  void note(String line) {
    clearProgress();
    err.println(line);
  }

  void warn(String line) {
    note("warning: " + line);
  }

  boolean showsProgress() {
    return showsProgress;
  }

  /** Draws a line over the one drawn before; see {@link ProgressBar}. */
  synchronized void drawProgress(String line) {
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
