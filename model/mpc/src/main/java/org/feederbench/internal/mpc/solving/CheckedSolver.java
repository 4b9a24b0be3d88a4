package org.feederbench.internal.mpc.solving;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.ir.Problems;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** A solver whose every answer passes the residual checker, and ways to press it for one. */
public final class CheckedSolver {
  /** Cold, so that a step depends on its state alone, and not on what else was solved. */
  public static final SolveOptions NORMAL = SolveOptions.DEFAULT;

  public static final SolveOptions TIGHT = NORMAL.withTolerance(1e-9);
  public static final SolveOptions TIGHTEST = NORMAL.withTolerance(1e-11);

  /** A least margin above this proves a problem infeasible, whatever the solver's own error. */
  private static final double CLEARLY_INFEASIBLE = 2 * ResidualChecker.limit(NORMAL);

  /** A need for more than this (10 W, 10 Wh, 5e-6 p.u. of voltage) is not rounding. */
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

  private final Solver solver;

  public enum Feasibility {
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED
  }

  /**
   * An answer to {@code problem}, which is the one asked for, widened by {@code margin}; its gap is
   * within {@code tolerance}.
   */
  public record Answer(Problem problem, Solution solution, double margin, double tolerance) {
    public boolean isOptimal() {
      return solution.status() == Status.OPTIMAL;
    }
  }

  public CheckedSolver(Solver solver) {
    this.solver = solver;
  }

  public Solution solve(Problem problem, SolveOptions options) {
    return ResidualChecker.checked(problem, solver.solve(problem, options), options);
  }

  public Answer answer(Problem problem, SolveOptions options) {
    return new Answer(problem, solve(problem, options), 0, options.tolerance());
  }

  public Answer solveAsTightlyAsPossible(Problem problem) {
    for (SolveOptions options : List.of(TIGHTEST, TIGHT)) {
      Answer answer = new Answer(problem, solve(problem, options), 0, options.tolerance());
      if (answer.isOptimal() || answer.solution().status() == Status.INFEASIBLE) {
        return answer;
      }
    }
    Answer normal = new Answer(problem, solve(problem, NORMAL), 0, NORMAL.tolerance());
    return normal.isOptimal() ? normal : withWiderGap(problem).orElse(normal);
  }

  /**
   * Feasible only with a checked point in hand, and infeasible only on proof.
   *
   * @param status how a checked solve of the problem ended
   */
  public Feasibility feasibility(Problem problem, Status status) {
    if (status == Status.OPTIMAL || status == Status.INFEASIBLE) {
      return status == Status.OPTIMAL ? Feasibility.FEASIBLE : Feasibility.INFEASIBLE;
    }
    Solution least = leastMargin(problem);
    if (least.status() != Status.OPTIMAL) {
      return least.status() == Status.INFEASIBLE ? Feasibility.INFEASIBLE : Feasibility.UNDECIDED;
    }
    double[] point = Arrays.copyOf(least.point(), problem.variableCount());
    if (ResidualChecker.worstViolation(problem, point).residual() <= NORMAL.tolerance()) {
      return Feasibility.FEASIBLE;
    }
    return least.objective() > CLEARLY_INFEASIBLE ? Feasibility.INFEASIBLE : Feasibility.UNDECIDED;
  }

  /**
   * Solves a problem that theory says is feasible. An optimum often leaves the state on the edge of
   * the feasible set, and rounding just beyond it; then the limits give by as little as will do.
   */
  public Answer solveFeasible(Problem problem) {
    Answer first = new Answer(problem, solve(problem, NORMAL), 0, NORMAL.tolerance());
    if (first.isOptimal()) {
      return first;
    }
    Solution least = leastMargin(problem);
    double needed = least.status() == Status.OPTIMAL ? Math.max(0, least.objective()) : 0;
    for (double spare = NORMAL.tolerance(); needed + spare <= WIDEST_MARGIN; spare *= 4) {
      Problem widened = Margins.widened(problem, needed + spare);
      Answer answer =
          new Answer(widened, solve(widened, NORMAL), needed + spare, NORMAL.tolerance());
      if (answer.isOptimal()) {
        return answer;
      }
    }
    return withWiderGap(problem).orElse(first);
  }

  /** The point must be as feasible as ever. */
  private Optional<Answer> withWiderGap(Problem problem) {
    for (Concession each : CONCESSIONS) {
      Problem scaled = Problems.withObjectiveTimes(each.scale, problem);
      Solution solution =
          ResidualChecker.checked(
              scaled, solver.solve(scaled, NORMAL.withTolerance(each.tolerance)), NORMAL);
      if (solution.status() == Status.OPTIMAL) {
        return Optional.of(new Answer(problem, Problems.answerTo(problem, solution), 0, each.gap));
      }
    }
    return Optional.empty();
  }

  private Solution leastMargin(Problem problem) {
    Problem elastic = Margins.leastMargin(problem);
    Solution tight = solve(elastic, TIGHT);
    return tight.status() == Status.OPTIMAL ? tight : solve(elastic, NORMAL);
  }
}
