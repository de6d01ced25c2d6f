package orrery.cli.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import orrery.cli.option.OutputOptions;
import orrery.cli.output.RunWithProgress;
import orrery.cli.output.Terminal;
import orrery.io.export.ExportFormat;
import orrery.run.Run;
import orrery.run.Runner;

/** While it is open, Ctrl+C or a termination signal saves the run so far before the JVM ends. */
final class InterruptGuard implements AutoCloseable {
  /** How long a run may take to stop before it counts as hanging. */
  private static final long STOP_SECONDS = 2;

  private final Runner runner;
  private final Runnable save;
  private final Thread hook = new Thread(this::onShutdown, "orrery-interrupt");
  private final CountDownLatch closed = new CountDownLatch(1);
  private final CountDownLatch runEnded = new CountDownLatch(1);
  private final AtomicBoolean claimed = new AtomicBoolean();

  private InterruptGuard(Runner runner, Runnable save) {
    this.runner = runner;
    this.save = save;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Completes a run and then writes its outputs, guarded if a run file is among them. */
  static void completeAndWrite(
      RunWithProgress running, OutputOptions outputs, Terminal terminal, Runnable write) {
    if (outputs.formats().stream().noneMatch(format -> format.kind() == ExportFormat.Kind.RUN)) {
      running.complete();
      write.run();
      return;
    }
    try (InterruptGuard guard =
        new InterruptGuard(running.runner(), () -> save(running.run(), outputs, terminal))) {
      running.complete();
      guard.yieldIfInterrupted();
      // Once the run is safe, Ctrl+C need not wait for pictures.
      outputs.afterRunFiles(guard::close);
      write.run();
    }
  }

  private static void save(Run run, OutputOptions outputs, Terminal terminal) {
    terminal.note("orrery: interrupted" + outputs.writeIncomplete(run, "interrupted", terminal));
  }

  /** Call it when the run has ended. After a signal it does not return, as the hook takes over. */
  private void yieldIfInterrupted() {
    runEnded.countDown();
    if (claimed.getAndSet(true)) {
      while (true) {
        LockSupport.park();
      }
    }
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
    try {
      if (claimed.getAndSet(true)) {
        // The run is complete, and its run files are being written.
        closed.await();
        return;
      }
      runner.stop();
      if (!runEnded.await(STOP_SECONDS, TimeUnit.SECONDS)) {
        runner.abandon();
      }
      save.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
