package orrery.plugin;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.util.List;

/** Finds the classes that are marked as plug-ins. */
final class Discovery {
  private Discovery() {}

  /** Only Orrery's own jar or class folder is searched, whatever else is on the class path. */
  static List<Class<?>> builtInClasses() {
    try (ScanResult scan =
        new ClassGraph()
            .overrideClasspath(Plugin.class.getProtectionDomain().getCodeSource().getLocation())
            .acceptPackages("orrery")
            .enableAnnotationInfo()
            .ignoreClassVisibility()
            .scan()) {
      return scan.getClassesWithAnnotation(Plugin.class).getNames().stream()
          .<Class<?>>map(Discovery::load)
          .toList();
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Plugin.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
