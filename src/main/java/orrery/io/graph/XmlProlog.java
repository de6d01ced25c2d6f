package orrery.io.graph;

/** What stands before an XML file's root element. */
final class XmlProlog {
  private XmlProlog() {}

  /**
   * Overwrites the prolog with spaces, keeping its line breaks. The text is decoded already, so the
   * declaration has done its work, and the DOCTYPE must do none.
   */
  static void blank(Source source) {
    byte[] bytes = source.bytes();
    for (int at = rootOffset(source) - 1; at >= 0; at--) {
      if (bytes[at] != '\n' && bytes[at] != '\r') {
        bytes[at] = ' ';
      }
    }
  }

  /** Where the root element starts; the file's length if there is none. */
  static int rootOffset(Source source) {
    byte[] bytes = source.bytes();
    int at = 0;
    boolean inDoctype = false;
    while (at < bytes.length) {
      if (startsWith(bytes, at, "<!--")) {
        at = after(bytes, at + 4, "-->");
      } else if (startsWith(bytes, at, "<?")) {
        at = after(bytes, at + 2, "?>");
      } else if (startsWith(bytes, at, "<!")) {
        inDoctype = true;
        at += 2;
      } else if (inDoctype && (bytes[at] == '"' || bytes[at] == '\'')) {
        at = after(bytes, at + 1, bytes[at] == '"' ? "\"" : "'");
      } else if (bytes[at] == '<' || (!inDoctype && (bytes[at] & 0xff) > ' ')) {
        return at;
      } else {
        at++;
      }
    }
    return bytes.length;
  }

  private static int after(byte[] bytes, int from, String end) {
    int at = from;
    while (at < bytes.length && !startsWith(bytes, at, end)) {
      at++;
    }
    return at + end.length();
  }

  private static boolean startsWith(byte[] bytes, int at, String prefix) {
    for (int index = 0; index < prefix.length(); index++) {
      if (at + index >= bytes.length || bytes[at + index] != prefix.charAt(index)) {
        return false;
      }
    }
    return true;
  }
}
