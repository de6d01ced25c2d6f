package orrery.cli.output;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites text for a console whose character set, such as a Windows code page, lacks some of it.
 */
final class ConsoleText {
  /** Pairs of a character and its stand-in. Accents, subscripts and Greek are derived instead. */
  private static final String STAND_INS =
      """
      − -  – -  — --  ‘ '  ’ '  “ "  ” "  « <<  » >>  × x  · *  ÷ /  ± +/-  ≈ ~  ≠ !=  ≤ <=  ≥ >=
      √ sqrt  ∞ inf  ² ^2  ³ ^3  ½ 1/2  ° deg  → ->  ← <-  ↔ <->  ↑ ^  ↓ v  ▸ >  ß ss  ø o  ł l
      """;

  private static final Map<Integer, String> BY_CODE_POINT =
      Pattern.compile("(\\S) (\\S+)")
          .matcher(STAND_INS)
          .results()
          .collect(Collectors.toMap(it -> it.group(1).codePointAt(0), it -> it.group(2)));

  private ConsoleText() {}

  /** The text with a readable stand-in for each character that cannot be encoded. */
  static String readable(String text, Charset charset) {
    // A root sign stands before its operand, which its name must not run into.
    boolean lacksRoot = !charset.newEncoder().canEncode('√');
    String grouped = lacksRoot ? text.replaceAll("√(\\w+)", "√($1)") : text;
    return replaced(grouped, charset, ConsoleText::standIn);
  }

  /** JSON with an escape for each character that cannot be encoded, so that its values stay. */
  static String json(String text, Charset charset) {
    return replaced(
        text,
        charset,
        codePoint ->
            Character.toString(codePoint)
                .chars()
                .mapToObj(unit -> "\\u%04x".formatted(unit))
                .collect(Collectors.joining()));
  }

  private static String replaced(String text, Charset charset, IntFunction<String> standIn) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return text;
    }
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder result = new StringBuilder();
    text.codePoints()
        .forEach(
            codePoint -> {
              String character = Character.toString(codePoint);
              result.append(encoder.canEncode(character) ? character : standIn.apply(codePoint));
            });
    return result.toString();
  }

  private static String standIn(int codePoint) {
    String listed = BY_CODE_POINT.get(codePoint);
    if (listed != null) {
      return listed;
    }
    String plain =
        Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
            .replaceAll("\\p{InCombiningDiacriticalMarks}", "");
    if (plain.matches("[ -~]*")) {
      return plain;
    }
    Matcher greek =
        Pattern.compile("GREEK SMALL LETTER (\\w+)")
            .matcher(String.valueOf(Character.getName(codePoint)));
    return greek.matches()
        ? greek.group(1).toLowerCase(Locale.ROOT).replace("lamda", "lambda")
        : "<U+%04X>".formatted(codePoint);
  }
}
