package orrery;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import orrery.cli.Commands;
import orrery.cli.output.Terminal;
import orrery.graph.InputException;
import orrery.io.OperatingSystem;
import orrery.ui.NativeLibraries;
import orrery.ui.WindowLauncher;

/** Starts a command, or with none the window. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Terminal terminal = Terminal.system();
    // In the URL of a resource, "!/" marks the end of the jar's path.
    String jar = Main.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    if (jar.contains("!/") && jar.endsWith(".jar")) {
      terminal.note(
          "orrery: Java cannot read a jar under a folder whose name ends in '!'; move Orrery");
      System.exit(1);
    }
    System.exit(Commands.execute(arguments, terminal, Main::openWindow));
  }

  private static void openWindow(@Nullable String file, List<Path> pluginFolders) {
    NativeLibraries.problem()
        .ifPresent(
            problem -> {
              throw new InputException(problem);
            });
    if (needsDisplayServer() && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
      throw noWindow("there is no display");
    }
    try {
      WindowLauncher.launch(file, pluginFolders);
    } catch (UnsupportedOperationException e) {
      throw noWindow("the display cannot be used (" + e.getMessage() + ")");
    }
  }

  private static boolean needsDisplayServer() {
    OperatingSystem system = OperatingSystem.current();
    return system != OperatingSystem.WINDOWS && system != OperatingSystem.MAC;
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
