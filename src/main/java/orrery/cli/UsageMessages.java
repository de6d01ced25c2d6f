package orrery.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import orrery.graph.InputException;
import orrery.io.example.Examples;
import orrery.io.saved.run.EnumText;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Rewrites picocli's parse errors as one line that says what to do. */
final class UsageMessages {
  private UsageMessages() {}

  static String describe(ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String help = "see '" + command.qualifiedName() + " --help'";
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().isEmpty() ? "" : unmatched.getUnmatched().get(0);
      String first =
          command.parent() == null ? command.positionalParameters().get(0).getValue() : null;
      if (first != null && !new File(first).exists() && Examples.find(first).isEmpty()) {
        return unknownCommand(first);
      }
      if (unmatched.isUnknownOption()) {
        List<String> options = new ArrayList<>(command.optionsMap().keySet());
        String guess =
            SpellingSuggestions.nearest(word, options).map(it -> "try " + it + ", or ").orElse("");
        return "there is no option " + word + "; " + guess + help;
      }
      return "'" + word + "' is one word too many; " + help;
    }
    ArgSpec argument = failure.getArgSpec();
    if (argument != null && failure.getValue() != null) {
      String name = argument instanceof OptionSpec it ? it.longestName() : argument.paramLabel();
      if (failure.getCause() instanceof InputException refused) {
        return name + " " + refused.getMessage();
      }
      Optional<String> allowed = allowedValues(argument.auxiliaryTypes()[0]);
      if (allowed.isPresent()) {
        return name + " must be " + allowed.get() + ", not '" + failure.getValue() + "'";
      }
    }
    String message = String.valueOf(failure.getMessage());
    return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + "; " + help;
  }

  static String unknownCommand(String word) {
    List<String> commands = Commands.names();
    String cure =
        SpellingSuggestions.nearest(word, commands)
            .map(it -> "did you mean " + it + "?")
            .orElse("the commands are " + String.join(", ", commands));
    return "'" + word + "' is no command, file or example; " + cure;
  }

  private static Optional<String> allowedValues(Class<?> type) {
    if (type.isEnum()) {
      StringJoiner choices = new StringJoiner(", ", "one of ", "");
      for (Object constant : type.getEnumConstants()) {
        choices.add(EnumText.of((Enum<?>) constant));
      }
      return Optional.of(choices.toString());
    }
    if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return Optional.of("a whole number");
    }

    return type == double.class || type == Double.class
        ? Optional.of("a number")
        : Optional.empty();
  }
}
