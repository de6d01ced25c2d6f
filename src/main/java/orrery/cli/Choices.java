package orrery.cli;

import java.util.Optional;
import orrery.io.run.EnumText;

/** Options whose value is one of a few words. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> E parse(String option, Class<E> type, String word) {
    Optional<E> choice = EnumText.parse(type, word);
    if (choice.isEmpty()) {
      throw new UsageException(
          option + " must be one of " + EnumText.choices(type) + ", not '" + word + "'");
    }
    return choice.get();
  }
}
