package orrery.io.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import orrery.io.canvas.PdfFile;
import orrery.io.canvas.SvgCanvas;
import orrery.io.canvas.VectorCanvas;
import orrery.render.annotation.HiddenContent;

/**
 * Writes a sheet as SVG or PDF, with the same shapes, and with labels and legends as text. The
 * stream stays open, and {@code progress} is told the fraction written and may throw to cancel.
 */
public final class VectorWriter {
  private VectorWriter() {}

  /** Writes UTF-8. */
  public static void svg(Sheet sheet, OutputStream out, DoubleConsumer progress)
      throws IOException {
    SvgCanvas.write(sheet.width(), sheet.height(), canvas -> draw(sheet, canvas, progress), out);
  }

  public static void pdf(Sheet sheet, OutputStream out, DoubleConsumer progress)
      throws IOException {
    PdfFile.write(sheet.width(), sheet.height(), canvas -> draw(sheet, canvas, progress), out);
  }

  /** Says which letters will be boxes in a PDF that is written on this machine; empty if none. */
  public static Optional<String> missingInPdf(Sheet sheet) {
    return HiddenContent.missingLetters(
        sheet.allMarks(Picture::marksWithWholeLabels), PdfFile::has);
  }

  private static void draw(Sheet sheet, VectorCanvas canvas, DoubleConsumer progress) {
    if (!sheet.transparent()) {
      canvas.fill(new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()), sheet.background());
    }
    int count = sheet.panels().size();
    for (int at = 0; at < count; at++) {
      Sheet.Panel panel = sheet.panels().get(at);
      Picture picture = panel.picture();
      int before = at;
      Runnable drawing =
          () -> {
            new VectorShapes(picture, canvas)
                .draw(done -> progress.accept((before + done) / count));
            MarkPainter.draw(picture.marksWithWholeLabels(), canvas);
          };
      if (count == 1) {
        drawing.run();
      } else {
        canvas.transformed(
            AffineTransform.getTranslateInstance(panel.left(), panel.top()),
            () ->
                canvas.clipped(
                    new Rectangle2D.Double(0, 0, picture.width(), picture.height()), drawing));
      }
    }
    MarkPainter.draw(sheet.marks(), canvas);
  }
}
