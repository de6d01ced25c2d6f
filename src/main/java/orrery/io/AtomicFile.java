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

  /** Throws an {@link InputException} with the file and the cause if it cannot be written. */
  public static void write(Path file, Content content) {
    write(file, content, () -> {});
  }

  /** Likewise; {@code lastChance} runs when all is on disk, and may throw to keep the old file. */
  public static void write(Path file, Content content, Runnable lastChance) {
    checkWritable(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      String unique = Long.toHexString(System.nanoTime()) + Thread.currentThread().getId();
      Path temporary = target.resolveSibling(".orrery-" + unique + ".tmp");
      // Ctrl-C does not run a finally block.
      temporary.toFile().deleteOnExit();
      try {
        writeAndSync(Files.createFile(temporary), content);
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        lastChance.run();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": no permission to write there; choose another folder", e);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ": not written (" + e.getMessage() + "); check the disk's free space", e);
    }
  }

  /** Fails as {@link #write} would for a bad path, so that long work is not done in vain. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new InputException(file + ": this is not a file; give a file's name");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": its folder does not exist; create it first");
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
