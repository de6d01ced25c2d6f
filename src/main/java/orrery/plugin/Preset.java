package orrery.plugin;

import java.util.List;

/**
 * A method made of other plug-ins: it only turns its own parameters into their settings. It can
 * therefore be opened as those parts and changed, and gives the same layout either way. The ids
 * that it returns must not depend on a {@linkplain Param#live() live} parameter.
 */
public non-sealed interface Preset extends LayoutMethod {
  /** The algorithm that moves the nodes; not itself a preset. */
  Settings algorithm();

  /** The forces. */
  List<Settings> forces();

  /** Constraints that apply ahead of those in the recipe. */
  default List<Settings> constraints() {
    return List.of();
  }
}
