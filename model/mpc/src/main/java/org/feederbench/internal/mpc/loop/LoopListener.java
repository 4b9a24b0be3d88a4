package org.feederbench.internal.mpc.loop;

import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;

/** Follows a closed loop as it runs. */
public interface LoopListener {
  LoopListener NONE = new LoopListener() {};

  /** Stage 1, each step's stage 2 and each deferrable request's MIP, with the checked answer. */
  default void solved(ProblemKind kind, String name, Problem problem, Solution answer) {}

  default void stepDone() {}

  static String nameOfStep(int step) {
    return "step " + step;
  }

  static String nameOf(Request request) {
    return "request " + request.id();
  }
}
