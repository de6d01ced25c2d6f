package orrery.io.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import orrery.graph.InputException;

/** A file's text as UTF-8, its name for messages, and the notes made while it is read. */
final class Source {
  private static final int QUOTE_LENGTH = 40;

  private final String name;
  private final byte[] bytes;
  private final Set<String> notes = new LinkedHashSet<>();

  Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static Source of(Path file, ReadOptions options) {
    return Decoding.decode(file.toString(), Unpacking.bytesOf(file), options);
  }

  static Source of(InputStream in, String name, ReadOptions options) {
    return Decoding.decode(name, Unpacking.bytesOf(in, name), options);
  }

  /** A piece of the user's text, short and printable enough for a message. */
  static String quote(String text) {
    String shown = text.length() > QUOTE_LENGTH ? text.substring(0, QUOTE_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }

  String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  Reader reader(int from) {
    return new InputStreamReader(new ByteArrayInputStream(bytes, from, bytes.length - from), UTF_8);
  }

  /** Whether a line ends with this byte: LF, or CR without LF. */
  boolean endsLine(int at) {
    return bytes[at] == '\n'
        || (bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'));
  }

  /** Whether this ASCII text stands at an offset. */
  boolean startsWith(int at, String prefix) {
    for (int index = 0; index < prefix.length(); index++) {
      if (at + index >= bytes.length || bytes[at + index] != prefix.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  /** The offset behind the next such ASCII text; beyond the end if there is none. */
  int after(int from, String mark) {
    int at = from;
    while (at < bytes.length && !startsWith(at, mark)) {
      at++;
    }
    return at + mark.length();
  }

  /** The offset of the next line break, or of the end. */
  int lineEnd(int from) {
    int at = from;
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  int lineAt(int offset) {
    int line = 1;
    for (int at = 0; at < offset; at++) {
      line += endsLine(at) ? 1 : 0;
    }
    return line;
  }

  InputException error(long line, String causeAndCure) {
    return InputException.at(name, line, causeAndCure);
  }

  AmbiguousFileException doubt(long line, ReadOption option, String causeAndCure) {
    return new AmbiguousFileException(name + ":" + line + ": " + causeAndCure, option);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
