package org.feederbench.internal.mpc.solving;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.mpc.formulation.RayWeights;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.solving.CheckedSolver.Feasibility;

/**
 * Solves the stage 2 problems of one step, each only once: the plan that admitted the last request
 * is the plan that the step applies.
 */
public final class Planner {
  private final Scenario scenario;
  private final Reference reference;
  private final CheckedSolver solver;
  private final Map<State, Solved> solved = new HashMap<>();

  /** Stage 2 with its answer, and how long that took. */
  public record Solved(Stage2 stage2, Answer answer, double millis) {}

  /** The scenario has the loads that are expected at this step. */
  public Planner(Scenario scenario, Reference reference, CheckedSolver solver) {
    this.scenario = scenario;
    this.reference = reference;
    this.solver = solver;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Reference reference() {
    return reference;
  }

  public CheckedSolver solver() {
    return solver;
  }

  /** The plan from a state that should have one; its limits may give for rounding. */
  public Solved solve(State state) {
    return solved.computeIfAbsent(
        state,
        unused -> {
          Stage2 stage2 = Stage2.of(scenario, reference, state);
          long started = solver.now();
          return new Solved(
              stage2, solver.solveFeasible(stage2.problem()), solver.millisSince(started));
        });
  }

  /** Whether there is a plan from this state, with the limits widened by the margin. */
  public Feasibility feasibility(State state, double margin) {
    Stage2 stage2 = Stage2.of(scenario, reference, state);
    long started = solver.now();
    Answer answer = solver.answer(Margins.widened(stage2.problem(), margin), CheckedSolver.NORMAL);
    if (answer.isOptimal()) {
      solved.put(state, new Solved(stage2, answer.widenedBy(margin), solver.millisSince(started)));
    }
    return solver.feasibility(answer).feasibility();
  }

  /** What weighs in the proof that there is no plan from this state; empty without such a proof. */
  public Optional<RayWeights> obstacles(State state, double margin) {
    Stage2 stage2 = Stage2.of(scenario, reference, state);
    Answer answer = solver.answer(Margins.widened(stage2.problem(), margin), CheckedSolver.NORMAL);
    return solver.feasibility(answer).ray().map(ray -> new RayWeights(scenario, stage2, ray));
  }

  /** A planner under other limits, with the same reference. */
  public Planner under(Scenario other) {
    return new Planner(other, reference, solver);
  }
}
