package org.feederbench.internal.ipm.forest;

import java.util.Optional;
import org.feederbench.internal.conic.Presolve;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Solves a problem whose cones form a {@link Forest}, in time that grows in step with its size. */
public final class ForestSolver {
  /**
   * Beyond this many multiplications a block, a sparse factorisation of the whole is likely to be
   * faster.
   */
  private static final double MOST_BORDER_WORK = 50_000;

  private final Problem problem;
  private final Presolve presolve;
  private final Blocks blocks;
  private final Forest forest;
  private final SeparableObjective objective;

  private ForestSolver(
      Problem problem,
      Presolve presolve,
      Blocks blocks,
      Forest forest,
      SeparableObjective objective) {
    this.problem = problem;
    this.presolve = presolve;
    this.blocks = blocks;
    this.forest = forest;
    this.objective = objective;
  }

  /**
   * Empty if the problem lacks the structure; {@link Status#FAILED} if the method gave up on it.
   */
  public static Optional<Solution> solve(Problem problem, SolveOptions options, Deadline deadline) {
    return solveForest(problem, options, deadline)
        .or(() -> solveContracted(problem, options, deadline));
  }

  private static Optional<Solution> solveContracted(
      Problem problem, SolveOptions options, Deadline deadline) {
    if (!problem.features().contains(Feature.ROTATED_CONES)) {
      return Optional.empty();
    }
    Contraction contraction = new Contraction(problem);
    return SeparableObjective.of(problem)
        .flatMap(contraction::contract)
        .flatMap(contracted -> solveForest(contracted, options, deadline))
        .map(
            answer ->
                answer.hasPoint()
                    ? answer.withPoint(contraction.expand(answer.point()), answer.objective())
                    : answer);
  }

  private static Optional<Solution> solveForest(
      Problem problem, SolveOptions options, Deadline deadline) {
    Optional<Blocks> blocks = Blocks.find(problem);
    Optional<Forest> forest = blocks.flatMap(Blocks::arrange);
    Optional<SeparableObjective> objective =
        forest.flatMap(found -> SeparableObjective.of(problem));
    if (objective.isEmpty()) {
      return Optional.empty();
    }
    int[] otherRows = blocks.orElseThrow().otherRows();
    Presolve presolve = new Presolve(problem, otherRows, options.tolerance());
    Optional<String> contradiction = presolve.run();
    if (contradiction.isPresent()) {
      return Optional.of(Solution.withoutPoint(Status.INFEASIBLE, contradiction.get()));
    }
    ForestSolver solver =
        new ForestSolver(
            problem, presolve, blocks.orElseThrow(), forest.orElseThrow(), objective.get());
    return new ForestReader(problem, presolve, solver.blocks, solver.forest, solver.objective)
        .read(otherRows)
        .flatMap(border -> SolveClock.time(() -> solver.solve(border, options, deadline)));
  }

  private Optional<Solution> solve(Border border, SolveOptions options, Deadline deadline) {
    int[] envelope = BorderSchur.envelope(border);
    if (EnvelopeCholesky.work(envelope) > MOST_BORDER_WORK * forest.slots) {
      return Optional.empty();
    }
    double[] point = new double[problem.variableCount()];
    double constant = objective.constant;
    for (int j = 0; j < point.length; j++) {
      if (presolve.isFixed(j)) {
        point[j] = presolve.lower(j);
        constant += point[j] * (objective.cost[j] + objective.curvature[j] * point[j] / 2);
      }
    }
    try (Crew crew = new Crew(forest, options.threads())) {
      ForestNewton newton = new ForestNewton(forest, border, envelope, crew);
      ForestMethod method = new ForestMethod(forest, border, newton, constant, options);
      Status status = method.run(deadline);
      Solution answer = Solution.withoutPoint(status, "").withIterations(method.iterations());
      if (status != Status.OPTIMAL && status != Status.INACCURATE) {
        return Optional.of(answer);
      }
      collect(border, newton, point);
      return Optional.of(answer.withPoint(point, objective.valueAt(point)));
    }
  }

  private void collect(Border border, ForestNewton newton, double[] point) {
    for (int slot = 0; slot < forest.slots; slot++) {
      int first = 4 * forest.block[slot];
      if (first >= 0) {
        point[blocks.variable[first + Blocks.P]] = newton.blocks.x.p[slot];
        point[blocks.variable[first + Blocks.Q]] = newton.blocks.x.q[slot];
        point[blocks.variable[first + Blocks.L]] = newton.blocks.x.l[slot];
        point[blocks.variable[first + Blocks.V]] = newton.blocks.v.x[slot];
      }
    }
    for (int j = 0; j < border.original().length; j++) {
      if (border.original()[j] >= 0) {
        point[border.original()[j]] = newton.outer.variables.x[j];
      }
    }
  }
}
