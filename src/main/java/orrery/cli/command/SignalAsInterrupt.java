package orrery.cli.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import orrery.cli.option.OutputFiles;

/**
 * While it is open, Ctrl+C interrupts the thread that opened it, and the JVM waits for that thread
 * to write what it has.
 */
final class SignalAsInterrupt implements AutoCloseable {
  private static final long MAX_WAIT_SECONDS = 30;

  private final Thread owner = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::onShutdown, "orrery-interrupt");
  private boolean working = true;
  private boolean signalled;

  SignalAsInterrupt() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Ends the part that may be interrupted, as an interrupt would also cancel the writing. What was
   * cut short replaces no file.
   */
  synchronized void workIsDone(OutputFiles outputs) {
    working = false;
    if (signalled) {
      outputs.markIncomplete("interrupted");
    }
    Thread.interrupted();
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has only been waiting for this.
    }
  }

  private void onShutdown() {
    synchronized (this) {
      if (working) {
        signalled = true;
        owner.interrupt();
      }
    }
    try {
      closed.await(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
