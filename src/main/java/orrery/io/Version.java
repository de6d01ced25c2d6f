package orrery.io;

/** Which release of Orrery this is. */
public final class Version {
  private Version() {}

  /** The number in the jar's manifest, or "development" outside a jar. */
  public static String current() {
    String number = Version.class.getPackage().getImplementationVersion();
    return number == null ? "development" : number;
  }
}
