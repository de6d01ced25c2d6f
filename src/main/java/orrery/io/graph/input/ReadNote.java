package orrery.io.graph.input;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Something that a reader merged, ignored or assumed.
 *
 * @param plain one sentence, for the window, which has controls in place of flags
 * @param withFlags the same with the command-line flag that changes it, if there is one
 */
public record ReadNote(String plain, String withFlags) {
  /** How the note on repeated edges begins; merging them makes it untrue. */
  public static final String REPEATS = "Repeated or opposite edges are kept";

  /**
   * The findings after which the graph still has all that the file said. Any other counts as a
   * loss.
   */
  private static final Pattern NOTHING_LOST =
      Pattern.compile(
          "(Repeated or opposite edges|Opposite edges|Self-loops|Times) are kept"
              + "|Nodes that edges name but|The file lists nodes, but|Links' ends were read"
              + "|Names that (nearly match|may mark)|Values (of undeclared|that are not of their)"
              + "|The text is not UTF-8|No-break spaces");

  public static ReadNote of(String sentence) {
    return new ReadNote(sentence, sentence);
  }

  /** A note from a finding and advice on a flag, both without final punctuation. */
  public static ReadNote of(String finding, String flagAdvice) {
    return new ReadNote(finding + ".", finding + "; " + flagAdvice + ".");
  }

  /** Whether the file may hold something that the graph does not. */
  public boolean meansLoss() {
    return !NOTHING_LOST.matcher(plain).lookingAt();
  }

  public ReadNote prefixed(String prefix) {
    return new ReadNote(prefix + plain, prefix + withFlags);
  }

  public static List<String> plain(List<ReadNote> notes) {
    return notes.stream().map(ReadNote::plain).toList();
  }

  public static List<String> withFlags(List<ReadNote> notes) {
    return notes.stream().map(ReadNote::withFlags).toList();
  }
}
