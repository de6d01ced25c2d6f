package orrery.io.export;

import java.util.Locale;
import java.util.Optional;
import orrery.render.scene.GraphScene;
import orrery.render.style.Palette;

/**
 * The background chosen for an export.
 *
 * @param colour as ARGB; 0 for the scene's own
 * @param transparent whether it is left out where the format can; the colour is then that of the
 *     page on which text and edges are to be legible
 */
public record Backdrop(int colour, boolean transparent) {
  public static final Backdrop AS_SHOWN = new Backdrop(0, false);
  public static final Backdrop WHITE = new Backdrop(Palette.LIGHT_BACKGROUND, false);
  public static final Backdrop DARK = new Backdrop(Palette.DARK_BACKGROUND, false);
  public static final Backdrop TRANSPARENT = new Backdrop(Palette.LIGHT_BACKGROUND, true);
  public static final Backdrop TRANSPARENT_DARK = new Backdrop(Palette.DARK_BACKGROUND, true);

  /** By a word, or as {@code #rrggbb} with or without the sign. */
  public static Optional<Backdrop> parse(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "dark" -> Optional.of(DARK);
      case "light", "white" -> Optional.of(WHITE);
      case "transparent" -> Optional.of(TRANSPARENT);
      case "transparent-dark" -> Optional.of(TRANSPARENT_DARK);
      default ->
          word.matches("#?[0-9a-f]{6}")
              ? Optional.of(
                  new Backdrop(Palette.BLACK | Integer.parseInt(word.replace("#", ""), 16), false))
              : Optional.empty();
    };
  }

  GraphScene behind(GraphScene scene) {
    return colour == 0 || colour == scene.background() ? scene : scene.movedTo(colour);
  }
}
