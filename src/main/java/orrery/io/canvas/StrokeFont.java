package orrery.io.canvas;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A built-in stroke font for machines that have no fonts, such as small containers. It covers
 * ASCII; accents are dropped, and any other character is drawn as a box.
 */
public final class StrokeFont {
  private static final double UNIT = 0.115;
  private static final int BASELINE = 2;
  private static final String BOX = "0208484202";

  /**
   * Each entry is a character and then its strokes, separated by commas. A stroke is a polyline,
   * with one digit for x and one for y at each point. The baseline is at 2, the x-height at 6 and
   * the cap height at 8.
   */
  private static final String TABLE =
      """
      !0804,0202 "0807,2827 #1218,3238,0444,0646 $473818070615354443321203,2129 %0248,0707,4343
      &4206071828372604031222 '0807 (19070311 )09171301 *2428,0547,0745 +2327,0545 ,1201 -0535
      .0202 /0238 0120307183847433212,2525 1072822,0242 207183847460242 3071838474635254443321203
      432380444 5480805354443321203 63818070312324344351504 7084812 815060718384746351504031232434435
      91232434738180706153546 :0202,0505 ;1201,1515 <470543 =0444,0646 >074503
      ?07183847462524,2222 @421203071838474424263634 A022842,1434 B02083847463505,3544433202
      C4738180703123243 D02083847433202 E48080242,0535 F480802,0535 G47381807031232434525
      H0208,4248,0545 I0208 J3833221203 K0208,4804,1542 L080232 M0208244842 N02084248
      O120307183847433212 P02083847463505 Q120307183847433212,2441 R02083847463505,2542
      S473818070615354443321203 T0848,2822 U080312324348 V082248 W0812263248 X0248,0842
      Y082548,2522 Z08480242 [19090111 \\0832 ]09191101 ^062846 _0141 `0817
      a06263532,341403122233 b0802,0516263533221203 c3526160503122233 d3832,3526160503122233
      e043435261605031232 f28181712,0626 g36312010,3526160503122233 h0802,0516263532 i0206,0808
      j161100,1818 k0802,3603,1432 l080312 m0206,05162522,25364542 n0206,0516263532
      o120305162635332212 p0600,0516263533221203 q3630,3526160503122233 r0206,051626
      s3616051424332202 t181322,0626 u0603122233,3632 v062246 w0612253246 x0236,0632
      y0622,461000 z06360232 {29181605141221 |0901 }09181625141201 ~05163445
      """;

  private static final Map<Integer, String> STROKES =
      Arrays.stream(TABLE.strip().split("\\s+"))
          .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

  private StrokeFont() {}

  static boolean has(int letter) {
    return plain(Character.toString(letter))
        .codePoints()
        .allMatch(each -> each == ' ' || STROKES.containsKey(each));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  public static Shape outline(String text) {
    Path2D path = new Path2D.Double();
    double left = 0;
    for (int codePoint : plain(text).codePoints().toArray()) {
      left += codePoint == ' ' ? 3 : add(STROKES.getOrDefault(codePoint, BOX), left, path) + 1.6;
    }
    return new BasicStroke(0.085f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        .createStrokedShape(path);
  }

  /** Returns the letter's width. */
  private static int add(String strokes, double left, Path2D path) {
    int width = 0;
    for (String stroke : strokes.split(",", -1)) {
      for (int at = 0; at < stroke.length(); at += 2) {
        int column = stroke.charAt(at) - '0';
        double x = (left + column) * UNIT;
        double y = (BASELINE - (stroke.charAt(at + 1) - '0')) * UNIT;
        if (at == 0) {
          path.moveTo(x, y);
        } else {
          path.lineTo(x, y);
        }
        width = Math.max(width, column);
      }
    }
    return width;
  }
}
