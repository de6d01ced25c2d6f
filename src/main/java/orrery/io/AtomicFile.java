package orrery.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import orrery.graph.InputException;

/**
 * Writes a file atomically: the content goes to a temporary file in the same folder, which is
 * synced to disk and then renamed over the target.
 */
public final class AtomicFile {
  /** Produces a file's bytes. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Throws an {@link InputException} with the file and the cause if it cannot be written. If only
   * the renaming fails, the finished copy is kept beside the file, and the message names it.
   */
  public static void write(Path file, Content content) {
    write(file, content, () -> {});
  }

  /** Likewise; {@code lastChance} runs when all is on disk, and may throw to keep the old file. */
  public static void write(Path file, Content content, Runnable lastChance) {
    write(file, content, lastChance, true);
  }

  /** As {@link #write(Path, Content)}, for a file such as a cache, of which no copy is wanted. */
  public static void writeDispensable(Path file, Content content) {
    write(file, content, () -> {}, false);
  }

  private static void write(Path file, Content content, Runnable lastChance, boolean keepsCopy) {
    OutputPaths.checkWritable(file);
    Path target = OutputPaths.target(file);
    String unique = Long.toHexString(System.nanoTime()) + Thread.currentThread().getId();
    Path temporary = target.resolveSibling(".orrery-" + unique + ".tmp");
    // Ctrl-C does not run a finally block.
    temporary.toFile().deleteOnExit();
    try {
      writeAndSync(Files.createFile(temporary), content);
      if (Files.isRegularFile(target) && OutputPaths.hasPermissionBits(target)) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      lastChance.run();
      try {
        Retries.briefly(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
      } catch (IOException held) {
        if (!keepsCopy) {
          throw held;
        }
        throw new InputException(
            file
                + ": not replaced, as another program may have it open; the new content is in "
                + keep(temporary, target)
                + ". Close that program, then save again or rename the copy",
            held);
      }
    } catch (AccessDeniedException e) {
      throw new UnwritableException(
          file + ": no permission to write there; choose another folder", e);
    } catch (IOException | UncheckedIOException e) {
      throw new UnwritableException(
          file + ": not written (" + e.getMessage() + "); check the disk's free space", e);
    } finally {
      discard(temporary);
    }
  }

  private static Path keep(Path temporary, Path target) throws IOException {
    Path copy = OutputPaths.freeSibling(target, "new");
    try {
      return Files.move(temporary, copy);
    } catch (IOException heldToo) {
      // What a scanner holds cannot be renamed, but it can be read.
      return Files.copy(temporary, copy);
    }
  }

  private static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException held) {
      // It is deleted on exit, and this failure must not hide the outcome of the writing.
    }
  }

  private static void writeAndSync(Path temporary, Content content) throws IOException {
    try (FileOutputStream file = new FileOutputStream(temporary.toFile())) {
      OutputStream out =
          new BufferedOutputStream(file, 1 << 16) {
            @Override
            public void close() throws IOException {
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      file.getFD().sync();
    }
  }
}
