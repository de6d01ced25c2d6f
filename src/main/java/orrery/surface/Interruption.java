package orrery.surface;

import java.util.concurrent.CancellationException;

/** Lets long work end soon after its thread is interrupted. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
