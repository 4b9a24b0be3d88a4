package org.feederbench.internal.mpc.loop;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Stage1Result;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** The paper's controller: stage 1 once, then at each step plug and play, stage 2 and the plant. */
public final class ClosedLoop {
  private final Scenario scenario;
  private final Solvers solvers;
  private final LoopListener listener;
  private final Plant plant;

  private ClosedLoop(Scenario scenario, Solvers solvers, LoopListener listener) {
    this.solvers = solvers;
    this.scenario = scenario;
    this.listener = listener;
    plant = new Plant(scenario);
  }

  /**
   * Runs the scenario.
   *
   * @throws SolveException if stage 1 is infeasible, or a solver gives no usable answer
   */
  public static Run run(Scenario scenario, Solvers solvers, LoopListener listener) {
    return new ClosedLoop(scenario, solvers, listener).run();
  }

  private Run run() {
    Stage1Result stage1 = solveStage1();
    Reference reference = stage1.reference();
    Gatekeeper gatekeeper =
        new Gatekeeper(scenario, reference, new CheckedSolver(solvers.main()), listener);
    List<Request> requests = scenario.requests();
    List<Admission> admissions = new ArrayList<>();
    requests.forEach(
        request ->
            admissions.add(
                new Admission(
                    request,
                    Admission.Decision.AFTER_THE_RUN,
                    0,
                    "it arrives after the last step of the run")));
    List<Step> steps = new ArrayList<>();
    State state = State.initial(scenario, reference);
    while (state.step() < scenario.clock().runSteps()) {
      for (int i = 0; i < requests.size(); i++) {
        if (requests.get(i).arrival() == state.step()) {
          listener.deciding(reference, state, requests.get(i));
          Admission admission = gatekeeper.decide(state, requests.get(i));
          listener.decided(admission);
          admissions.set(i, admission);
          state =
              admission.isAdmitted() ? state.with(admission.request(), admission.delay()) : state;
        }
      }
      listener.controlling(reference, state);
      Step step = control(reference, state);
      steps.add(step);
      state = plant.advance(state, step.operation());
      listener.stepDone();
    }
    double owed = state.charging().stream().mapToDouble(State.Charging::owed).sum();
    return new Run(
        scenario,
        solvers.main().name(),
        solvers.reference().name(),
        stage1,
        List.copyOf(steps),
        List.copyOf(admissions),
        Uncontrolled.run(scenario),
        owed,
        plant.shortfalls());
  }

  private Stage1Result solveStage1() {
    Solver solver = solvers.reference();
    Stage1 stage1 = Stage1.of(scenario);
    CheckedSolver checked = new CheckedSolver(solver);
    // Every later step builds on p̂, whose error can be the square root of the gap.
    CheckedSolver.Answer tightest = checked.solveAsTightlyAsPossible(stage1.problem());
    Solution answer = tightest.solution();
    if (answer.status() != Status.OPTIMAL) {
      boolean infeasible =
          answer.status() == Status.INFEASIBLE
              || checked.feasibility(stage1.problem()) == CheckedSolver.Feasibility.INFEASIBLE;
      throw new SolveException(
          infeasible
              ? "stage 1 is infeasible: the fixed loads alone break the voltage limits, whatever"
                  + " the batteries and capacitors do; lower load_scale, widen the limits or add"
                  + " devices"
              : solver.name() + " could not solve stage 1: " + answer);
    }
    listener.solved(ProblemKind.STAGE1, "reference", stage1.problem(), answer);
    ExactnessTest.Tested tested =
        ExactnessTest.settle(checked, stage1.problem(), answer, point -> exactness(stage1, point));
    return new Stage1Result(
        new Reference(scenario, stage1, tested.answer().point()),
        tested.answer().objective(),
        tightest.tolerance(),
        tested.steps());
  }

  private List<Exactness> exactness(Stage1 stage1, double[] point) {
    Reference reference = new Reference(scenario, stage1, point);
    List<Exactness> exactness = new ArrayList<>();
    for (GridStep step : stage1.steps()) {
      exactness.add(
          ExactnessTest.measure(
              step.network(), point, plant.operate(exactness.size(), step, reference, point)));
    }
    return List.copyOf(exactness);
  }

  private Step control(Reference reference, State state) {
    Solver solver = solvers.main();
    Stage2 stage2 = Stage2.of(scenario, reference, state);
    CheckedSolver checked = new CheckedSolver(solver);
    long started = System.nanoTime();
    CheckedSolver.Answer answer = checked.solveFeasible(stage2.problem());
    if (!answer.isOptimal()) {
      throw new SolveException(
          solver.name()
              + " could not solve stage 2 at step "
              + state.step()
              + ": "
              + answer.solution());
    }
    ExactnessTest.Tested tested =
        ExactnessTest.settle(
            checked,
            answer.problem(),
            answer.solution(),
            point ->
                List.of(
                    ExactnessTest.measure(
                        stage2.now().network(), point, plant.operate(state, stage2, point))));
    double millis = (System.nanoTime() - started) / 1e6;
    listener.solved(
        ProblemKind.STAGE2,
        LoopListener.nameOfStep(state.step()),
        answer.problem(),
        answer.solution());
    Solution centred =
        TieBreak.centre(answer.problem(), stage2.steps(), tested.answer(), solvers.centring());
    Operation operation = plant.operate(state, stage2, centred.point());
    return new Step(
        state.step(),
        tested.answer().objective(),
        operation,
        tested.steps().get(0),
        answer.margin(),
        answer.tolerance(),
        millis);
  }
}
