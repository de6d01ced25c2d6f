package orrery.cli.output;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text from a file from moving the cursor, retitling the terminal or reordering a line. */
final class ControlCharacters {
  /** C0 but for tabs and line ends, DEL, C1, and the bidirectional overrides and isolates. */
  private static final Pattern ACTIVE =
      Pattern.compile(
          "[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]|\\r(?!\\n)");

  private ControlCharacters() {}

  /** Spells each as JSON does, so that a JSON text keeps its exact meaning. */
  static String escaped(String text) {
    return ACTIVE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.format(Locale.ROOT, "\\u%04x", (int) found.group().charAt(0))));
  }
}
