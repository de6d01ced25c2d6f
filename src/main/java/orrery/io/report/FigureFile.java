package orrery.io.report;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import orrery.graph.InputException;
import orrery.io.AtomicFile;
import orrery.io.canvas.Canvas;
import orrery.io.canvas.ImageCanvas;
import orrery.io.canvas.PdfFile;
import orrery.io.canvas.SvgCanvas;
import orrery.io.canvas.Typeface;
import orrery.io.report.plot.Figure;
import orrery.render.annotation.HiddenContent;
import orrery.render.annotation.Mark;
import orrery.render.style.Palette;

/**
 * Writes a figure as a file of its own, with a {@link #MARGIN} on each side.
 *
 * <p>A background is ARGB. Its RGB decides between dark and light text even if it is transparent,
 * as in {@link #TRANSPARENT}.
 */
public final class FigureFile {
  public static final int MARGIN = 12;

  /** No background, and text for a white page. */
  public static final int TRANSPARENT = 0x00FFFFFF;

  /** A PNG has this many pixels for each of the figure's, to be sharp in print. */
  private static final int PNG_SCALE = 3;

  /** A large figure is enlarged less, so as to stay below this. */
  private static final double MAX_ENLARGED_PIXELS = 25e6;

  /** The formats, named as their extensions. */
  public enum Format {
    PNG,
    SVG,
    PDF;

    /** The format of a file's extension; throws an {@link InputException} if there is none. */
    public static Format of(Path file) {
      String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
      return Arrays.stream(values())
          .filter(format -> name.endsWith("." + format))
          .findFirst()
          .orElseThrow(
              () ->
                  InputException.at(
                      file.toString(),
                      0,
                      "a plot cannot have this extension; use one of .png .svg .pdf"));
    }
  }

  private FigureFile() {}

  /** Writes the file whole or not at all, in the format of its extension. */
  public static void write(Figure figure, int background, Path file) {
    Format format = Format.of(file);
    AtomicFile.write(file, out -> write(figure, background, format, out));
  }

  /** Leaves the stream open. */
  public static void write(Figure figure, int background, Format format, OutputStream out)
      throws IOException {
    Rectangle2D page =
        new Rectangle2D.Double(
            0, 0, Math.ceil(figure.width()) + 2 * MARGIN, Math.ceil(figure.height()) + 2 * MARGIN);
    Consumer<Canvas> drawing =
        canvas -> {
          if (background >>> 24 != 0) {
            canvas.fill(page, background);
          }
          canvas.transformed(
              AffineTransform.getTranslateInstance(MARGIN, MARGIN),
              () -> FigurePainter.draw(figure, Palette.foreground(background), canvas));
        };
    switch (format) {
      case PNG -> writePng(page, drawing, out);
      case SVG -> SvgCanvas.write(page.getWidth(), page.getHeight(), drawing::accept, out);
      case PDF -> PdfFile.write(page.getWidth(), page.getHeight(), drawing::accept, out);
    }
  }

  /** Says which letters will be boxes if the figure is written on this machine; empty if none. */
  public static Optional<String> missingLetters(Figure figure, Format format) {
    List<Mark> texts = new ArrayList<>();
    for (Figure.Part part : figure.parts()) {
      if (part instanceof Figure.Caption caption) {
        texts.add(new Mark.Text(caption.text(), 0, 0, 0, Mark.Anchor.START, 0, Canvas.NO_HALO));
      } else if (part instanceof Figure.UprightCaption caption) {
        texts.add(new Mark.Text(caption.text(), 0, 0, 0, Mark.Anchor.START, 0, Canvas.NO_HALO));
      }
    }
    return switch (format) {
      case PNG -> HiddenContent.missingLetters(texts, Typeface::has);
      case PDF -> HiddenContent.missingLetters(texts, PdfFile::has);
      case SVG -> Optional.empty();
    };
  }

  /**
   * The memory that the PNG of a figure takes while it is written; the size includes the margins.
   */
  public static long pngBytes(int width, int height) {
    long scale = pngScale(width, height);
    return Integer.BYTES * scale * width * scale * height;
  }

  private static int pngScale(double width, double height) {
    return (int)
        Math.max(1, Math.min(PNG_SCALE, Math.sqrt(MAX_ENLARGED_PIXELS / (width * height))));
  }

  private static void writePng(Rectangle2D page, Consumer<Canvas> drawing, OutputStream out)
      throws IOException {
    int scale = pngScale(page.getWidth(), page.getHeight());
    BufferedImage image;
    try {
      image =
          new BufferedImage(
              scale * (int) page.getWidth(),
              scale * (int) page.getHeight(),
              BufferedImage.TYPE_INT_ARGB);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "a plot of this size does not fit in memory; choose a smaller size, or write SVG or PDF",
          e);
    }
    ImageCanvas.draw(
        image,
        Typeface.available(),
        canvas ->
            canvas.transformed(
                AffineTransform.getScaleInstance(scale, scale), () -> drawing.accept(canvas)));
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
