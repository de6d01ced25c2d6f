package orrery.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads the calls of {@code layout} that scripts repeat by the hundred, as loading picocli takes a
 * third of a small graph's time. Whatever is rare or wrong is left to picocli.
 */
final class UsualCall {
  private UsualCall() {}

  static Optional<LayoutCommand> parse(String[] words) {
    if (!words[0].equals("layout")) {
      return Optional.empty();
    }
    LayoutCommand command = new LayoutCommand();
    for (int at = 1; at < words.length; at++) {
      String word = words[at];
      if (word.equals("-q") || word.equals("--quiet")) {
        command.quiet = true;
      } else if (word.equals("--json")) {
        command.json = true;
      } else if (isValue(word) && command.source.isEmpty()) {
        command.source = word;
      } else if (++at == words.length || !isValue(words[at]) || !set(word, words[at], command)) {
        return Optional.empty();
      }
    }
    return command.source.isEmpty() ? Optional.empty() : Optional.of(command);
  }

  private static boolean isValue(String word) {
    return !word.isEmpty() && !word.startsWith("-");
  }

  private static boolean set(String option, String value, LayoutCommand command) {
    try {
      switch (option) {
        case "-o", "--output" -> command.outputs.files.add(Path.of(value));
        case "-a", "--algorithm" -> command.method.algorithm = value;
        case "--recipe" -> command.method.recipeFile = Path.of(value);
        case "--seed" -> command.method.seed = Long.valueOf(value);
        case "-t", "--terminator" -> command.shape.terminators.add(value);
        case "--set" -> command.shape.assignments.add(value);
        case "--dim" -> command.shape.dimensions = Integer.valueOf(value);
        case "--threads" -> command.threads = Integer.parseInt(value);
        default -> {
          return false;
        }
      }
      return true;
    } catch (NumberFormatException | InvalidPathException e) {
      return false;
    }
  }
}
