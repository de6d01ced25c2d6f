package orrery.cli.output;

import java.util.Locale;

/** A one-line bar on standard error. It shows only on a terminal, and not for short work. */
public final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 24;
  private static final String BLOCK = "###";
  private static final int TEXT_WIDTH = 46;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final Terminal terminal;
  private volatile long nextDrawing = System.nanoTime() + 2 * INTERVAL_NANOS;

  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Whether {@link #show} would draw now; a hot loop asks before it builds the text. */
  boolean isDue() {
    return terminal.showsProgress() && System.nanoTime() - nextDrawing >= 0;
  }

  /** May be called from any thread and at any rate. */
  public void show(String activity, double fractionDone) {
    if (isDue()) {
      nextDrawing = System.nanoTime() + INTERVAL_NANOS;
      terminal.drawProgress(line(activity, fractionDone));
    }
  }

  /** An indeterminate bar, for work whose length is not known. */
  void showBusy(String activity) {
    if (isDue()) {
      nextDrawing = System.nanoTime() + INTERVAL_NANOS;
      int room = CELLS - BLOCK.length();
      int before = Math.abs(Math.floorMod(nextDrawing / INTERVAL_NANOS, 2 * room) - room);
      terminal.drawProgress(
          "["
              + "-".repeat(before)
              + BLOCK
              + "-".repeat(room - before)
              + "]      "
              + truncated(activity));
    }
  }

  /** Under 80 columns, as a line that wraps cannot be drawn over. */
  public static String line(String activity, double fractionDone) {
    int percent = Math.max(0, Math.min(100, (int) (100 * fractionDone)));
    int full = percent * CELLS / 100;
    String bar = "#".repeat(full) + "-".repeat(CELLS - full);

    return String.format(Locale.ROOT, "[%s] %3d%% %s", bar, percent, truncated(activity));
  }

  private static String truncated(String activity) {
    return activity.substring(0, Math.min(TEXT_WIDTH, activity.length()));
  }

  @Override
  public void close() {
    terminal.clearProgress();
  }
}
