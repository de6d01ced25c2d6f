package orrery.io.export;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import orrery.io.AtomicFile;

/** Follows the writing of one file for a listener, which may throw to cancel it. */
final class ProgressMeter {
  /** Writers may report every row or shape; the listener hears of steps of this size. */
  private static final double MIN_STEP = 0.002;

  private static final int BUFFER_BYTES = 1 << 16;

  private final Consumer<ExportProgress> listener;
  private double fraction = -1;
  private long bytes;

  ProgressMeter(Consumer<ExportProgress> listener) {
    this.listener = listener;
  }

  /** Throws if the thread is interrupted, since the rasteriser then leaves pixels undrawn. */
  void reach(double done) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (done >= fraction + MIN_STEP) {
      fraction = done;
      report();
    }
  }

  /** Writes the file whole, or leaves the old one as it was. */
  void write(Path file, AtomicFile.Content content) {
    fraction = -1;
    bytes = 0;
    report();
    AtomicFile.write(
        file,
        out -> {
          try (OutputStream counted = new BufferedOutputStream(counting(out), BUFFER_BYTES)) {
            content.writeTo(counted);
          }
        },
        this::report);
  }

  private OutputStream counting(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] data, int offset, int length) throws IOException {
        out.write(data, offset, length);
        bytes += length;
        report();
      }
    };
  }

  private void report() {
    listener.accept(new ExportProgress(fraction, bytes));
  }
}
