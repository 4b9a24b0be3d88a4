package org.feederbench.api;

import org.feederbench.internal.bridges.UnavailableSolverException;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.files.ProblemFileException;
import org.feederbench.internal.mpc.SolveException;

/** Turns internal exceptions into those that this package documents, with the same message. */
final class Failures {
  interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private Failures() {}

  static <T, E extends Exception> T translated(Work<T, E> work) throws E {
    try {
      return work.run();
    } catch (InputException
        | ProblemFileException
        | UnsupportedException
        | UnavailableSolverException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (SolveException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  static IllegalArgumentException badArgument(String place, String cause) {
    InputException e = new InputException(place, cause);
    return new IllegalArgumentException(e.getMessage(), e);
  }
}
