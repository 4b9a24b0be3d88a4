package org.feederbench.internal.benchmarks.timing;

import java.util.Set;
import java.util.function.Supplier;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** A solver as a timed loop gets it: within the cell's limits, cold or warm, and on a meter. */
final class LoopSolver implements Solver {
  /** Ends the loop, which would otherwise ask again and again. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Supplier<Solver> newSolver;
  private final Solver kept;
  private final SolveOptions limits;
  private final ForkWatchdog watchdog;
  long nanos;
  long iterations;

  /** How many solves at the start asked for more than the usual accuracy, in vain. */
  int futileTries;

  private int solves;
  private int spared;
  private @Nullable LoopAudit audit;

  LoopSolver(Supplier<Solver> newSolver, SolveOptions limits, ForkWatchdog watchdog) {
    this.newSolver = newSolver;
    this.limits = limits;
    this.watchdog = watchdog;
    kept = newSolver.get();
  }

  /** A user who had seen those tries fail would not ask for them again, so they aren't timed. */
  LoopSolver sparing(int tries) {
    spared = tries;
    return this;
  }

  LoopSolver auditedBy(@Nullable LoopAudit keeper) {
    audit = keeper;
    return this;
  }

  /** The tolerance stays the loop's. */
  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    Solution answer =
        solves < spared
            ? Solution.withoutPoint(Status.INACCURATE, "this accuracy was out of reach before")
            : meter(problem, options);
    if (solves == futileTries
        && options.tolerance() < SolveOptions.DEFAULT.tolerance()
        && answer.status() != Status.OPTIMAL) {
      futileTries++;
    }
    solves++;
    return answer;
  }

  private Solution meter(Problem problem, SolveOptions options) {
    long started = SolveClock.now();
    Solution answer =
        watchdog.solve(
            0,
            limits.warmStart() ? kept : newSolver.get(),
            problem,
            limits.withTolerance(options.tolerance()));
    nanos += SolveClock.now() - started;
    iterations += answer.iterations();
    if (answer.status() == Status.TIME_LIMIT) {
      throw new OutOfTime();
    }
    if (audit != null) {
      audit.keep(problem, answer, options);
    }
    return answer;
  }

  @Override
  public String name() {
    return kept.name();
  }

  @Override
  public String version() {
    return kept.version();
  }

  @Override
  public Set<Feature> features() {
    return kept.features();
  }
}
