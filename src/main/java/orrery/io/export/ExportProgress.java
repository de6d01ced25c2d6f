package orrery.io.export;

/**
 * How far the writing of a file has come.
 *
 * @param fraction from 0 to 1; negative while the format cannot tell
 * @param bytes those written so far
 */
public record ExportProgress(double fraction, long bytes) {
  public static final ExportProgress UNKNOWN = new ExportProgress(-1, 0);

  public boolean isMeasured() {
    return fraction >= 0;
  }

  /** The activity, followed by the size so far from a megabyte on. */
  public String describe(String activity) {
    return bytes < 1_000_000 ? activity : activity + ", " + bytes / 1_000_000 + " MB";
  }
}
