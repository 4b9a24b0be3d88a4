package org.feederbench.internal.benchmarks;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.ir.Margins;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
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

  public static final class Greedy extends FaultInjector {
    public Greedy() {
      super("ipm", (problem, answer) -> answer.withPoint(new double[100_000_000], 0));
    }
  }

  /** Ignores its time limit. */
  public static final class Hanging extends FaultInjector {
    public Hanging() {
      super("ipm", (problem, answer) -> new CompletableFuture<Solution>().join());
    }
  }

  /** Holds 64 MB outside the heap while it solves. */
  public static final class OffHeap extends FaultInjector {
    public OffHeap() {
      super(
          "ipm",
          (problem, answer) -> {
            ByteBuffer block = ByteBuffer.allocateDirect(64 << 20);
            LockSupport.parkNanos(100_000_000);
            int zero = block.get(0);
            block = null;
            System.gc();
            LockSupport.parkNanos(50_000_000);
            return answer.withIterations(zero);
          });
    }
  }

  /** Gives the number of solves that it has seen as its iterations. */
  public static final class Remembering extends FaultInjector {
    private int solves;

    public Remembering() {
      super("ipm", (problem, answer) -> answer);
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options) {
      return super.solve(problem, options).withIterations(++solves);
    }
  }

  /** Gives up on more than the usual accuracy, after a million iterations. */
  public static final class Blunt extends FaultInjector {
    public Blunt() {
      super("ipm", (problem, answer) -> answer);
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options) {
      return options.tolerance() < SolveOptions.DEFAULT.tolerance()
          ? Solution.withoutPoint(Status.INACCURATE, "").withIterations(1_000_000)
          : super.solve(problem, options);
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

  /** Calls every integer problem infeasible. */
  public static final class Refusing extends FaultInjector {
    public Refusing() {
      super(
          "ipm",
          (problem, answer) ->
              problem.features().contains(Feature.INTEGER_VARIABLES)
                  ? Solution.withoutPoint(Status.INFEASIBLE, "")
                  : answer);
    }

    @Override
    public Set<Feature> features() {
      return EnumSet.allOf(Feature.class);
    }
  }
}
