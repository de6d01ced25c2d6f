package orrery.io.picture;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import orrery.render.annotation.HiddenContent;

/** Writes a picture as SVG or PDF, with the same shapes, and with labels and legends as text. */
public final class VectorWriter {
  private VectorWriter() {}

  /** Writes UTF-8 and leaves the stream open. */
  public static void svg(Picture picture, OutputStream out) throws IOException {
    SvgCanvas.write(picture.width(), picture.height(), canvas -> draw(picture, canvas), out);
  }

  /** Leaves the stream open. */
  public static void pdf(Picture picture, OutputStream out) throws IOException {
    PdfFile.write(picture.width(), picture.height(), canvas -> draw(picture, canvas), out);
  }

  /** Says which letters will be boxes in a PDF that is written on this machine; empty if none. */
  public static Optional<String> missingInPdf(Picture picture) {
    return HiddenContent.missingLetters(picture.marksWithWholeLabels(), PdfFile::has);
  }

  private static void draw(Picture picture, VectorCanvas canvas) {
    canvas.fill(
        new Rectangle2D.Double(0, 0, picture.width(), picture.height()),
        picture.scene().background());
    new VectorShapes(picture, canvas).draw();
    MarkPainter.draw(picture.marksWithWholeLabels(), canvas);
  }
}
