package orrery.io;

/** Escapes text for XML, SVG and HTML, as element content or as a double-quoted attribute value. */
public final class XmlText {
  private static final char CONTROL_PICTURES = '\u2400';

  private XmlText() {}

  /**
   * Line breaks and tabs become character references, as a parser would otherwise turn them into
   * spaces in an attribute.
   */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      switch (character) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) character).append(';');
        case '\ufffe', '\uffff' -> escaped.append('\ufffd');
        // XML 1.0 forbids other control characters; Unicode's Control Pictures keep names distinct.
        default ->
            escaped.append(character < ' ' ? (char) (CONTROL_PICTURES + character) : character);
      }
    }
    return escaped.toString();
  }

  /** An element of escaped text; the tag may be followed by attributes. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag.split(" ", 2)[0] + ">";
  }
}
