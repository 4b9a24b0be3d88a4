package org.feederbench.internal.benchmarks;

import java.util.List;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/**
 * What to time, and how.
 *
 * @param mostInstances longer sequences are sampled evenly, alike for every solver
 */
public record BenchPlan(
    List<Solver> solvers,
    List<ProblemKind> problems,
    Effort effort,
    SolveOptions options,
    int mostInstances) {
  public boolean isQuick() {
    return effort.equals(Effort.QUICK);
  }
}
