package org.feederbench.internal.mpc.admission;

import java.util.Arrays;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.mpc.formulation.PlugAndPlay;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Admission.Decision;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.CheckedSolver.Feasibility;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;

/**
 * Decides one request in one state. It admits only on a checked plan, and refuses only on proof.
 *
 * @param margin by which the limits give for rounding
 */
record EarliestStart(Planner planner, State state, double margin) {
  /** A refusal has no reason yet. */
  Admission of(Request request, LoopListener listener) {
    if (!(request instanceof Deferrable load)) {
      return tryEachDelay(request, 0);
    }
    PlugAndPlay mip = PlugAndPlay.of(planner.scenario(), planner.reference(), state, load);
    CheckedSolver solver = planner.solver();
    Answer answer = solver.answer(Margins.widened(mip.problem(), margin), CheckedSolver.NORMAL);
    listener.solved(ProblemKind.PNP, LoopListener.nameOf(load), mip.problem(), answer.solution());
    if (solver.isInfeasible(answer)) {
      return new Admission(load, Decision.REFUSED, 0, "");
    }
    if (answer.isOptimal() && solver.canRelyOn(answer)) {
      double[] point = answer.solution().point();
      int delay = (int) Math.round(mip.delay().valueAt(point));
      if (holdsWithWholeBinaries(answer.problem(), point)
          || planner.feasibility(state.with(load, delay), margin) == Feasibility.FEASIBLE) {
        return new Admission(load, Decision.ADMITTED, delay, "");
      }
    }
    return tryEachDelay(load, load.maxDelay());
  }

  /** Binaries are whole only to a tolerance. If the point survives rounding them, it is a plan. */
  private static boolean holdsWithWholeBinaries(Problem mip, double[] point) {
    double[] rounded = new double[point.length];
    Arrays.setAll(rounded, j -> mip.isInteger(j) ? Math.rint(point[j]) : point[j]);
    return ResidualChecker.worstViolation(mip, rounded).residual()
        <= CheckedSolver.NORMAL.tolerance();
  }

  /** Feasibility is not monotone in the delay, so there is no bisecting. */
  private Admission tryEachDelay(Request request, int maxDelay) {
    boolean doubt = false;
    for (int delay = 0; delay <= maxDelay; delay++) {
      Feasibility feasibility = planner.feasibility(state.with(request, delay), margin);
      if (feasibility == Feasibility.FEASIBLE) {
        Admission admission = new Admission(request, Decision.ADMITTED, delay, "");
        return doubt ? admission.unproven("no earlier start would do") : admission;
      }
      doubt |= feasibility == Feasibility.UNDECIDED;
    }
    return doubt
        ? new Admission(
            request,
            Decision.UNDECIDED,
            0,
            "undecided: the solver found neither a checked plan nor proof that there is none")
        : new Admission(request, Decision.REFUSED, 0, "");
  }
}
