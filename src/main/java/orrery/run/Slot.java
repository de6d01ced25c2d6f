package orrery.run;

import orrery.plugin.Catalog;
import orrery.plugin.PluginList;

/** One plug-in's place in a recipe: its role, and its index among those of that role. */
public record Slot(Role role, int index) {
  /** The recipe's algorithm. */
  public static final Slot ALGORITHM = new Slot(Role.ALGORITHM, 0);

  /** The parts of a recipe that hold plug-ins. */
  public enum Role {
    /** The one algorithm or preset. */
    ALGORITHM,
    /** The forces, for an algorithm that takes them. */
    FORCE,
    /** The constraints. */
    CONSTRAINT,
    /** The terminators. */
    TERMINATOR;

    /** The plug-ins that can take this role. */
    public PluginList<?> pluginsIn(Catalog catalog) {
      return switch (this) {
        case ALGORITHM -> catalog.algorithms();
        case FORCE -> catalog.forces();
        case CONSTRAINT -> catalog.constraints();
        case TERMINATOR -> catalog.terminators();
      };
    }
  }
}
