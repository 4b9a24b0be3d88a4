package org.feederbench.internal.mpc.control;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.exactness.ExactnessCheck;
import org.feederbench.internal.mpc.exactness.Recoverer;
import org.feederbench.internal.mpc.exactness.Relaxation;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Stage1Result;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.ClaimLog;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Solves stage 1, tests it, and recovers it if the scenario asks. */
final class ReferenceStage {
  private ReferenceStage() {}

  static Stage1Result solve(
      Scenario scenario, Solver solver, ClaimLog log, LoopListener listener, boolean examines) {
    Stage1 stage1 = Stage1.of(scenario);
    CheckedSolver checked = new CheckedSolver(solver, log, scenario);
    log.turnTo("stage 1");
    // Every later step builds on p̂, whose error can be the square root of the gap.
    Answer tightest = checked.solveAsTightlyAsPossible(stage1.problem());
    Solution answer = tightest.solution();
    if (answer.status() != Status.OPTIMAL) {
      boolean infeasible =
          checked.feasibility(tightest).feasibility() == CheckedSolver.Feasibility.INFEASIBLE;
      throw new SolveException(
          infeasible
              ? Stage1Diagnosis.of(scenario, checked)
              : solver.name() + " could not solve stage 1: " + tightest.describe());
    }
    listener.solved(ProblemKind.STAGE1, "reference", stage1.problem(), answer);
    Plant plant = new Plant(scenario);
    Relaxation relaxation =
        new Relaxation(scenario, stage1.problem(), 0, stage1.steps(), plant.setPointsOf(stage1));
    ExactnessCheck.Tested tested = relaxation.settle(checked, answer, stage1.steps().size());
    Optional<Recovery> recovery = Optional.empty();
    if (scenario.controllerOptions().recover() && !tested.isExact()) {
      Recoverer.Result result = new Recoverer(checked).recoverWhole(relaxation, tested);
      tested = result.plan();
      recovery = Optional.of(result.recovery());
    }
    return new Stage1Result(
        new Reference(scenario, stage1, tested.answer().point()),
        tested.answer().objective(),
        tightest.tolerance(),
        tightest.proof(),
        tested.steps(),
        examines ? relaxation.explain(tested) : List.of(),
        recovery);
  }
}
