package org.feederbench.internal.mpc;

/** A solve that the run can't do without has failed. The message says which, and why. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolveException(String message) {
    super(message);
  }
}
