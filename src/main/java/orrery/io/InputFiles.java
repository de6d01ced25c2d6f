package orrery.io;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import orrery.graph.InputException;

/** Opens files for reading, and puts the ways in which that fails into words. */
public final class InputFiles {
  /** Makes something of a file's bytes. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  private InputFiles() {}

  /** Opens, parses and closes a file. A failure to read becomes an {@link InputException}. */
  public static <T> T read(Path file, Parser<T> parser) {
    try (InputStream in = open(file)) {
      return parser.parse(in);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** A text that comes with Orrery, by its path from a class or from the root of the jar. */
  public static String bundledText(Class<?> owner, String path) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A buffered stream. Throws an {@link InputException} with the cause and the cure. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file in it");
    }
    try {
      // A channel's stream tries to seek, which a pipe such as /dev/stdin does not allow.
      boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
      return new BufferedInputStream(
          pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file), 1 << 16);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The one line for a failure to read. */
  public static InputException unreadable(String file, IOException failure) {
    String causeAndCure;
    if (failure instanceof NoSuchFileException) {
      causeAndCure = "there is no such file; check the name and the folder";
    } else if (failure instanceof AccessDeniedException) {
      causeAndCure = "no permission to read it; check its access rights";
    } else {
      causeAndCure =
          "it cannot be read (" + failure.getMessage() + "); check the name and the disk";
    }
    return new InputException(file + ": " + causeAndCure, failure);
  }
}
