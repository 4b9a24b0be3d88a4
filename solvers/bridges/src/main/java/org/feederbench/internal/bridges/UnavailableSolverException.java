package org.feederbench.internal.bridges;

/** The solver asked for doesn't exist or can't run here. The message says what to do. */
public final class UnavailableSolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnavailableSolverException(String message) {
    super(message);
  }
}
