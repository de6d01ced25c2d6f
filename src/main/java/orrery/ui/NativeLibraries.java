package orrery.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import orrery.io.OperatingSystem;

/** Tells whether the jar holds JavaFX's native libraries for this system and processor. */
public final class NativeLibraries {
  /** The manifest's list of OpenJFX's classifiers, which {@code pom.xml} writes. */
  private static final String PLATFORMS = "JavaFX-Platforms";

  private NativeLibraries() {}

  /**
   * The cause and the cure, if the window cannot open for lack of them. Loads nothing of JavaFX.
   */
  public static Optional<String> problem() {
    if (ModuleLayer.boot().findModule("javafx.graphics").isPresent()) {
      return Optional.empty();
    }
    return platformsInJar()
        .flatMap(
            held -> problem(held, OperatingSystem.current(), System.getProperty("os.arch", "")));
  }

  static Optional<String> problem(List<String> held, OperatingSystem system, String processor) {
    String prefix =
        switch (system) {
          case WINDOWS -> "win";
          case MAC -> "mac";
          case LINUX -> "linux";
          case OTHER -> "other";
        };
    String needed = processor.matches("amd64|x86_64") ? prefix : prefix + "-" + processor;
    if (held.contains(needed)) {
      return Optional.empty();
    }
    String cure = "use a Java that includes JavaFX";
    if (needed.matches("(mac|linux)(-aarch64)?")) {
      cure = "build it with 'mvn -DskipTests -Djavafx.%s=%s package'".formatted(prefix, needed);
    } else if (system == OperatingSystem.WINDOWS) {
      cure = "use a Java for x64";
    }
    return Optional.of(
        "the window cannot open, as this jar has JavaFX for %s, and this Java needs %s; %s"
            .formatted(String.join(", ", held), needed, cure));
  }

  /** Empty when Orrery runs from a class path on which Maven chose the libraries. */
  private static Optional<List<String>> platformsInJar() {
    URL self = NativeLibraries.class.getResource("NativeLibraries.class");
    try {
      if (self != null && self.openConnection() instanceof JarURLConnection jar) {
        return Optional.ofNullable(jar.getMainAttributes())
            .map(attributes -> attributes.getValue(PLATFORMS))
            .map(list -> List.of(list.split(" ", -1)));
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
