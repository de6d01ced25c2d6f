package orrery.graph;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is one line for the user: place, cause and cure. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the whole message; line breaks in it become spaces. */
  public InputException(String message) {
    this(message, null);
  }

  /** Takes the whole message and the failure behind it. */
  public InputException(String message, @Nullable Throwable cause) {
    super(message.replaceAll("\\R\\s*", " "), cause);
  }

  /** A fault on one line of a file; a line under 1 means that it is not known. */
  public static InputException at(String file, long line, String causeAndCure) {
    return new InputException(file + (line > 0 ? ":" + line : "") + ": " + causeAndCure);
  }
}
