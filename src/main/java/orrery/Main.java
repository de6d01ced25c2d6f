package orrery;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import orrery.cli.Commands;
import orrery.cli.Terminal;
import orrery.graph.InputException;
import orrery.ui.WindowLauncher;

/** Starts a command, or with none the window. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Commands.execute(arguments, Terminal.system(), Main::openWindow));
  }

  private static void openWindow(@Nullable String file, List<Path> pluginFolders) {
    if (needsDisplayServer() && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
      throw noWindow("there is no display");
    }
    skipUnsafeAdvisory();
    try {
      WindowLauncher.launch(file, pluginFolders);
    } catch (UnsupportedOperationException e) {
      throw noWindow("the display cannot be used (" + e.getMessage() + ")");
    }
  }

  /**
   * JavaFX 21, the last to run on Java 17, allocates through {@code sun.misc.Unsafe}. Java 24 and
   * later print four lines about that, which users can do nothing about and no manifest entry turns
   * off.
   */
  private static void skipUnsafeAdvisory() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      // This Java has no such advisory, or will print it; the window works either way.
    }
  }

  private static boolean needsDisplayServer() {
    String system = System.getProperty("os.name", "");
    return !system.startsWith("Windows") && !system.startsWith("Mac");
  }

  private static boolean isUnset(String variable) {
    return System.getenv().getOrDefault(variable, "").isEmpty();
  }

  private static InputException noWindow(String cause) {
    return new InputException(
        cause
            + ", so the window cannot open; use the layout command instead, as in"
            + " 'orrery layout cube -o cube.png'");
  }
}
