package org.feederbench.internal.benchmarks.instances;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.loop.ClosedLoop;
import org.feederbench.internal.mpc.loop.LoopListener;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.internal.mpc.loop.Solvers;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** One run of the closed loop, and the problems that it met, in order. */
public record Recording(Run run, Map<ProblemKind, List<Instance>> instances) {
  private static final SolveOptions REFERENCE = SolveOptions.DEFAULT.withTolerance(1e-10);

  /** Runs the loop and freezes its problems. */
  public static Recording of(Scenario scenario, Solver solver, Runnable afterStep) {
    Map<ProblemKind, List<Instance>> instances = new EnumMap<>(ProblemKind.class);
    LoopListener freezer =
        new LoopListener() {
          @Override
          public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
            Solution best = sharpen(solver, problem, answer);
            double objective = best.status() == Status.OPTIMAL ? best.objective() : Double.NaN;
            instances
                .computeIfAbsent(kind, unused -> new ArrayList<>())
                .add(new Instance(name, problem, best.status(), objective));
          }

          @Override
          public void stepDone() {
            afterStep.run();
          }
        };
    return new Recording(ClosedLoop.run(scenario, Solvers.allBy(solver), freezer), instances);
  }

  public List<Instance> of(ProblemKind kind) {
    return instances.getOrDefault(kind, List.of());
  }

  /** The middle instance of each of {@code count} equal parts of the sequence. */
  public static List<Instance> sample(List<Instance> sequence, int count) {
    return count >= sequence.size()
        ? sequence
        : IntStream.range(0, count)
            .mapToObj(i -> sequence.get((int) ((i + 0.5) * sequence.size() / count)))
            .toList();
  }

  /** A tighter solve, so that a timed answer is never just compared with itself. */
  private static Solution sharpen(Solver solver, Problem problem, Solution answer) {
    if (answer.status() != Status.OPTIMAL) {
      return answer;
    }
    Solution tighter =
        ResidualChecker.checked(problem, solver.solve(problem, REFERENCE), REFERENCE);
    return tighter.status() == Status.OPTIMAL ? tighter : answer;
  }
}
