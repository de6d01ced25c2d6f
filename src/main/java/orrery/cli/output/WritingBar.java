package orrery.cli.output;

import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import orrery.io.export.ExportProgress;

/**
 * The progress bar of one file. It is drawn by a timer, as a writer is silent while it prepares.
 */
public final class WritingBar implements AutoCloseable {
  private static final long TICK_MILLIS = 110;

  private final ProgressBar bar;
  private final String activity;
  private final Timer timer = new Timer("orrery-progress", true);
  private volatile ExportProgress progress = ExportProgress.UNKNOWN;
  private boolean closed;

  public WritingBar(Terminal terminal, Path file) {
    bar = new ProgressBar(terminal);
    activity = "writing " + file.getFileName();
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
  }

  public void update(ExportProgress done) {
    progress = done;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    bar.close();
  }

  private synchronized void draw() {
    ExportProgress done = progress;
    if (closed) {
      return;
    }
    if (done.isMeasured()) {
      bar.show(done.describe(activity), done.fraction());
    } else {
      bar.showBusy(done.describe(activity));
    }
  }
}
