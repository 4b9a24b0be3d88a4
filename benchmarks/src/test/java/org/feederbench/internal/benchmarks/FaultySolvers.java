package org.feederbench.internal.benchmarks;

import java.util.Arrays;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.ir.Margins;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Backends with a fault, which forked JVMs find by ServiceLoader like any other. */
public final class FaultySolvers {
  private FaultySolvers() {}

  /** Answers with a feasible point that is not optimal, which no residual can show. */
  public static final class Suboptimal extends FaultInjector {
    public Suboptimal() {
      super(
          "ipm",
          (problem, answer) -> {
            double[] point =
                Arrays.copyOf(
                    Backends.named("ipm")
                        .solve(Margins.leastMargin(problem), SolveOptions.DEFAULT)
                        .point(),
                    problem.variableCount());
            return Solution.at(Status.OPTIMAL, point, problem.objective().valueAt(point));
          });
    }
  }

  public static final class Crashing extends FaultInjector {
    public Crashing() {
      super(
          "ipm",
          (problem, answer) -> {
            Runtime.getRuntime().halt(134);
            return answer;
          });
    }
  }
}
