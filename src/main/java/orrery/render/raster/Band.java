package orrery.render.raster;

import java.util.Arrays;
import orrery.render.style.Palette;

/**
 * A horizontal strip of the picture with its own colour and depth buffers, small enough to stay in
 * a core's cache. Coordinates are in samples.
 */
final class Band {
  /** Divisible by every supersampling factor, 1 to 4. */
  static final int HEIGHT = 48;

  final int width;
  final int[] colours;
  final float[] depths;
  final ScreenSegment screenSegment = new ScreenSegment();

  /** The first row, counted from the top of the picture. */
  int top;

  /** Kept only so that the compiler cannot drop {@link Painter#prefetch}'s reads. */
  float prefetched;

  Band(int width) {
    this.width = width;
    colours = new int[width * HEIGHT];
    depths = new float[width * HEIGHT];
  }

  void clear(int newTop, int background) {
    top = newTop;
    Arrays.fill(colours, background);
    clearDepths();
  }

  /** Lets what follows cover all that has been drawn. */
  void clearDepths() {
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
  }

  /** The first row whose middle is at or below y, within the band. */
  int rowFrom(float y) {
    return Math.max(top, (int) (y + 0.5f));
  }

  /** The row after the last one whose middle is above y, within the band. */
  int rowTo(float y) {
    return Math.min(top + HEIGHT, (int) (y + 0.5f));
  }

  int columnFrom(float x) {
    return Math.max(0, (int) (x + 0.5f));
  }

  int columnTo(float x) {
    return Math.min(width, (int) (x + 0.5f));
  }

  /** Draws a sample of an opaque shape that has passed the depth test; alpha is its coverage. */
  void cover(int at, int colour, float alpha, float depth) {
    colours[at] = alpha >= 1 ? colour : Palette.blend(colours[at], colour, (int) (256 * alpha));
    if (alpha > 0.5f) {
      depths[at] = depth;
    }
  }

  /**
   * Blends a colour into a sample if it passes the depth test, without writing depth. Alpha is in
   * 256ths.
   */
  void tint(int at, int colour, int alpha, float depth) {
    if (depth < depths[at]) {
      colours[at] = Palette.blend(colours[at], colour, alpha);
    }
  }

  /** Averages the samples into the picture's pixels. */
  void resolve(int samples, PixelRows rows) {
    int columns = width / samples;
    int[] pixels = rows.pixels();
    int end = Math.min((top + HEIGHT) / samples, rows.end());
    for (int row = Math.max(top / samples, rows.first()); row < end; row++) {
      int from = (row * samples - top) * width;
      int to = rows.offset() + (row - rows.first()) * rows.stride();
      if (samples == 1) {
        System.arraycopy(colours, from, pixels, to, columns);
        continue;
      }
      for (int column = 0; column < columns; column++) {
        int at = from + column * samples;
        pixels[to + column] = samples == 2 ? meanOfFour(at) : mean(at, samples);
      }
    }
  }

  private int meanOfFour(int at) {
    int upper = colours[at];
    int right = colours[at + 1];
    int lower = colours[at + width];
    int lowerRight = colours[at + width + 1];
    int redAndBlue =
        (upper & 0xFF00FF) + (right & 0xFF00FF) + (lower & 0xFF00FF) + (lowerRight & 0xFF00FF);
    int green = (upper & 0xFF00) + (right & 0xFF00) + (lower & 0xFF00) + (lowerRight & 0xFF00);
    return 0xFF000000 | ((redAndBlue + 0x20002) >> 2 & 0xFF00FF) | ((green + 0x200) >> 2 & 0xFF00);
  }

  private int mean(int at, int samples) {
    int redAndBlue = 0;
    int green = 0;
    for (int row = 0; row < samples; row++) {
      for (int column = 0; column < samples; column++) {
        int colour = colours[at + row * width + column];
        redAndBlue += colour & 0xFF00FF;
        green += colour >> 8 & 0xFF;
      }
    }
    float alpha = 1f / (samples * samples);
    return 0xFF000000
        | (int) ((redAndBlue >>> 16) * alpha + 0.5f) << 16
        | (int) (green * alpha + 0.5f) << 8
        | (int) ((redAndBlue & 0xFFFF) * alpha + 0.5f);
  }
}
