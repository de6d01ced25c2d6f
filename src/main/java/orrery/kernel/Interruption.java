package orrery.kernel;

import java.util.concurrent.CancellationException;

/** Lets long work end soon after its thread is interrupted. */
public final class Interruption {
  private Interruption() {}

  /** Throws a {@link CancellationException} if it was. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
