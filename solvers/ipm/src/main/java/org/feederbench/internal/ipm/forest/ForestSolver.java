package org.feederbench.internal.ipm.forest;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.feederbench.internal.conic.Presolve;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.kernels.KernelChoice;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.schur.FrontPlan;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Contraction;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.SeparableObjective;
import org.feederbench.internal.ipm.forest.structure.Shapes;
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
  private static final double MOST_BORDER_WORK = 200_000;

  private final SolveOptions options;
  private final Deadline deadline;
  private final WarmStart warmStart;
  private final IntFunction<Kernels> kernels;

  /** The {@link WarmStart} is used only if the options ask for one. */
  public ForestSolver(SolveOptions options, Deadline deadline, WarmStart warmStart) {
    this(options, deadline, warmStart, KernelChoice::forSolving);
  }

  /** Takes the kernels for a number of blocks. */
  public ForestSolver(
      SolveOptions options, Deadline deadline, WarmStart warmStart, IntFunction<Kernels> kernels) {
    this.kernels = kernels;
    this.options = options;
    this.deadline = deadline;
    this.warmStart = warmStart;
  }

  /**
   * Empty if the problem lacks the structure; {@link Status#FAILED} if the method gave up on it.
   */
  public Optional<Solution> solve(Problem problem) {
    return solveForest(problem).or(() -> solveContracted(problem));
  }

  private Optional<Solution> solveContracted(Problem problem) {
    if (!problem.features().contains(Feature.ROTATED_CONES)) {
      return Optional.empty();
    }
    Contraction contraction = new Contraction(problem);
    return SeparableObjective.of(problem)
        .flatMap(contraction::contract)
        .flatMap(this::solveForest)
        .map(contraction::expand);
  }

  private Optional<Solution> solveForest(Problem problem) {
    Optional<Blocks> blocks = Blocks.find(problem);
    Optional<Forest> forest = blocks.flatMap(Blocks::arrange);
    Optional<SeparableObjective> objective =
        forest.flatMap(found -> SeparableObjective.of(problem));
    if (objective.isEmpty()) {
      return Optional.empty();
    }
    int[] otherRows = blocks.orElseThrow().otherRows();
    Presolve presolve = new Presolve(problem, otherRows, options.tolerance());
    Optional<Solution> contradiction = presolve.run();
    if (contradiction.isPresent()) {
      return contradiction;
    }
    ForestReader reader =
        new ForestReader(
            problem, presolve, blocks.orElseThrow(), forest.orElseThrow(), objective.get());
    return reader
        .read(otherRows)
        .flatMap(border -> SolveClock.time(() -> solve(reader, forest.orElseThrow(), border)));
  }

  private Optional<Solution> solve(ForestReader reader, Forest forest, Border border) {
    Shapes shapes = new Shapes(forest);
    FrontPlan plan = FrontPlan.cheapest(forest, shapes, border);
    if (plan.work() > MOST_BORDER_WORK * forest.slots
        || BlockIterate.length(shapes) >= Integer.MAX_VALUE - 2 * Lanes.WIDTH) {
      return Optional.empty();
    }
    Supplier<ForestNewton> newton =
        () ->
            new ForestNewton(
                forest, shapes, border, plan, kernels.apply(forest.slots), options.threads());
    Optional<WarmStart.Earlier> earlier =
        options.warmStart() ? warmStart.suiting(forest) : Optional.empty();
    Solution first = iterate(reader, forest, border, newton, earlier);
    if (earlier.isEmpty()
        || (first.status() != Status.FAILED && first.status() != Status.INACCURATE)) {
      return Optional.of(first);
    }
    Solution cold = iterate(reader, forest, border, newton, Optional.empty());
    return Optional.of(cold.withIterations(first.iterations() + cold.iterations()));
  }

  private Solution iterate(
      ForestReader reader,
      Forest forest,
      Border border,
      Supplier<ForestNewton> fresh,
      Optional<WarmStart.Earlier> earlier) {
    try (ForestNewton newton = fresh.get()) {
      ForestMethod method = new ForestMethod(forest, border, newton, reader.constant(), options);
      Status status = method.run(earlier, deadline);
      Solution answer = Solution.withoutPoint(status, "").withIterations(method.iterations());
      if (status == Status.INFEASIBLE) {
        return reader.withRay(method.farkasRay().orElseThrow(), border, answer);
      }
      if (status != Status.OPTIMAL && status != Status.INACCURATE) {
        return answer;
      }
      Optimum optimum = new Optimum(forest, border, newton.blocks, newton.outer);
      if (options.warmStart()) {
        warmStart.remember(optimum);
      }
      return reader.withPointOf(optimum, answer);
    }
  }
}
