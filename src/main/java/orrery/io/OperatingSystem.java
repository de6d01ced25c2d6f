package orrery.io;

/** The kind of system that Orrery runs on. */
public enum OperatingSystem {
  WINDOWS,
  MAC,
  LINUX,
  OTHER;

  public static OperatingSystem current() {
    String name = System.getProperty("os.name", "");
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    if (name.startsWith("Mac")) {
      return MAC;
    }
    return name.startsWith("Linux") ? LINUX : OTHER;
  }
}
