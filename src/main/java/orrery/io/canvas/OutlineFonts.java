package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * Embeds text that the {@link BundledFont} cannot set as Type 3 fonts, made from the outlines that
 * a {@link Typeface} gives. So any font of the system will do, whatever its format, and Java joins
 * the letters of scripts such as Arabic. Each glyph maps back to its letter, even if it is a box.
 */
final class OutlineFonts {
  /** A Type 3 font has one-byte codes. */
  private static final int FONT_SIZE = 256;

  private static final double MIN_BEARING = 20;
  private static final double MAX_BEARING = 120;

  private final PdfObjects objects;
  private final Typeface typeface;
  private final List<Letter> letters = new ArrayList<>();
  private final Map<Piece, List<PdfGlyph>> pieces = new HashMap<>();

  private record Piece(String text, boolean rightToLeft) {}

  private record Letter(int codePoint, PdfGlyph glyph, Rectangle2D bounds) {}

  OutlineFonts(PdfObjects objects, Typeface typeface) {
    this.objects = objects;
    this.typeface = typeface;
  }

  /**
   * A glyph for each letter of a text that must be shaped as a whole, from left to right. The first
   * draws all of it, and the others only let a reader select and copy their letters.
   */
  List<PdfGlyph> glyphs(String text, boolean rightToLeft) {
    return pieces.computeIfAbsent(new Piece(text, rightToLeft), this::add);
  }

  private List<PdfGlyph> add(Piece piece) {
    Shape outline =
        AffineTransform.getScaleInstance(PdfGlyph.UNITS, -PdfGlyph.UNITS)
            .createTransformedShape(typeface.outline(piece.text()));
    Rectangle2D bounds = outline.getBounds2D();
    double width =
        bounds.isEmpty()
            ? PdfGlyph.UNITS / 2.0
            : Math.max(0, bounds.getMaxX())
                + Math.max(MIN_BEARING, Math.min(MAX_BEARING, bounds.getMinX()));
    StringBuilder ordered = new StringBuilder(piece.text());
    int[] codePoints = (piece.rightToLeft() ? ordered.reverse() : ordered).codePoints().toArray();
    List<PdfGlyph> glyphs = new ArrayList<>();
    for (int codePoint : codePoints) {
      Shape drawn = glyphs.isEmpty() ? outline : new Path2D.Double();
      PdfGlyph glyph =
          new PdfGlyph(
              "/" + fontName(letters.size()),
              HexFormat.of().toHexDigits((byte) letters.size()),
              Math.rint(width / codePoints.length),
              PdfPaths.of(drawn, 0));
      glyphs.add(glyph);
      letters.add(new Letter(codePoint, glyph, drawn.getBounds()));
    }
    return glyphs;
  }

  private static String fontName(int letter) {
    return "T" + letter / FONT_SIZE;
  }

  /** To be called once, after the last use. */
  void embed() {
    for (int first = 0; first < letters.size(); first += FONT_SIZE) {
      List<Letter> part = letters.subList(first, Math.min(letters.size(), first + FONT_SIZE));
      objects.resource(COSName.FONT, fontName(first), () -> font(part));
    }
  }

  private COSDictionary font(List<Letter> part) {
    COSDictionary procedures = new COSDictionary();
    COSArray names = PdfObjects.numbers(0);
    Rectangle2D all = new Rectangle2D.Double();
    for (Letter letter : part) {
      PdfGlyph glyph = letter.glyph();
      COSName name = COSName.getPDFName("g" + glyph.code());
      String metrics =
          Arrays.stream(corners(letter.bounds()))
              .mapToObj(Decimals::of)
              .collect(Collectors.joining(" ", Decimals.of(glyph.advance()) + " 0 ", " d1\n"));
      names.add(name);
      procedures.setItem(
          name,
          objects.compressed(metrics + glyph.outline() + (glyph.outline().isEmpty() ? "" : "f")));
      all.add(letter.bounds());
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.FONT_BBOX, PdfObjects.numbers(corners(all)));
    font.setItem(
        COSName.FONT_MATRIX,
        PdfObjects.numbers(1.0 / PdfGlyph.UNITS, 0, 0, 1.0 / PdfGlyph.UNITS, 0, 0));
    font.setItem(COSName.CHAR_PROCS, procedures);
    font.setItem(COSName.ENCODING, encoding);
    font.setInt(COSName.FIRST_CHAR, 0);
    font.setInt(COSName.LAST_CHAR, part.size() - 1);
    font.setItem(
        COSName.WIDTHS,
        PdfObjects.numbers(
            part.stream().mapToDouble(letter -> letter.glyph().advance()).toArray()));
    font.setItem(COSName.RESOURCES, new COSDictionary());
    font.setItem(COSName.TO_UNICODE, objects.compressed(toUnicode(part)));
    return font;
  }

  private static double[] corners(Rectangle2D box) {
    return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
  }

  private static String toUnicode(List<Letter> part) {
    StringBuilder map =
        new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <00> <ff> endcodespacerange
            """);
    for (Letter letter : part) {
      byte[] utf16 = Character.toString(letter.codePoint()).getBytes(StandardCharsets.UTF_16BE);
      map.append(
          "1 beginbfchar <%s> <%s> endbfchar\n"
              .formatted(letter.glyph().code(), HexFormat.of().formatHex(utf16)));
    }
    return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
  }
}
