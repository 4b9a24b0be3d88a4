package org.feederbench.internal.mpc.loop;

import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.mpc.formulation.PlugAndPlay;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.loop.CheckedSolver.Feasibility;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Admission.Decision;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** Plug and play: admits a request only on a checked answer, and refuses one only on proof. */
record Gatekeeper(
    Scenario scenario, Reference reference, CheckedSolver solver, LoopListener listener) {

  Admission decide(State state, Request request) {
    Admission admission = decide(state, request, 0);
    if (admission.isAdmitted() && admission.delay() == 0) {
      return admission;
    }
    // If rounding has left the state just outside its limits, that is no fault of this request.
    double margin = solver.solveFeasible(Stage2.of(scenario, reference, state).problem()).margin();
    return margin == 0 ? admission : decide(state, request, margin);
  }

  private Admission decide(State state, Request request, double margin) {
    if (!(request instanceof Deferrable load)) {
      return tryEachDelay(state, request, 0, margin);
    }
    PlugAndPlay mip = PlugAndPlay.of(scenario, reference, state, load);
    Solution answer = solver.solve(Margins.widened(mip.problem(), margin), CheckedSolver.NORMAL);
    if (margin == 0) {
      listener.solved(ProblemKind.PNP, LoopListener.nameOf(load), mip.problem(), answer);
    }
    if (answer.status() == Status.INFEASIBLE) {
      return refused(load);
    }
    if (answer.status() == Status.OPTIMAL) {
      // Binaries are whole only to a tolerance, so confirm on the problem that will be solved.
      int delay = (int) Math.round(mip.delay().valueAt(answer.point()));
      if (feasibility(state.with(load, delay), margin) == Feasibility.FEASIBLE) {
        return new Admission(load, Decision.ADMITTED, delay, "");
      }
    }
    return tryEachDelay(state, load, load.maxDelay(), margin);
  }

  /** Feasibility is not monotone in the delay, so there is no bisecting. */
  private Admission tryEachDelay(State state, Request request, int maxDelay, double margin) {
    boolean doubt = false;
    for (int delay = 0; delay <= maxDelay; delay++) {
      Feasibility feasibility = feasibility(state.with(request, delay), margin);
      if (feasibility == Feasibility.FEASIBLE) {
        return new Admission(
            request,
            Decision.ADMITTED,
            delay,
            doubt ? "the solver could not settle an earlier start" : "");
      }
      doubt |= feasibility == Feasibility.UNDECIDED;
    }
    return doubt
        ? new Admission(
            request,
            Decision.UNDECIDED,
            0,
            "undecided: the solver found neither a checked plan nor proof that there is none")
        : refused(request);
  }

  private Feasibility feasibility(State state, double margin) {
    return solver.feasibility(
        Margins.widened(Stage2.of(scenario, reference, state).problem(), margin));
  }

  private Admission refused(Request request) {
    return new Admission(request, Decision.REFUSED, 0, Refusals.explain(scenario, request));
  }
}
