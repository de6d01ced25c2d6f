package orrery.io.export;

import java.util.List;
import java.util.function.IntFunction;
import orrery.render.scene.GraphScene;

/**
 * Scenes that stand side by side, each with one layer, whose name is its caption.
 *
 * @param selected the index of the one that a format with a single camera holds
 * @param scenesAt the scenes at each iteration of the export's animation
 */
public record Panels(
    List<GraphScene> scenes, int selected, IntFunction<List<GraphScene>> scenesAt) {
  /** Panels without an animation. */
  public static Panels of(List<GraphScene> scenes, int selected) {
    return new Panels(scenes, selected, iteration -> scenes);
  }
}
