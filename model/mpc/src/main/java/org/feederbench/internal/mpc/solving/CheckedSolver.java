package org.feederbench.internal.mpc.solving;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.ir.proof.DualErrors;
import org.feederbench.internal.mpc.formulation.PowerBase;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** A solver whose every claim goes before a referee, and ways to press it for an answer. */
public final class CheckedSolver {
  /** Cold, so that a step depends on its state alone, and not on what else was solved. */
  public static final SolveOptions NORMAL = SolveOptions.DEFAULT;

  public static final SolveOptions TIGHT = NORMAL.withTolerance(1e-9);
  public static final SolveOptions TIGHTEST = NORMAL.withTolerance(1e-11);

  /** Without proofs, a least margin above this is taken for infeasibility. */
  private static final double CLEARLY_INFEASIBLE = 2 * ResidualChecker.limit(NORMAL);

  /** A need for more than this (on 1 MVA: 10 W, 10 Wh, 5e-6 p.u. of voltage) is not rounding. */
  private static final double WIDEST_MARGIN = 1e-5;

  /** A tolerance to ask for with the objective scaled, and the gap that this can leave. */
  private record Concession(double tolerance, double scale, double gap) {}

  /**
   * Some solvers can't close the gap on an inexact relaxation. Its large multipliers also leave
   * residuals behind, which shrink with the objective.
   */
  private static final List<Concession> CONCESSIONS =
      List.of(
          new Concession(1e-7, 1, 1e-7),
          new Concession(1e-6, 1, 1e-6),
          new Concession(1e-5, 1, 1e-5),
          new Concession(1e-7, 0.1, 1e-6),
          new Concession(1e-7, 0.01, 1e-5));

  /** Multipliers with a larger dual residual may prove a bound, but are too rough to quote. */
  private static final double ROUGH_MULTIPLIERS = 1e-5;

  private final RefereedSolver solver;
  private final ClaimLog log;

  public enum Feasibility {
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED
  }

  /**
   * Whether a problem has a point.
   *
   * @param ray the proof that it has none
   */
  public record Finding(Feasibility feasibility, Optional<Multipliers> ray) {
    private static final Finding FEASIBLE = new Finding(Feasibility.FEASIBLE, Optional.empty());
    private static final Finding UNDECIDED = new Finding(Feasibility.UNDECIDED, Optional.empty());
  }

  /** For the problems of this scenario. */
  public CheckedSolver(Solver solver, ClaimLog log, Scenario scenario) {
    this.solver = new RefereedSolver(solver, log, PowerBase.of(scenario));
    this.log = log;
  }

  public ClaimLog log() {
    return log;
  }

  /** A time for {@link #millisSince}. */
  public long now() {
    return log.nanoTime();
  }

  /** Leaves out the time that went into proofs. */
  public double millisSince(long then) {
    return (now() - then) / 1e6;
  }

  public Answer answer(Problem problem, SolveOptions options) {
    return solver.solve(problem, options, 1);
  }

  /** Whether a decision may rest on the answer's status: it is proven, or the loop is timed. */
  public boolean canRelyOn(Answer answer) {
    return answer.isProven() || !log.requiresProofs();
  }

  public boolean isInfeasible(Answer answer) {
    return answer.solution().status() == Status.INFEASIBLE && canRelyOn(answer);
  }

  public Answer solveAsTightlyAsPossible(Problem problem) {
    for (SolveOptions options : List.of(TIGHTEST, TIGHT)) {
      Answer answer = answer(problem, options);
      if (answer.isOptimal() || isInfeasible(answer)) {
        return answer;
      }
    }
    Answer normal = answer(problem, NORMAL);
    return normal.isOptimal() || isInfeasible(normal)
        ? normal
        : withWiderGap(problem).orElse(normal);
  }

  /** Every answer is proven to the usual tolerance. This is the optimum proven to a tighter one. */
  public Optional<Solution> provenTightly(Answer answer) {
    if (!log.requiresProofs()) {
      return Optional.of(answer.solution());
    }
    return DoubleStream.of(answer.tolerance(), TIGHT.tolerance())
        .filter(tolerance -> tolerance <= TIGHT.tolerance())
        .distinct()
        .mapToObj(
            tolerance ->
                solver.settle(answer.problem(), answer.solution(), NORMAL.withTolerance(tolerance)))
        .filter(settled -> settled.isOptimal() && settled.isProven())
        .map(Answer::solution)
        .findFirst();
  }

