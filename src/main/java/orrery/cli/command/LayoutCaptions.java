package orrery.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short names that tell two compared layouts apart in a picture. */
final class LayoutCaptions {
  private LayoutCaptions() {}

  /**
   * The files' names. Equal names get the first folder in which their paths differ, and a chosen
   * iteration is named.
   */
  static List<String> of(
      Path first,
      @Nullable Integer firstIteration,
      Path second,
      @Nullable Integer secondIteration) {
    return List.of(
        name(first, second) + iteration(firstIteration, secondIteration),
        name(second, first) + iteration(secondIteration, firstIteration));
  }

  private static String name(Path file, Path other) {
    Path own = file.toAbsolutePath().normalize();
    Path others = other.toAbsolutePath().normalize();
    int last = own.getNameCount() - 1;
    int otherLast = others.getNameCount() - 1;
    int up = 0;
    while (up < last
        && up <= otherLast
        && own.getName(last - up).equals(others.getName(otherLast - up))) {
      up++;
    }
    return own.equals(others) || up == 0
        ? String.valueOf(own.getFileName())
        : own.getName(last - up) + (up > 1 ? "/…/" : "/") + own.getFileName();
  }

  private static String iteration(@Nullable Integer own, @Nullable Integer other) {
    return own != null ? ", iteration " + own : other != null ? ", last iteration" : "";
  }
}
