package orrery.io.canvas;

import java.awt.geom.AffineTransform;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * Writes a drawing as a PDF file of one page, with vectors and embedded fonts. The file has no
 * date, so the same drawing gives the same bytes.
 */
public final class PdfFile {
  /** As in SVG, an inch has 96 pixels. */
  private static final double POINTS_PER_PIXEL = 0.75;

  /** In points. Neither Acrobat nor TeX takes a much larger page. */
  private static final double MAX_SIDE = 14_400;

  /** Held here, as a logger that is collected forgets its level. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

  static {
    LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
  }

  private PdfFile() {}

  /** Whether a letter is drawn as itself on this machine, and not as a box. */
  public static boolean has(int letter) {
    return BundledFont.has(letter) || Typeface.has(letter);
  }

  /** Takes a size in pixels, and leaves the stream open. */
  public static void write(
      double width, double height, Consumer<VectorCanvas> drawing, OutputStream out)
      throws IOException {
    // Most drawings need no font of the system, so none is looked for until then.
    write(width, height, drawing, text -> Typeface.available().outline(text), out);
  }

  static void write(
      double width,
      double height,
      Consumer<VectorCanvas> drawing,
      Typeface fallback,
      OutputStream out)
      throws IOException {
    double scale = Math.min(POINTS_PER_PIXEL, MAX_SIDE / Math.max(width, height));
    try (PDDocument document = new PDDocument()) {
      PdfObjects objects = new PdfObjects(document);
      PdfTypesetter typesetter = new PdfTypesetter(objects, fallback);
      COSStream content = document.getDocument().createCOSStream();
      content.setItem(COSName.FILTER, COSName.FLATE_DECODE);
      CRC32 checksum = new CRC32();
      OutputStream compressed =
          new DeflaterOutputStream(
              new CheckedOutputStream(content.createRawOutputStream(), checksum));
      try (Writer operators =
          new BufferedWriter(new OutputStreamWriter(compressed, StandardCharsets.US_ASCII))) {
        PdfCanvas canvas = new PdfCanvas(operators, objects, typesetter);
        canvas.transformed(
            new AffineTransform(scale, 0, 0, -scale, 0, scale * height),
            () -> drawing.accept(canvas));
      }
      typesetter.embedFonts();
      PDPage page = new PDPage(new PDRectangle((float) (scale * width), (float) (scale * height)));
      page.setContents(new PDStream(content));
      page.setResources(new PDResources(objects.resources()));
      document.addPage(page);
      document.getDocumentInformation().setCreator("Orrery");
      document.setDocumentId(checksum.getValue());
      // Object streams would make it PDF 1.6, about which pdfTeX warns.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }
}
