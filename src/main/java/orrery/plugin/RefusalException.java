package orrery.plugin;

import orrery.graph.InputException;

/** A plug-in cannot work on this graph or with these companions. The message says why. */
public final class RefusalException extends InputException {
  private static final long serialVersionUID = 1;

  /** Takes one line for the user: the reason, and what would work. */
  public RefusalException(String reasonAndCure) {
    super(reasonAndCure);
  }
}
