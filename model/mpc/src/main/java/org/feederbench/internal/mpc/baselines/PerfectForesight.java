package org.feederbench.internal.mpc.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.ControllerOptions;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.admission.AdmissionControl;
import org.feederbench.internal.mpc.admission.CounterOffers;
import org.feederbench.internal.mpc.control.Controller;
import org.feederbench.internal.mpc.control.Plant;
import org.feederbench.internal.mpc.formulation.JointAdmission;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.ClaimLog;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.internal.mpc.solving.Refutation;
import org.feederbench.internal.mpc.solving.Solvers;

/**
 * One plan for the whole run, made with every request and the true loads known.
 *
 * @param admissions of the requests that arrive in the run
 * @param findings the exactness of each step of the run
 * @param decidedItself false if the MIP gave no answer in time, so that the admissions are borrowed
 * @param proven whether the plan is proven to be optimal
 */
public record PerfectForesight(
    List<Operation> operations,
    List<Admission> admissions,
    List<ExactnessFinding> findings,
    Step.Control control,
    boolean decidedItself,
    boolean proven,
    List<Refutation> refutations) {
  /**
   * Admits the most requests with the least total delay, then minimises stage 2's objective.
   *
   * @param extended a run of the same scenario under the extended terminal set
   * @param mipSeconds the most that the joint MIP may take
   */
  public static PerfectForesight of(Run extended, Solvers solvers, double mipSeconds) {
    Scenario given = extended.scenario();
    ControllerOptions controllerOptions = given.controllerOptions();
    Scenario scenario =
        given.with(
            new ControllerOptions(
                controllerOptions.jointAdmission(),
                controllerOptions.recover(),
                controllerOptions.realLife().settledFor(given.requests())));
    Clock clock = scenario.clock();
    Reference reference = extended.stage1().reference();
    ClaimLog log = new ClaimLog(solvers.proofs());
    Planner planner =
        new Planner(scenario, reference, new CheckedSolver(solvers.main(), log, scenario));
    State empty = State.initial(scenario, reference);
    // As far as the controller ever looks, so that whatever it did can be done here too.
    State start =
        new State(
            0,
            empty.batteryEnergy(),
            List.of(),
            List.of(),
            clock.runSteps() - 1 + clock.horizonSteps());
    List<Admission> borrowed =
        extended.admissions().stream()
            .filter(admission -> admission.decision() != Admission.Decision.AFTER_THE_RUN)
            .map(
                admission ->
                    new Admission(
                        asItStays(scenario, admission.request()),
                        admission.decision(),
                        admission.delay(),
                        admission.reason()))
            .toList();
    boolean unbeatable =
        borrowed.stream().allMatch(admission -> admission.isAdmitted() && admission.delay() == 0);
    Optional<List<Admission>> own =
        unbeatable
            ? Optional.of(borrowed)
            : decide(
                planner, start, borrowed.stream().map(Admission::request).toList(), mipSeconds);
    List<Admission> admissions = own.orElse(borrowed);

    Plant plant = new Plant(scenario);
    Controller.Decided plan =
        new Controller(solvers, planner.solver(), plant, LoopListener.NONE, true)
            .control(planner, AdmissionControl.after(start, admissions));
    List<Operation> operations = new ArrayList<>();
    for (State state = empty; state.step() < clock.runSteps(); ) {
      int step = state.step();
      state =
          AdmissionControl.after(
              state,
              admissions.stream()
                  .filter(admission -> admission.request().arrival() == step)
                  .toList());
      operations.add(plant.operate(state, plan.setPoints().apply(state)));
      state = plant.advance(state, operations.get(step));
    }
    return new PerfectForesight(
        List.copyOf(operations),
        admissions,
        plan.step().plan().findings().stream().limit(clock.runSteps()).toList(),
        plan.step().control(),
        own.isPresent(),
        plan.step().proof() != Ruling.Source.NONE,
        log.refutations());
  }

  private static Optional<List<Admission>> decide(
      Planner planner, State start, List<Request> requests, double seconds) {
    JointAdmission mip =
        JointAdmission.of(planner.scenario(), planner.reference(), start, requests);
    planner.solver().log().turnTo(LoopListener.nameOf(requests));
    Answer answer =
        planner.solver().answer(mip.problem(), CheckedSolver.NORMAL.withTimeLimitSeconds(seconds));
    return new AdmissionControl(planner, LoopListener.NONE, false)
        .confirmed(start, requests, mip, answer);
  }

  /** A shapeable load that will unplug early asks for as much as it can take until then. */
  private static Request asItStays(Scenario scenario, Request request) {
    int gone = scenario.controllerOptions().realLife().unplugStep(request);
    return request instanceof Shapeable load && gone < load.departure()
        ? CounterOffers.changed(
            load,
            gone,
            Math.min(
                load.energy(), scenario.chargePerStep() * load.power() * (gone - load.arrival())))
        : request;
  }
}