  /** The multipliers that prove an optimum; a prover's if the solver's own are rough. */
  public Optional<Multipliers> multipliers(Answer answer) {
    if (!answer.isOptimal() || !answer.isProven()) {
      return Optional.empty();
    }
    if (DualErrors.of(answer.problem(), answer.solution())
        .filter(errors -> errors.residual() <= ROUGH_MULTIPLIERS)
        .isPresent()) {
      return answer.solution().multipliers();
    }
    Answer again =
        solver.settle(
            answer.problem(),
            answer.solution().withoutCertificate(),
            NORMAL.withTolerance(Math.max(NORMAL.tolerance(), answer.tolerance() / 10)));
    return again.solution().multipliers().filter(unused -> again.isProven());
  }

  /** Feasible only with a checked point in hand, and infeasible only on proof. */
  public Finding feasibility(Answer answer) {
    Finding direct = findingOf(answer);
    if (direct.feasibility() != Feasibility.UNDECIDED) {
      return direct;
    }
    Problem problem = answer.problem();
    Solution least = leastMargin(problem);
    Solution claim = Solution.withoutPoint(Status.INFEASIBLE, "");
    if (least.status() == Status.OPTIMAL) {
      double[] point = Arrays.copyOf(least.point(), problem.variableCount());
      if (ResidualChecker.worstViolation(problem, point).residual() <= NORMAL.tolerance()) {
        return Finding.FEASIBLE;
      }
      if (least.objective() <= CLEARLY_INFEASIBLE && !log.requiresProofs()) {
        return Finding.UNDECIDED;
      }
    } else if (least.status() != Status.INFEASIBLE) {
      return Finding.UNDECIDED;
    }
    return findingOf(
        solver.settleGuess(
            problem,
            least
                .multipliers()
                .map(found -> claim.withCertificate(Margins.farkasRay(problem, found, false)))
                .orElse(claim)));
  }

  private Finding findingOf(Answer answer) {
    if (isInfeasible(answer)) {
      return new Finding(Feasibility.INFEASIBLE, answer.solution().multipliers());
    }
    return answer.isOptimal() ? Finding.FEASIBLE : Finding.UNDECIDED;
  }

  /**
   * Solves a problem that theory says is feasible. An optimum often leaves the state on the edge of
   * the feasible set, and rounding just beyond it; then the limits give by as little as will do.
   */
  public Answer solveFeasible(Problem problem) {
    Answer first = answer(problem, NORMAL);
    if (first.isOptimal()) {
      return first;
    }
    Solution least = leastMargin(problem);
    double needed = least.status() == Status.OPTIMAL ? Math.max(0, least.objective()) : 0;
    // Only a proof may say that no margin would do.
    needed = needed > WIDEST_MARGIN && !isInfeasible(first) ? 0 : needed;
    for (double spare = NORMAL.tolerance(); needed + spare <= WIDEST_MARGIN; spare *= 4) {
      Answer answer = answer(Margins.widened(problem, needed + spare), NORMAL);
      if (answer.isOptimal()) {
        return answer.widenedBy(needed + spare);
      }
    }
    return first.isProven() ? first : withWiderGap(problem).orElse(first);
  }

  /** The point must be as feasible as ever. */
  private Optional<Answer> withWiderGap(Problem problem) {
    for (Concession each : CONCESSIONS) {
      Answer answer = solver.solve(problem, NORMAL.withTolerance(each.tolerance), each.scale);
      if (answer.isOptimal()) {
        return Optional.of(new Answer(problem, answer.solution(), 0, each.gap, answer.proof()));
      }
    }
    return Optional.empty();
  }

  private Solution leastMargin(Problem problem) {
    Problem elastic = Margins.leastMargin(problem);
    Solution tight = solver.unsettled(elastic, TIGHT);
    return tight.status() == Status.OPTIMAL ? tight : solver.unsettled(elastic, NORMAL);
  }
}
