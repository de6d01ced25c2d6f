package orrery.io.export;

import java.util.Optional;
import orrery.io.picture.BitmapPainter;
import orrery.io.picture.GifWriter;
import orrery.io.picture.Picture;
import orrery.io.report.FigureFile;
import orrery.render.annotation.PanelGrid;

/** Refuses, before any work, a size at which a format cannot be written. */
public final class PictureSizes {
  /** A smaller plot has no room for its axes and its key. */
  private static final int MIN_PLOT_SIDE = 300;

  /**
   * A picture may take one part in so many of the heap; the graph, the run and the scene need the
   * rest.
   */
  private static final int HEAP_PARTS = 3;

  /** To play a GIF, a viewer keeps whole frames in memory, at four bytes a pixel. */
  private static final long MAX_FILM_PIXELS = 100_000_000;

  /** Why a size cannot be written, and the nearest that can. */
  public record Refusal(String reason, int width, int height) {
    /** Such as "a GIF of 9000x9000 needs …; 4000x4000 would do". */
    public String message() {
      return reason + "; " + width + "x" + height + " would do";
    }
  }

  private PictureSizes() {}

  /** Empty if the size can be written in this JVM, or if the format has no size. */
  public static Optional<Refusal> refusal(ExportFormat format, PictureSettings size, int panels) {
    return refusal(format, size, panels, Runtime.getRuntime().maxMemory());
  }

  static Optional<Refusal> refusal(
      ExportFormat format, PictureSettings settings, int panels, long heap) {
    Optional<PictureSettings> sized = format.usualSize().map(settings::orSizeOf);
    if (sized.isEmpty()) {
      return Optional.empty();
    }
    int width = sized.get().width();
    int height = sized.get().height();
    boolean plot = format.kind() == ExportFormat.Kind.PLOT;
    int side = panels > 1 ? PanelGrid.MIN_PANEL_SIDE : 1;
    int minWidth = plot ? MIN_PLOT_SIDE : side * PanelGrid.columns(panels);
    int minHeight = plot ? MIN_PLOT_SIDE : side * PanelGrid.rows(panels);
    String asked = width + "x" + height;
    String reason;
    if (width < minWidth || height < minHeight) {
      reason =
          asked
              + " is too small for "
              + (plot ? "a plot's axes and key" : panels > 1 ? panels + " panels" : "a picture");
    } else if (Math.max(width, height) > Picture.MAX_SIDE) {
      reason = asked + " has a side of over " + Picture.MAX_SIDE + " pixels";
    } else if (hasTooManyPixels(format, width, height)) {
      reason = asked + " is over " + MAX_FILM_PIXELS / 1_000_000 + " million pixels a frame";
    } else if (bytesNeeded(format, width, height) > heap / HEAP_PARTS) {
      reason =
          "%s needs a heap of %s MB, and Java has %s MB (-Xmx gives more)"
              .formatted(
                  asked, ((HEAP_PARTS * bytesNeeded(format, width, height)) >> 20) + 1, heap >> 20);
    } else {
      return Optional.empty();
    }
    // The proportions are kept as far as the least size allows.
    int longer = Math.max(1, Math.max(width, height));
    for (int fits = Math.min(longer, Picture.MAX_SIDE); ; fits = (fits - 1) / 100 * 100) {
      int newWidth = Math.max(minWidth, (int) ((long) width * fits / longer));
      int newHeight = Math.max(minHeight, (int) ((long) height * fits / longer));
      if (fits <= 100
          || (!hasTooManyPixels(format, newWidth, newHeight)
              && bytesNeeded(format, newWidth, newHeight) <= heap / HEAP_PARTS)) {
        return Optional.of(new Refusal(reason, newWidth, newHeight));
      }
    }
  }

  private static boolean hasTooManyPixels(ExportFormat format, int width, int height) {
    return format.kind() == ExportFormat.Kind.FILM && (long) width * height > MAX_FILM_PIXELS;
  }

  private static long bytesNeeded(ExportFormat format, int width, int height) {
    if (format.kind() == ExportFormat.Kind.FILM) {
      return GifWriter.bytesNeeded(width, height);
    }
    if (!format.extensions().get(0).endsWith("png")) {
      return 0;
    }
    // A plot is painted whole, and a picture in strips.
    return format.kind() == ExportFormat.Kind.PLOT
        ? FigureFile.pngBytes(width, height)
        : BitmapPainter.bytesNeeded(width, height);
  }
}
