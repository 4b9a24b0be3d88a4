package org.feederbench.internal.feeders;

/** Bad input. The message names the place, the cause and, where there is one, the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String place, String cause) {
    super(place + ": " + cause);
  }
}
