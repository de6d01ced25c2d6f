package orrery.render.style;

/**
 * The colours of drawings, as ARGB numbers. All work on both backgrounds. A colour that is not
 * fully opaque is drawn without shading.
 */
public final class Palette {
  public static final int DARK_BACKGROUND = 0xFF0D1117;
  public static final int LIGHT_BACKGROUND = 0xFFFFFFFF;

  /** For nodes that have no value. */
  public static final int MISSING = 0xFF7D8590;

  /** For nodes that should recede beside coloured ones. */
  public static final int NEUTRAL = 0xFF6A717B;

  /** For the handles of a surface. */
  public static final int HANDLE = 0xFFE8825A;

  /** For the places where a surface passes through itself. */
  public static final int PIERCING = 0xFFFF1030;

  /** For force arrows and difference lines. */
  public static final int ACCENT = 0xFFF0506E;

  public static final int WHITE = 0xFFFFFFFF;
  public static final int BLACK = 0xFF000000;

  private static final int UNLIT_ALPHA = 0xFE;

  /**
   * The palette for colour-blind readers of Okabe and Ito, "Color Universal Design", 2008. The
   * yellow is darkened to show on white, and grey replaces black.
   */
  private static final int[] CATEGORICAL = {
    0xFF56B4E9, 0xFFE69F00, 0xFF009E73, 0xFFCC79A7, 0xFFD55E00, 0xFF0072B2, 0xFFCFC22B, 0xFFA0A0A0
  };

  /**
   * Okabe and Ito's hues, which leave grey for missing values, and then others that differ from
   * them.
   */
  private static final int[] GROUPS = {
    0xFF56B4E9,
    0xFFE69F00,
    0xFF0FB487,
    0xFFE07FB8,
    0xFFE2D23A,
    0xFFE5582B,
    0xFF3D74E8,
    0xFF9D78F0,
    0xFF86C93F,
    0xFF3FD6D0,
    0xFFE8446F,
    0xFFC49A6C
  };

  /** The least difference in luma, out of 255, at which a shape shows against the background. */
  private static final int MIN_CONTRAST = 48;

  /** On a background of this luminance, light and dark text have the same contrast. */
  private static final double MID_LUMINANCE = 0.19;

  /** Lightness rises throughout, so the order survives colour blindness and grey print. */
  private static final int[] RAMP = {0xFF5B46C2, 0xFF3580C8, 0xFF22A8A0, 0xFF74C857, 0xFFF2D22E};

  private Palette() {}

  /**
   * The colour of the run with this index from 0. After eight, the colours repeat in a lighter and
   * then a darker tint.
   */
  public static int categorical(int index) {
    int base = CATEGORICAL[Math.floorMod(index, CATEGORICAL.length)];
    return switch (Math.floorMod(index / CATEGORICAL.length, 3)) {
      case 0 -> base;
      case 1 -> mix(base, WHITE, 0.45);
      default -> mix(base, BLACK, 0.35);
    };
  }

  /** The colour at a fraction from 0 to 1 of the sequential colour ramp. */
  public static int ramp(double fraction) {
    return along(fraction, RAMP);
  }

  /** The colour at a fraction from 0 to 1 of a gradient through evenly spaced stops. */
  public static int along(double fraction, int... stops) {
    double at = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    int stop = Math.min((int) at, stops.length - 2);
    return mix(stops[stop], stops[stop + 1], at - stop);
  }

  /**
   * The colour of the group with this rank by size, from 0. After twelve come quieter colours,
   * whose hues lie the golden angle apart.
   */
  public static int group(int rank) {
    return rank < GROUPS.length
        ? GROUPS[rank]
        : java.awt.Color.HSBtoRGB(
            (float) (rank * 0.381966 % 1), 0.34f + 0.07f * (rank % 3), 0.8f - 0.08f * (rank % 2));
  }

  /** The colour, made lighter or darker if it would not show against the background. */
  public static int visibleOn(int background, int colour) {
    int gap = Math.abs(luma(colour) - luma(background));
    if (gap >= MIN_CONTRAST) {
      return colour;
    }
    int far = isDark(background) ? WHITE : BLACK;
    return mix(
        colour,
        far,
        (double) (MIN_CONTRAST - gap) / Math.max(MIN_CONTRAST, Math.abs(luma(far) - luma(colour))));
  }

  /** Interpolates linearly between two colours, by a fraction from 0 to 1. */
  public static int mix(int from, int to, double fraction) {
    return blend(from, to, (int) (fraction * 256));
  }

  /** As {@link #mix}, with the fraction in 256ths. */
  public static int blend(int from, int to, int fraction) {
    // Red and blue are blended in one multiplication; any borrow between them cancels in the sum.
    int redAndBlue = from & 0xFF00FF;
    int green = from & 0xFF00;
    redAndBlue += (((to & 0xFF00FF) - redAndBlue) * fraction + 0x800080) >> 8;
    green += (((to & 0xFF00) - green) * fraction + 0x8000) >> 8;
    return BLACK | (redAndBlue & 0xFF00FF) | (green & 0xFF00);
  }

  /** The colour, flagged to be drawn without shading, so that it recedes on any background. */
  public static int unlit(int colour) {
    return UNLIT_ALPHA << 24 | (colour & 0xFFFFFF);
  }

  public static boolean isUnlit(int colour) {
    return colour >>> 24 != 0xFF;
  }

  /** The colour with an opacity from 0 to 1; even at 1 it counts as translucent. */
  public static int translucent(int colour, double opacity) {
    return Math.max(1, Math.min(UNLIT_ALPHA - 1, (int) (255 * opacity))) << 24
        | (colour & 0xFFFFFF);
  }

  public static boolean isTranslucent(int colour) {
    return colour >>> 24 < UNLIT_ALPHA;
  }

  /** From 0 to 1. */
  public static float opacity(int colour) {
    return isTranslucent(colour) ? (colour >>> 24) * (1f / (UNLIT_ALPHA - 1)) : 1;
  }

  public static boolean isDark(int colour) {
    return luma(colour) < 128;
  }

  private static int luma(int colour) {
    return (3 * red(colour) + 6 * green(colour) + blue(colour)) / 10;
  }

  /** A colour for text that reads well on a background. */
  public static int foreground(int background) {
    return luminance(background) < MID_LUMINANCE ? 0xFFE6EDF3 : 0xFF1F2328;
  }

  /** Relative luminance, from 0 to 1. Luma would take a saturated green for dark. */
  private static double luminance(int colour) {
    return 0.2126 * Math.pow(red(colour) / 255.0, 2.2)
        + 0.7152 * Math.pow(green(colour) / 255.0, 2.2)
        + 0.0722 * Math.pow(blue(colour) / 255.0, 2.2);
  }

  /** The colour as {@code #rrggbb}. */
  public static String hex(int colour) {
    return "#" + Integer.toHexString(colour | BLACK).substring(2);
  }

  public static int red(int colour) {
    return (colour >> 16) & 0xFF;
  }

  public static int green(int colour) {
    return (colour >> 8) & 0xFF;
  }

  public static int blue(int colour) {
    return colour & 0xFF;
  }
}
