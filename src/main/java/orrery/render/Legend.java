package orrery.render;

import java.util.List;

/** The key to one use of colour or size. */
public record Legend(String title, Kind kind, List<Entry> entries) {
  /** How the entries are shown. */
  public enum Kind {
    /** A coloured dot for each entry. */
    CATEGORIES,
    /** {@link Palette#ramp} from the first entry to the last. */
    RAMP,
    /** A small dot for the first entry and a large one for the last. */
    SIZES
  }

  /** One line of a legend. */
  public record Entry(String text, int colour) {}

  public Legend {
    entries = List.copyOf(entries);
  }
}
