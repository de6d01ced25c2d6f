package orrery.io;

import java.nio.file.Path;

/**
 * The user's Orrery folder: {@code ~/.orrery}, unless the system property {@code orrery.home} or
 * the environment variable {@code ORRERY_HOME} names another. Callers that write to it must create
 * it.
 */
public final class OrreryHome {
  private OrreryHome() {}

  public static Path folder() {
    String chosen = System.getProperty("orrery.home", System.getenv("ORRERY_HOME"));
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".orrery")
        : SystemPaths.pathOf(chosen);
  }

  /** The folder from which plug-ins are always loaded. */
  public static Path plugins() {
    return folder().resolve("plugins");
  }

  /** The folder of the user's VRML templates. */
  public static Path templates() {
    return folder().resolve("templates");
  }
}
