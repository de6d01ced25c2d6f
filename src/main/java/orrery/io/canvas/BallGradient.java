package orrery.io.canvas;

import orrery.render.style.Palette;

/**
 * The radial gradient of white and black that makes a disc look like a ball. Positions are
 * fractions of the disc's bounding square.
 */
final class BallGradient {
  static final double CENTRE_X = 0.42;
  static final double CENTRE_Y = 0.38;
  static final double RADIUS = 0.65;
  static final double FOCUS_X = 0.36;
  static final double FOCUS_Y = 0.3;

  /** The opacity of the white at the focus, and of the black at the rim. */
  static final double OPACITY = 0.55;

  static final double HIGHLIGHT_END = 0.3;
  static final double SHADOW_START = 0.35;

  private BallGradient() {}

  /** A colour under the gradient, at an offset from 0 (the focus) to 1 (the rim). */
  static int over(int colour, double strength, double offset) {
    double white = Math.max(0, 1 - offset / HIGHLIGHT_END);
    double black = Math.max(0, (offset - SHADOW_START) / (1 - SHADOW_START));
    return Palette.mix(
        colour, white > 0 ? Palette.WHITE : Palette.BLACK, strength * OPACITY * (white + black));
  }
}
