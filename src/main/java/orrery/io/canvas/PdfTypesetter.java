package orrery.io.canvas;

import java.io.IOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns lines of text into glyphs, each from the {@link BundledFont} if it has the letter. */
final class PdfTypesetter {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** Scripts whose letters look the same beside any other, so that a glyph can be used again. */
  private static final Pattern UNJOINED =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsLatin}\\p{IsCommon}&&[^\\u0640]]");

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F]+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  /** Pairs of characters that change places in text that runs from right to left. */
  private static final String MIRRORED = "()[]{}<>«»";

  private final PdfObjects objects;
  private final OutlineFonts outlines;
  private @Nullable BundledFont bundled;

  PdfTypesetter(PdfObjects objects, Typeface fallback) {
    this.objects = objects;
    outlines = new OutlineFonts(objects, fallback);
  }

  /** The glyphs of a line, from left to right. */
  List<PdfGlyph> glyphs(String line) throws IOException {
    String text =
        Normalizer.normalize(
            UNPRINTABLE.matcher(line).replaceAll(" ").strip(), Normalizer.Form.NFC);
    if (text.isEmpty()) {
      return List.of();
    }
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    Integer[] runs = new Integer[bidi.getRunCount()];
    byte[] levels = new byte[runs.length];
    for (int run = 0; run < runs.length; run++) {
      runs[run] = run;
      levels[run] = (byte) bidi.getRunLevel(run);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    List<PdfGlyph> glyphs = new ArrayList<>();
    for (int run : runs) {
      boolean rightToLeft = bidi.getRunLevel(run) % 2 == 1;
      List<String> pieces = pieces(text.substring(bidi.getRunStart(run), bidi.getRunLimit(run)));
      if (rightToLeft) {
        Collections.reverse(pieces);
      }
      for (String piece : pieces) {
        glyphs.addAll(glyphs(piece, rightToLeft));
      }
    }
    return glyphs;
  }

  private List<PdfGlyph> glyphs(String piece, boolean rightToLeft) throws IOException {
    if (!isBundled(piece)) {
      return outlines.glyphs(piece, rightToLeft);
    }
    if (bundled == null) {
      bundled = new BundledFont(objects);
    }
    int mirrored = rightToLeft ? MIRRORED.indexOf(piece) : -1;
    return List.of(bundled.glyph(mirrored < 0 ? piece.charAt(0) : MIRRORED.charAt(mirrored ^ 1)));
  }

  /** Splits text into graphemes, but keeps together those that a font may join. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    boolean joining = false;
    for (String grapheme : GRAPHEME.matcher(text).results().map(MatchResult::group).toList()) {
      if (!INVISIBLE.matcher(grapheme).matches()) {
        boolean joins = !isBundled(grapheme) && !UNJOINED.matcher(grapheme).lookingAt();
        pieces.add(joins && joining ? pieces.remove(pieces.size() - 1) + grapheme : grapheme);
        joining = joins;
      }
    }
    return pieces;
  }

  private static boolean isBundled(String piece) {
    return piece.length() == 1 && BundledFont.has(piece.charAt(0));
  }

  /** Puts the glyphs that were used into the file. To be called once, after the last use. */
  void embedFonts() throws IOException {
    if (bundled != null) {
      bundled.embed();
    }
    outlines.embed();
  }
}
