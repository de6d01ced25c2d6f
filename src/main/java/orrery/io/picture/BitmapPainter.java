package orrery.io.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import orrery.io.canvas.Canvas;
import orrery.io.canvas.ImageCanvas;
import orrery.io.canvas.Typeface;
import orrery.render.annotation.Mark;
import orrery.render.raster.PixelRows;
import orrery.render.raster.Quality;
import orrery.render.raster.Rasteriser;
import orrery.render.style.Palette;

/**
 * Draws sheets as pixels, labels and legends included. It draws a strip of rows at a time, so the
 * memory that it needs does not grow with the height.
 */
public final class BitmapPainter {
  /** From this many pixels on, less supersampling makes no visible difference. */
  private static final long LARGE_PIXEL_COUNT = 4_000_000;

  private static final int MIN_STRIP_ROWS = 48;
  private static final long MAX_STRIP_PIXELS = 4_000_000;

  /** Takes the strips from the top down. */
  @FunctionalInterface
  interface Strips {
    /** The first {@code rows} rows of the ARGB pixels are valid until it returns. */
    void accept(int[] pixels, int top, int rows) throws IOException;
  }

  private final Rasteriser rasteriser = new Rasteriser();

  /** The ARGB pixels of a small sheet, row by row. An interrupt leaves some of them undrawn. */
  public static int[] pixels(Sheet sheet) {
    int[] all = new int[sheet.width() * sheet.height()];
    try {
      new BitmapPainter()
          .draw(
              sheet,
              (pixels, top, rows) ->
                  System.arraycopy(pixels, 0, all, top * sheet.width(), rows * sheet.width()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }

  /** The least memory in which a sheet of this size can be drawn. */
  public static long bytesNeeded(int width, int height) {
    return bytes(width, height, Math.min(height, MIN_STRIP_ROWS));
  }

  void draw(Sheet sheet, Strips strips) throws IOException {
    int stripRows = stripRows(sheet.width(), sheet.height());
    BufferedImage strip = new BufferedImage(sheet.width(), stripRows, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = pixels(strip);
    int[] onWhite = new int[sheet.transparent() ? pixels.length : 0];
    List<List<Mark>> marks = sheet.panels().stream().map(it -> it.picture().marks()).toList();
    for (int top = 0; top < sheet.height(); top += stripRows) {
      int rows = Math.min(stripRows, sheet.height() - top);
      drawShapes(
          sheet, top, rows, sheet.transparent() ? Palette.BLACK : sheet.background(), pixels);
      if (sheet.transparent()) {
        drawShapes(sheet, top, rows, Palette.WHITE, onWhite);
        Arrays.setAll(pixels, at -> matted(pixels[at], onWhite[at]));
      }
      for (int at = 0; at < marks.size(); at++) {
        Sheet.Panel panel = sheet.panels().get(at);
        Picture picture = panel.picture();
        drawMarks(
            sheet,
            marks.get(at),
            strip,
            new Rectangle(panel.left(), panel.top() - top, picture.width(), picture.height()));
      }
      drawMarks(sheet, sheet.marks(), strip, new Rectangle(0, -top, sheet.width(), sheet.height()));
      strips.accept(pixels, top, rows);
    }
  }

  /** The image's own pixels, row by row. */
  static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private void drawShapes(Sheet sheet, int top, int rows, int backdrop, int[] pixels) {
    Arrays.fill(pixels, backdrop);
    for (Sheet.Panel panel : sheet.panels()) {
      Picture picture = panel.picture();
      int first = Math.max(top, panel.top());
      int end = Math.min(top + rows, panel.top() + picture.height());
      if (first < end) {
        int offset = (first - top) * sheet.width() + panel.left();
        rasteriser.draw(
            picture.scene(),
            picture.projection(),
            picture.pixelSize(),
            quality(sheet.width(), sheet.height()),
            new PixelRows(
                pixels, offset, sheet.width(), first - panel.top(), end - panel.top(), backdrop));
      }
    }
  }

  private static void drawMarks(
      Sheet sheet, List<Mark> marks, BufferedImage strip, Rectangle place) {
    if (!marks.isEmpty()) {
      ImageCanvas.draw(
          strip,
          Typeface.available(),
          place,
          sheet.transparent() ? sheet.background() : Canvas.NO_HALO,
          canvas -> MarkPainter.draw(marks, canvas));
    }
  }

  /**
   * The colour and opacity that give both of these pixels, one on black and one on white. So fog
   * and the rings around nodes become transparency, and no trace of a background stays in the
   * edges.
   */
  private static int matted(int onBlack, int onWhite) {
    int showing =
        Palette.red(onWhite)
            - Palette.red(onBlack)
            + Palette.green(onWhite)
            - Palette.green(onBlack)
            + Palette.blue(onWhite)
            - Palette.blue(onBlack);
    int alpha = Math.min(255, 255 - (showing + 1) / 3);
    int colour = alpha << 24;
    for (int shift = 0; shift <= 16 && alpha > 0; shift += 8) {
      colour |= Math.min(255, (255 * (onBlack >> shift & 0xFF) + alpha / 2) / alpha) << shift;
    }
    return colour;
  }

  private static Quality quality(int width, int height) {
    return (long) width * height < LARGE_PIXEL_COUNT ? Quality.BEST : Quality.FINE;
  }

  /** Each strip projects the scene anew, so strips are as tall as memory easily allows. */
  private static int stripRows(int width, int height) {
    int rows = (int) Math.min(height, MAX_STRIP_PIXELS / width);
    while (rows > MIN_STRIP_ROWS
        && bytes(width, height, rows) > Runtime.getRuntime().maxMemory() / 10) {
      rows = Math.max(MIN_STRIP_ROWS, rows / 2);
    }
    return rows;
  }

  private static long bytes(int width, int height, int rows) {
    return 2L * Integer.BYTES * width * rows
        + Rasteriser.bufferBytes(width, rows, quality(width, height));
  }
}
