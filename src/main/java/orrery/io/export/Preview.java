package orrery.io.export;

import java.util.List;
import orrery.io.graph.input.ReadNote;
import orrery.io.picture.BitmapPainter;
import orrery.io.picture.Picture;
import orrery.io.picture.Sheet;
import orrery.io.report.FigureFile;
import orrery.io.report.FigurePixels;
import orrery.io.report.PlotFile;
import orrery.io.report.plot.Figure;
import orrery.render.raster.Quality;
import orrery.render.raster.Rasteriser;

/**
 * What a format with a look will show, scaled to fit a box.
 *
 * @param pixels ARGB, row by row
 * @param notes what the picture leaves out
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record Preview(int width, int[] pixels, int background, List<ReadNote> notes) {
  /** Not for the JavaFX thread: the time grows with the graph. */
  public static Preview of(Export export, ExportFormat format, int maxWidth, int maxHeight) {
    PictureSettings size =
        export.settings().orSizeOf(format.usualSize().orElse(PictureSettings.PICTURE));
    double scale = Math.min((double) maxWidth / size.width(), (double) maxHeight / size.height());
    if (format.kind() == ExportFormat.Kind.PLOT) {
      int background = ExportPlots.background(export);
      Figure figure =
          PlotFile.figure(ExportPlots.shepard(export), size.width(), size.height(), background);
      // A long legend makes the figure taller than asked.
      double height = figure.height() + 2 * FigureFile.MARGIN;
      scale = Math.min(scale, maxHeight / height);
      int width = (int) Math.ceil(scale * size.width());
      int[] pixels = FigurePixels.of(figure, background, width, (int) Math.ceil(scale * height));
      return new Preview(width, pixels, export.scene().background(), List.of());
    }
    if (format.kind() != ExportFormat.Kind.PICTURE) {
      size = size.withBackdrop(new Backdrop(size.backdrop().colour(), false));
    }
    if (format.kind() == ExportFormat.Kind.WORLD) {
      PictureSettings bare = size.withLegend(false);
      return ofShapes(
          new ExportSheets(export.selectedPanel().withSettings(bare), bare, scale).still());
    }
    ExportSheets sheets = new ExportSheets(export.withSettings(size), size, scale);
    Sheet sheet = sheets.still();
    return new Preview(
        sheet.width(),
        BitmapPainter.pixels(sheet),
        sheet.background(),
        format.usualSize().isPresent() ? sheets.notes() : List.of());
  }

  /** Without pins, rings and labels, which a world leaves out or draws in its own way. */
  private static Preview ofShapes(Sheet sheet) {
    Picture picture = sheet.panels().get(0).picture();
    int[] pixels = new int[sheet.width() * sheet.height()];
    new Rasteriser()
        .draw(picture.scene(), picture.projection(), picture.pixelSize(), Quality.FINE, pixels);
    return new Preview(sheet.width(), pixels, sheet.background(), List.of());
  }
}
