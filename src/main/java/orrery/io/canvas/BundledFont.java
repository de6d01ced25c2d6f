package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Liberation Sans, which comes with PDFBox and has Latin, Greek, Cyrillic and Hebrew letters. The
 * glyphs that are used are embedded in the file.
 */
final class BundledFont {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final BitSet LETTERS = letters();

  private final TrueTypeFont file = parse();
  private final PDType0Font font;
  private final String name;
  private final Map<Integer, PdfGlyph> glyphs = new HashMap<>();

  BundledFont(PdfObjects objects) throws IOException {
    font = PDType0Font.load(objects.document(), file, true);
    name = objects.resource(COSName.FONT, "F", font::getCOSObject);
  }

  static boolean has(int letter) {
    return LETTERS.get(letter);
  }

  /** The glyph of a letter that the font {@link #has}. */
  PdfGlyph glyph(int letter) throws IOException {
    PdfGlyph glyph = glyphs.get(letter);
    if (glyph == null) {
      font.addToSubset(letter);
      int id = file.getUnicodeCmapLookup().getGlyphId(letter);
      double scale = (double) PdfGlyph.UNITS / file.getUnitsPerEm();
      Shape outline =
          AffineTransform.getScaleInstance(scale, scale)
              .createTransformedShape(file.getGlyph().getGlyph(id).getPath());
      // The file gives its readers whole numbers as widths.
      glyph =
          new PdfGlyph(
              name,
              HexFormat.of().toHexDigits((short) id),
              Math.rint(scale * file.getAdvanceWidth(id)),
              PdfPaths.of(outline, 0));
      glyphs.put(letter, glyph);
    }
    return glyph;
  }

  /** To be called once, after the last use. */
  void embed() throws IOException {
    font.subset();
  }

  private static BitSet letters() {
    BitSet letters = new BitSet();
    try (TrueTypeFont font = parse()) {
      CmapLookup lookup = font.getUnicodeCmapLookup();
      for (int letter = ' '; letter <= Character.MAX_VALUE; letter++) {
        letters.set(letter, lookup.getGlyphId(letter) > 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return letters;
  }

  private static TrueTypeFont parse() {
    try (InputStream in = Objects.requireNonNull(PDType0Font.class.getResourceAsStream(RESOURCE))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
