package orrery.io.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orrery.io.OperatingSystem;

/** A command interpreter, and how a word is quoted so that it reaches Orrery unchanged. */
public enum Shell {
  /** {@code sh}, {@code bash} and {@code zsh}. */
  POSIX,
  /** The prompt of Windows' {@code cmd.exe}. */
  CMD;

  private static final Pattern PLAIN_FOR_POSIX = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");
  private static final Pattern PLAIN_FOR_CMD = Pattern.compile("[\\w+:./\\\\-][\\w+=:./\\\\-]*");

  /** The shell of the system in use. */
  public static Shell current() {
    return OperatingSystem.current() == OperatingSystem.WINDOWS ? CMD : POSIX;
  }

  /** The words as one line. */
  public String join(List<String> words) {
    return words.stream()
        .map(word -> this == POSIX ? forPosix(word) : forCmd(word))
        .collect(Collectors.joining(" "));
  }

  private static String forPosix(String word) {
    return PLAIN_FOR_POSIX.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /**
   * Uses no caret, as {@code orrery.cmd} has its arguments parsed a second time. Quotes do not stop
   * {@code %PATH%} from being expanded, but {@code %"PATH"%} names no variable. Nothing can quote a
   * line break, which would begin another command, so it becomes a blank.
   */
  private static String forCmd(String word) {
    if (PLAIN_FOR_CMD.matcher(word).matches()) {
      return word;
    }
    if (word.isEmpty()) {
      return "\"\"";
    }
    return Stream.of(word.replaceAll("[\r\n]+", " ").split("%", -1))
        .map(part -> part.isEmpty() ? "" : inDoubleQuotes(part))
        .collect(Collectors.joining("%"));
  }

  /** A quote is doubled, because {@code cmd.exe} would take {@code \"} for the closing one. */
  private static String inDoubleQuotes(String text) {
    return '"' + text.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
  }
}
