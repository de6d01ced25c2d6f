package orrery.cli.output;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * While it is open, Ctrl+C says which file was being written. The JVM then ends at once, and
 * deletes that file's temporary copy.
 */
public final class CancelNote implements AutoCloseable {
  private final Thread hook;
  private volatile @Nullable Path file;

  public CancelNote(Terminal terminal) {
    hook =
        new Thread(
            () -> terminal.lastNote("orrery: cancelled while writing " + file), "orrery-cancel");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // A file that is begun now might be left behind half written.
      while (true) {
        LockSupport.park();
      }
    }
  }

  public void nowWriting(Path next) {
    file = next;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running.
    }
  }
}
