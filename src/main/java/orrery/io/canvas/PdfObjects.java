package orrery.io.canvas;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Builds the objects of a PDF file, and names those that its page refers to. */
final class PdfObjects {
  private final PDDocument document;
  private final COSDictionary resources = new COSDictionary();

  PdfObjects(PDDocument document) {
    this.document = document;
  }

  PDDocument document() {
    return document;
  }

  COSDictionary resources() {
    return resources;
  }

  /**
   * Adds a resource of a kind, such as a font, unless the name is taken. Returns it as an operand.
   */
  String resource(COSName kind, String name, Supplier<COSDictionary> resource) {
    if (!resources.containsKey(kind)) {
      resources.setItem(kind, new COSDictionary());
    }
    COSDictionary named = resources.getCOSDictionary(kind);
    if (!named.containsKey(name)) {
      named.setItem(name, resource.get());
    }
    return "/" + name;
  }

  COSStream compressed(String text) {
    return stream(text.getBytes(StandardCharsets.US_ASCII), COSName.FLATE_DECODE);
  }

  COSStream stream(byte[] bytes, @Nullable COSName filter) {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(filter)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stream;
  }

  static COSArray numbers(double... values) {
    COSArray array = new COSArray();
    for (double value : values) {
      array.add(value == (long) value ? COSInteger.get((long) value) : new COSFloat((float) value));
    }
    return array;
  }
}
