package org.feederbench.internal.mpc.admission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.mpc.formulation.JointAdmission;
import org.feederbench.internal.mpc.formulation.PlugAndPlay;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Admission.Decision;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.CheckedSolver.Feasibility;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** Plug and play: admits a request only on a checked answer, and refuses one only on proof. */
public record AdmissionControl(Planner planner, LoopListener listener, boolean makesOffers) {
  /** Decides the requests of one step, and returns the state with those admitted. */
  public State admit(State before, List<Request> requests, Consumer<Admission> record) {
    List<Request> deferrable = requests.stream().filter(Deferrable.class::isInstance).toList();
    boolean joint =
        planner.scenario().controllerOptions().jointAdmission() && deferrable.size() > 1;
    List<Admission> together = List.of();
    State state = before;
    for (Request request : requests) {
      if (joint && request instanceof Deferrable) {
        if (together.isEmpty()) {
          together = decideTogether(state, deferrable);
          state = after(state, together);
          together.forEach(record);
        }
      } else {
        listener.deciding(planner.reference(), state, request);
        Admission admission = decide(state, request, listener);
        listener.decided(admission);
        record.accept(admission);
        state = after(state, List.of(admission));
      }
    }
    return state;
  }

  public static State after(State before, List<Admission> admissions) {
    State state = before;
    for (Admission admission : admissions) {
      state = admission.isAdmitted() ? state.with(admission.request(), admission.delay()) : state;
    }
    return state;
  }

  private List<Admission> decideTogether(State state, List<Request> requests) {
    requests.forEach(request -> listener.deciding(planner.reference(), state, request));
    JointAdmission mip =
        JointAdmission.of(planner.scenario(), planner.reference(), state, requests);
    Solution answer = planner.solver().solve(mip.problem(), CheckedSolver.NORMAL);
    listener.solved(ProblemKind.PNP, LoopListener.nameOf(requests), mip.problem(), answer);
    List<Admission> admissions =
        confirmed(state, requests, mip, answer).orElseGet(() -> oneByOne(state, requests));
    admissions.forEach(listener::decided);
    return admissions;
  }

  /** The joint MIP's decisions, if it has an optimum and stage 2 has a plan for them. */
  public Optional<List<Admission>> confirmed(
      State state, List<Request> requests, JointAdmission mip, Solution answer) {
    if (answer.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] point = answer.point();
    List<Admission> admissions = new ArrayList<>();
    for (Request request : requests) {
      OptionalInt delay = mip.delay(admissions.size(), point);
      admissions.add(
          delay.isPresent()
              ? new Admission(request, Decision.ADMITTED, delay.getAsInt(), "")
              : new Admission(
                  request,
                  Decision.REFUSED,
                  0,
                  "beside the requests admitted jointly, "
                      + RefusalReasons.explain(planner.scenario(), request)));
    }
    return planner.feasibility(after(state, admissions), 0) == Feasibility.FEASIBLE
        ? Optional.of(admissions)
        : Optional.empty();
  }

  private List<Admission> oneByOne(State state, List<Request> requests) {
    List<Admission> admissions = new ArrayList<>();
    for (Request request : requests) {
      Admission alone = decide(after(state, admissions), request, LoopListener.NONE);
      admissions.add(
          new Admission(
              request,
              alone.decision(),
              alone.delay(),
              (alone.reason().isEmpty() ? "" : alone.reason() + "; ")
                  + "decided alone, as the joint MIP gave no checked plan"));
    }
    return admissions;
  }

  private Admission decide(State state, Request request, LoopListener told) {
    Admission admission = decide(state, request, 0, told);
    if (admission.isAdmitted() && admission.delay() == 0) {
      return admission;
    }
    // If rounding has left the state just outside its limits, that is no fault of this request.
    CheckedSolver.Answer without = planner.solve(state).answer();
    double margin = without.margin();
    admission = margin == 0 ? admission : decide(state, request, margin, LoopListener.NONE);
    if (admission.decision() != Decision.REFUSED) {
      return admission;
    }
    if (without.solution().status() == Status.INFEASIBLE) {
      return new Admission(
          request, Decision.REFUSED, 0, "no plan keeps the limits, even without it");
    }
    return makesOffers && request instanceof Shapeable load
        ? admission.with(new CounterOffers(planner, state, margin).to(load))
        : admission;
  }

  private Admission decide(State state, Request request, double margin, LoopListener told) {
    if (!(request instanceof Deferrable load)) {
      return tryEachDelay(state, request, 0, margin);
    }
    PlugAndPlay mip = PlugAndPlay.of(planner.scenario(), planner.reference(), state, load);
    Problem problem = Margins.widened(mip.problem(), margin);
    Solution answer = planner.solver().solve(problem, CheckedSolver.NORMAL);
    told.solved(ProblemKind.PNP, LoopListener.nameOf(load), mip.problem(), answer);
    if (answer.status() == Status.INFEASIBLE) {
      return refused(load);
    }
    if (answer.status() == Status.OPTIMAL) {
      double[] point = answer.point();
      int delay = (int) Math.round(mip.delay().valueAt(point));
      if (holdsWithWholeBinaries(problem, point)
          || planner.feasibility(state.with(load, delay), margin) == Feasibility.FEASIBLE) {
        return new Admission(load, Decision.ADMITTED, delay, "");
      }
    }
    return tryEachDelay(state, load, load.maxDelay(), margin);
  }

  /** Binaries are whole only to a tolerance. If the point survives rounding them, it is a plan. */
  private static boolean holdsWithWholeBinaries(Problem mip, double[] point) {
    double[] rounded = new double[point.length];
    Arrays.setAll(rounded, j -> mip.isInteger(j) ? Math.rint(point[j]) : point[j]);
    return ResidualChecker.worstViolation(mip, rounded).residual()
        <= CheckedSolver.NORMAL.tolerance();
  }

  /** Feasibility is not monotone in the delay, so there is no bisecting. */
  private Admission tryEachDelay(State state, Request request, int maxDelay, double margin) {
    boolean doubt = false;
    for (int delay = 0; delay <= maxDelay; delay++) {
      Feasibility feasibility = planner.feasibility(state.with(request, delay), margin);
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

  private Admission refused(Request request) {
    return new Admission(
        request, Decision.REFUSED, 0, RefusalReasons.explain(planner.scenario(), request));
  }
}
