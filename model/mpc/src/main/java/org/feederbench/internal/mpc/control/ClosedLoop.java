package org.feederbench.internal.mpc.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.scenario.ForecastErrors;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.admission.AdmissionControl;
import org.feederbench.internal.mpc.baselines.Uncontrolled;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Stage1Result;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.ClaimLog;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.internal.mpc.solving.Solvers;

/** The paper's controller: stage 1 once, then at each step plug and play, stage 2 and the plant. */
public final class ClosedLoop {
  private ClosedLoop() {}

  /**
   * Runs the scenario, and does no more than control takes: this is what benchmarks time.
   *
   * @throws SolveException if stage 1 is infeasible, or a solver gives no usable answer
   */
  public static Run run(Scenario scenario, Solvers solvers, LoopListener listener) {
    return run(scenario, solvers, listener, false);
  }

  /**
   * The same run, but it also tests and keeps every plan, explains refusals and makes
   * counter-offers.
   */
  public static Run examine(Scenario scenario, Solvers solvers, LoopListener listener) {
    return run(scenario, solvers, listener, true);
  }

  private static Run run(
      Scenario scenario, Solvers solvers, LoopListener listener, boolean examines) {
    ClaimLog log = new ClaimLog(solvers.proofs());
    Stage1Result stage1 =
        ReferenceStage.solve(scenario, solvers.reference(), log, listener, examines);
    Reference reference = stage1.reference();
    ForecastErrors errors = new ForecastErrors(scenario);
    Scenario actual = errors.actual();
    Plant plant = new Plant(actual);
    CheckedSolver solver = new CheckedSolver(solvers.main(), log, scenario);
    Controller controller = new Controller(solvers, solver, plant, listener, examines);
    Map<Integer, List<Request>> arrivals =
        scenario.requests().stream().collect(Collectors.groupingBy(Request::arrival));
    Map<Request, Admission> admissions = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    State state = State.initial(scenario, reference);
    while (state.step() < scenario.clock().runSteps()) {
      Planner planner = new Planner(errors.expectedAt(state.step()), reference, solver);
      state =
          new AdmissionControl(planner, listener, examines)
              .admit(
                  state,
                  arrivals.getOrDefault(state.step(), List.of()),
                  admission -> admissions.put(admission.request(), admission));
      listener.controlling(reference, state);
      Step step = controller.control(planner, state).step();
      steps.add(step);
      state = plant.advance(state, step.operation());
      listener.stepDone();
    }
    return new Run(
        actual,
        solvers.main().name(),
        solvers.reference().name(),
        stage1,
        List.copyOf(steps),
        scenario.requests().stream()
            .map(request -> admissions.getOrDefault(request, afterTheRun(request)))
            .toList(),
        Uncontrolled.run(actual),
        state.charging().stream().mapToDouble(State.Charging::owed).sum(),
        plant.shortfalls(),
        plant.unpluggings(),
        log.refutations());
  }

  private static Admission afterTheRun(Request request) {
    return new Admission(
        request, Admission.Decision.AFTER_THE_RUN, 0, "it arrives after the last step of the run");
  }
}
