package orrery.io.canvas;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;

/** Turns text into an outline of size 1, with the start of its baseline at the origin. */
@FunctionalInterface
public interface Typeface {
  Shape outline(String text);

  /** The system's sans-serif font or, on a machine without fonts, {@link StrokeFont}. */
  static Typeface available() {
    return Holder.HAS_FONTS ? Holder::system : StrokeFont::outline;
  }

  /**
   * Whether the {@linkplain #available available} typeface draws a letter, and not a box for it.
   */
  static boolean has(int letter) {
    return Holder.HAS_FONTS ? Holder.font().canDisplay(letter) : StrokeFont.has(letter);
  }

  /** Looks for fonts once, and only when a picture has text. */
  final class Holder {
    private static final int DESIGN_SIZE = 64;
    private static final boolean HAS_FONTS = hasFonts();

    private Holder() {}

    private static boolean hasFonts() {
      try {
        return !system("x").getBounds2D().isEmpty();
      } catch (RuntimeException | LinkageError | InternalError noFonts) {
        return false;
      }
    }

    private static Font font() {
      return new Font(Font.SANS_SERIF, Font.PLAIN, DESIGN_SIZE);
    }

    private static Shape system(String text) {
      return new TextLayout(text, font(), new FontRenderContext(null, true, true))
          .getOutline(AffineTransform.getScaleInstance(1.0 / DESIGN_SIZE, 1.0 / DESIGN_SIZE));
    }
  }
}
