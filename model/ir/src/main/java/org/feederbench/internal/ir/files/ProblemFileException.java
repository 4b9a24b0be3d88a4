package org.feederbench.internal.ir.files;

/** A problem file that can't be used. The message names the file, the line and the cause. */
public final class ProblemFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProblemFileException(String place, String cause) {
    super(place + ": " + cause);
  }
}
