package orrery.cli;

/** A wrong call: exit code 2. The message is one line that says what would be right. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String causeAndCure) {
    super(causeAndCure);
  }
}
