package org.feederbench.internal.mpc.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.exactness.ExactnessCheck.Tested;
import org.feederbench.internal.mpc.exactness.Recoverer;
import org.feederbench.internal.mpc.exactness.Relaxation;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Plan;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Step.Control;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Solution;

/** Stage 2 at each step: finds a plan, tests it, and recovers it if the scenario asks. */
public final class Controller {
  private final Solvers solvers;
  private final Plant plant;
  private final LoopListener listener;
  private final boolean examines;
  private final Recoverer recoverer;

  /** The step, and the set-points that the plan has for any later state. */
  public record Decided(Step step, Function<State, List<SetPoint>> setPoints) {}

  public Controller(
      Solvers solvers, CheckedSolver solver, Plant plant, LoopListener listener, boolean examines) {
    this.solvers = solvers;
    this.plant = plant;
    this.listener = listener;
    this.examines = examines;
    recoverer = new Recoverer(solver);
  }

  public Decided control(Planner planner, State state) {
    planner.solver().log().turnTo(LoopListener.nameOfStep(state.step()));
    Planner.Solved hard = planner.solve(state);
    if (hard.answer().isOptimal()) {
      return follow(planner, state, hard, Control.NORMAL);
    }
    if (!planner.scenario().controllerOptions().realLife().voidsGuarantee()) {
      throw new SolveException(
          solvers.main().name()
              + " could not solve stage 2 at step "
              + state.step()
              + ": "
              + hard.answer().describe());
    }
    return Fallback.solve(planner, state)
        .map(soft -> follow(planner, state, soft, Control.SOFT))
        .orElseGet(() -> idle(state, hard));
  }

  private Decided follow(Planner planner, State state, Planner.Solved solved, Control control) {
    long started = planner.solver().now();
    Stage2 stage2 = solved.stage2();
    Answer answer = solved.answer();
    Relaxation relaxation =
        new Relaxation(
            planner.scenario(),
            answer.problem(),
            state.step(),
            stage2.steps(),
            plant.setPointsOf(state, stage2));
    Tested applied = relaxation.settle(planner.solver(), answer.solution(), 1);
    boolean recovers = planner.scenario().controllerOptions().recover();
    // A tighter solve for a later step's sake is never applied, so that looking changes no run.
    Tested whole =
        examines || recovers
            ? relaxation.settle(planner.solver(), applied.answer(), stage2.steps().size())
            : applied;
    Solution relaxed = applied.answer();
    Optional<Recovery> recovery = Optional.empty();
    if (recovers && !(applied.isExact() && whole.isExact())) {
      Recoverer.Result result = recoverer.recover(relaxation, whole.startingWith(applied));
      recovery = Optional.of(result.recovery());
      if (result.recovery().isFound()) {
        applied = result.plan();
        whole = result.plan();
      }
    }
    double millis = solved.millis() + planner.solver().millisSince(started);
    tell(state, answer);
    double[] point =
        TieBreak.centre(answer.problem(), stage2.steps(), applied.answer(), solvers.centring())
            .point();
    return new Decided(
        new Step(
            state.step(),
            applied.answer().objective(),
            plant.operate(state, plant.setPoints(state, stage2, point)),
            applied.steps().get(0),
            answer.margin(),
            answer.tolerance(),
            answer.proof(),
            millis,
            control,
            recovery,
            examines
                ? plan(
                    relaxation,
                    stage2,
                    applied,
                    whole,
                    point,
                    control == Control.NORMAL
                        ? prices(planner, stage2, answer.with(relaxed))
                        : List.of())
                : Plan.NOT_KEPT),
        later -> plant.setPoints(later, stage2, point));
  }

  private static List<Double> prices(Planner planner, Stage2 stage2, Answer optimum) {
    return planner
        .solver()
        .multipliers(optimum)
        .map(multipliers -> stage2.nodalPrices(planner.scenario(), multipliers))
        .orElse(List.of());
  }

  private static Plan plan(
      Relaxation relaxation,
      Stage2 stage2,
      Tested applied,
      Tested whole,
      double[] centred,
      List<Double> prices) {
    List<ExactnessFinding> findings = new ArrayList<>(relaxation.explain(whole));
    findings.set(0, relaxation.explain(applied).get(0));
    Map<String, List<Double>> charging = new LinkedHashMap<>();
    stage2
        .charging()
        .forEach(
            (id, power) ->
                charging.put(
                    id,
                    findings.stream()
                        .map(finding -> Math.max(0, power.apply(finding.step()).valueAt(centred)))
                        .toList()));
    double[] point = applied.answer().point();
    return new Plan(
        List.copyOf(findings),
        relaxation.linePhantom(point),
        relaxation.relaxedVoltage(point),
        Collections.unmodifiableMap(charging),
        prices);
  }

  private Decided idle(State state, Planner.Solved failed) {
    tell(state, failed.answer());
    Exactness untested = new Exactness(Verdict.UNDECIDED, Double.NaN, Double.NaN);
    ExactnessFinding finding =
        new ExactnessFinding(
            state.step(),
            untested,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    return new Decided(
        new Step(
            state.step(),
            Double.NaN,
            plant.operate(state, plant.idle(state)),
            untested,
            0,
            Double.NaN,
            Ruling.Source.NONE,
            failed.millis(),
            Control.IDLE,
            Optional.empty(),
            new Plan(List.of(finding), List.of(), List.of(), Map.of(), List.of())),
        plant::idle);
  }

  private void tell(State state, Answer answer) {
    listener.solved(
        ProblemKind.STAGE2,
        LoopListener.nameOfStep(state.step()),
        answer.problem(),
        answer.solution());
  }
}
