package orrery.io;

/** A user's text made safe for XML, SVG and HTML, as content or in an attribute's double quotes. */
public final class XmlText {
  private static final char CONTROL_PICTURES = '\u2400';

  private XmlText() {}

  /** Line breaks and tabs become references, as a parser would blank them in an attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      switch (letter) {
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append("&amp;");
        case '"' -> safe.append("&quot;");
        case '\t', '\n', '\r' -> safe.append("&#").append((int) letter).append(';');
        case '\ufffe', '\uffff' -> safe.append('\ufffd');
        // XML 1.0 cannot hold other control characters; their pictures keep names distinct.
        default -> safe.append(letter < ' ' ? (char) (CONTROL_PICTURES + letter) : letter);
      }
    }
    return safe.toString();
  }
}
