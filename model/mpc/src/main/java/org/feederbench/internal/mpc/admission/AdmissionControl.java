package org.feederbench.internal.mpc.admission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.JointAdmission;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Admission.Decision;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.CheckedSolver.Feasibility;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.internal.mpc.solving.ProblemKind;

/**
 * Plug and play: admits a request only on a checked answer, and refuses one only on proof.
 *
 * @param explains whether a refusal gets its causes and counter-offers, which take more solves
 */
public record AdmissionControl(Planner planner, LoopListener listener, boolean explains) {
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
    planner.solver().log().turnTo(LoopListener.nameOf(requests));
    Answer answer = planner.solver().answer(mip.problem(), CheckedSolver.NORMAL);
    listener.solved(
        ProblemKind.PNP, LoopListener.nameOf(requests), mip.problem(), answer.solution());
    List<Admission> admissions =
        confirmed(state, requests, mip, answer).orElseGet(() -> oneByOne(state, requests));
    admissions.forEach(listener::decided);
    return admissions;
  }

  /** The joint MIP's decisions, if it has a proven optimum and stage 2 has a plan for them. */
  public Optional<List<Admission>> confirmed(
      State state, List<Request> requests, JointAdmission mip, Answer answer) {
    if (!answer.isOptimal() || !planner.solver().canRelyOn(answer)) {
      return Optional.empty();
    }
    double[] point = answer.solution().point();
    List<Admission> admissions = new ArrayList<>();
    for (Request request : requests) {
      OptionalInt delay = mip.delay(admissions.size(), point);
      admissions.add(
          new Admission(
              request,
              delay.isPresent() ? Decision.ADMITTED : Decision.REFUSED,
              delay.orElse(0),
              ""));
    }
    State full = after(state, admissions);
    if (planner.feasibility(full, 0) != Feasibility.FEASIBLE) {
      return Optional.empty();
    }
    admissions.replaceAll(
        each ->
            each.isAdmitted()
                ? each
                : refusal(full, each.request(), 0, "beside the requests admitted jointly, "));
    return Optional.of(admissions);
  }

  private List<Admission> oneByOne(State state, List<Request> requests) {
    List<Admission> admissions = new ArrayList<>();
    for (Request request : requests) {
      admissions.add(
          decide(after(state, admissions), request, LoopListener.NONE)
              .noting("decided alone, as the joint MIP gave no proven plan"));
    }
    return admissions;
  }

  private Admission decide(State state, Request request, LoopListener told) {
    planner.solver().log().turnTo(LoopListener.nameOf(request));
    Admission admission = new EarliestStart(planner, state, 0).of(request, told);
    if (admission.isAdmitted() && admission.delay() == 0) {
      return admission;
    }
    // If rounding has left the state just outside its limits, that is no fault of this request.
    Answer without = planner.solve(state).answer();
    double margin = without.margin();
    admission =
        margin == 0
            ? admission
            : new EarliestStart(planner, state, margin).of(request, LoopListener.NONE);
    if (admission.decision() != Decision.REFUSED) {
      return admission;
    }
    if (planner.solver().isInfeasible(without)) {
      return refusal(state, request, margin, "no plan keeps the limits, even without it, so ");
    }
    Admission refusal = refusal(state, request, margin, "");
    return explains && request instanceof Shapeable load
        ? new CounterOffers(planner, state, margin).addTo(refusal, load)
        : refusal;
  }

  private Admission refusal(State state, Request request, double margin, String preface) {
    return explains
        ? new Refusal(planner, state, margin, request).explained(preface)
        : new Admission(
            request,
            Decision.REFUSED,
            0,
            preface + new RefusalWording(planner.scenario(), request).noPlan());
  }
}
