package orrery.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;

/** What the file system says about a path that is to be written. */
public final class OutputPaths {
  private static final int MAX_LINKS = 40;
  private static final Set<PosixFilePermission> WRITING =
      Set.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private OutputPaths() {}

  /**
   * Throws an {@link UnwritableException} for a bad path, so that long work is not done in vain.
   */
  public static void checkWritable(Path file) {
    Path folder = target(file).getParent();
    String fault;
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      fault = "this is not a file; give a file's name";
    } else if (!Files.isDirectory(folder)) {
      fault = "its folder does not exist; create it first";
    } else if (Files.exists(file) && isProtected(file)) {
      fault = "this file is write-protected; choose another name, or allow writing to it";
    } else if (isProtected(folder)) {
      fault = "no permission to write there; choose another folder";
    } else {
      return;
    }
    throw new UnwritableException(file + ": " + fault, null);
  }

  /**
   * Whether two paths lead to one file, which need not exist yet: through links or {@code ..}, or
   * by letter case where the file system ignores it.
   */
  public static boolean same(Path a, Path b) {
    try {
      if (Files.exists(a) || Files.exists(b)) {
        return Files.isSameFile(a, b);
      }
      Path first = target(a);
      Path second = target(b);
      Path folder = first.getParent();
      return first.equals(second)
          || (folder != null
              && first.toString().equalsIgnoreCase(second.toString())
              && Files.isSameFile(folder, second.resolveSibling("."))
              && ignoresCase(folder));
    } catch (IOException onlyOneExists) {
      return false;
    }
  }

  /**
   * A name beside a file that nothing has, such as {@code run-failed-2.orrery}. The word goes
   * before the first dot, as endings such as {@code .recipe.json} decide the format.
   */
  public static Path freeSibling(Path file, String word) {
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.indexOf('.') : name.length();
    String stem = dot == 0 ? word : name.substring(0, dot) + "-" + word;
    Path free = file.resolveSibling(stem + name.substring(dot));
    for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
      free = file.resolveSibling(stem + "-" + number + name.substring(dot));
    }
    return free;
  }

  /** The absolute path without links, also if the last link leads to a file that is yet to come. */
  public static Path target(Path file) {
    Path path = file.toAbsolutePath();
    try {
      for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      Path folder = path.getParent();
      return folder == null || Files.exists(path)
          ? path.toRealPath()
          : folder.toRealPath().resolve(path.getFileName());
    } catch (IOException noSuchFolder) {
      return path;
    }
  }

  static boolean hasPermissionBits(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** The superuser may write anywhere, so the permission bits and the attribute count as well. */
  private static boolean isProtected(Path path) {
    try {
      if (hasPermissionBits(path)) {
        return !Files.isWritable(path)
            || Collections.disjoint(Files.getPosixFilePermissions(path), WRITING);
      }
      // Windows sets the attribute on folders for other purposes, and network drives misreport
      // rights. So there a folder is tried.
      if (Files.isDirectory(path)) {
        Files.delete(Files.createTempFile(path, ".orrery-", ".tmp"));
        return false;
      }
      return Boolean.TRUE.equals(Files.getAttribute(path, "dos:readonly"));
    } catch (AccessDeniedException e) {
      return true;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  private static boolean ignoresCase(Path folder) throws IOException {
    Path probe = Files.createTempFile(folder, ".orrery-", ".tmp");
    try {
      String name = String.valueOf(probe.getFileName());
      return Files.exists(probe.resolveSibling(name.toUpperCase(Locale.ROOT)));
    } finally {
      Files.delete(probe);
    }
  }
}
