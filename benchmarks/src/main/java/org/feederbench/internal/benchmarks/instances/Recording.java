package org.feederbench.internal.benchmarks.instances;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.loop.ClosedLoop;
import org.feederbench.internal.mpc.loop.LoopListener;
import org.feederbench.internal.mpc.loop.ProblemKind;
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

  /** Runs the loop and freezes the problems of these kinds. */
  public static Recording of(
      Scenario scenario, Solver solver, List<ProblemKind> kinds, Runnable afterStep) {
    Map<ProblemKind, List<Instance>> instances = new LinkedHashMap<>();
    kinds.forEach(kind -> instances.put(kind, new ArrayList<>()));
    LoopListener freezer =
        new LoopListener() {
          @Override
          public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
            List<Instance> sequence = instances.get(kind);
            if (sequence != null) {
              Solution best = sharpen(solver, problem, answer);
              sequence.add(
                  new Instance(
                      name,
                      problem,
                      best.status(),
                      best.status() == Status.OPTIMAL ? best.objective() : Double.NaN));
            }
          }

          @Override
          public void stepDone() {
            afterStep.run();
          }
        };
    return new Recording(ClosedLoop.run(scenario, solver, solver, freezer), instances);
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
