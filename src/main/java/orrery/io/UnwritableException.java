package orrery.io;

import org.jspecify.annotations.Nullable;
import orrery.graph.InputException;

/** A file cannot be written where it is, so the same content may well be written elsewhere. */
public final class UnwritableException extends InputException {
  private static final long serialVersionUID = 1;

  UnwritableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
