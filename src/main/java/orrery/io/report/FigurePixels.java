package orrery.io.report;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import orrery.io.canvas.ImageCanvas;
import orrery.io.canvas.Typeface;
import orrery.io.report.plot.Figure;
import orrery.render.style.Palette;

/** Paints a figure at any scale, as its file will show it. */
public final class FigurePixels {
  private FigurePixels() {}

  /** ARGB pixels, row by row, with the margin and the background of {@link FigureFile}. */
  public static int[] of(Figure figure, int background, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    double scale = width / (figure.width() + 2 * FigureFile.MARGIN);
    double margin = scale * FigureFile.MARGIN;
    ImageCanvas.draw(
        image,
        Typeface.available(),
        canvas -> {
          canvas.fill(new Rectangle2D.Double(0, 0, width, height), background);
          canvas.transformed(
              new AffineTransform(scale, 0, 0, scale, margin, margin),
              () -> FigurePainter.draw(figure, Palette.foreground(background), canvas));
        });
    return image.getRGB(0, 0, width, height, null, 0, width);
  }
}
