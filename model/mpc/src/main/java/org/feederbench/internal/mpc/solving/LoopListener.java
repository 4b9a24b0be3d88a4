package org.feederbench.internal.mpc.solving;

import java.util.List;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;

/** Follows a closed loop as it runs. */
public interface LoopListener {
  LoopListener NONE = new LoopListener() {};

  /** Stage 1, each step's stage 2 and each deferrable request's MIP, with the checked answer. */
  default void solved(ProblemKind kind, String name, Problem problem, Solution answer) {}

  /** A request is about to be decided in this state. */
  default void deciding(Reference reference, State state, Request request) {}

  default void decided(Admission admission) {}

  /** Stage 2 is about to be solved from this state. */
  default void controlling(Reference reference, State state) {}

  default void stepDone() {}

  static String nameOfStep(int step) {
    return "step " + step;
  }

  static String nameOf(Request request) {
    return "request " + request.id();
  }

  /** The name of a joint MIP. */
  static String nameOf(List<Request> requests) {
    return requests.stream().map(Request::id).collect(Collectors.joining(", ", "requests ", ""));
  }
}
