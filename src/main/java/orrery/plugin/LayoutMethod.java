package orrery.plugin;

import java.util.List;

/** What users pick as a run's algorithm: an {@link Algorithm}, or a {@link Preset} for one. */
public sealed interface LayoutMethod permits Algorithm, Preset {
  /** The terminators of a recipe that names none; empty for a method that ends by itself. */
  default List<Settings> defaultTerminators() {
    return List.of(Settings.of("max-displacement"));
  }

  /** The iteration limit of a recipe that sets none. */
  default int defaultIterationLimit() {
    return 5000;
  }
}
