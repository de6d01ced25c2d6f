package orrery.io;

import java.io.IOException;

/** Repeats a file operation, as on Windows a virus scanner holds each new file for a moment. */
public final class Retries {
  /** An operation that may be repeated after it has failed. */
  @FunctionalInterface
  public interface Attempt<T> {
    T run() throws IOException;
  }

  private static final int FIRST_PAUSE_MILLIS = 20;
  private static final int LAST_PAUSE_MILLIS = 640;

  private Retries() {}

  /** Tries for little over a second, or until an interrupt, and then throws the last failure. */
  public static <T> T briefly(Attempt<T> attempt) throws IOException {
    for (int pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
      try {
        return attempt.run();
      } catch (IOException e) {
        if (pause > LAST_PAUSE_MILLIS || !slept(pause)) {
          throw e;
        }
      }
    }
  }

  private static boolean slept(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
