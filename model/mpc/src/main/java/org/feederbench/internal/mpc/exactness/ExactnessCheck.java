package org.feederbench.internal.mpc.exactness;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.mpc.formulation.BranchFlow;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Compares a relaxed answer with the AC power flow at its set-points. */
public final class ExactnessCheck {
  private static final double PHANTOM_LIMIT = Units.fromKilo(0.1);
  private static final double MISMATCH_LIMIT = 1e-5;

  /** Below this, phantom power may be the solver's own error. */
  private static final double DOUBTFUL_PHANTOM = Units.fromKilo(10);

  /**
   * A gap of 1e-9 is relative: under an objective in the thousands it can still leave phantom power
   * on an exact problem, so go further where the solver can.
   */
  private static final List<SolveOptions> TIGHTER =
      List.of(
          CheckedSolver.TIGHT, CheckedSolver.TIGHT.withTolerance(1e-10), CheckedSolver.TIGHTEST);

  private ExactnessCheck() {}

  /** The answer to apply, and the exactness of each step tested. */
  public record Tested(Solution answer, List<Exactness> steps) {
    public boolean isExact() {
      return steps.stream().allMatch(Exactness::isExact);
    }

    /** With the other's verdict on the first step. */
    public Tested startingWith(Tested other) {
      return new Tested(
          answer, Stream.concat(other.steps.stream().limit(1), steps.stream().skip(1)).toList());
    }
  }

  /** The test of one step, taking the answer to be accurate. */
  static Exactness measure(BranchFlow network, double[] point, Operation operation) {
    double phantom = network.phantomPower(point);
    double mismatch = operation.measure(flow -> network.mismatch(point, flow));
    boolean exact = phantom <= PHANTOM_LIMIT && mismatch <= MISMATCH_LIMIT;
    return new Exactness(exact ? Verdict.EXACT : Verdict.INEXACT, phantom, mismatch);
  }

  /** Tests an answer, solving again more tightly before it calls a near miss inexact. */
  static Tested settle(
      CheckedSolver solver,
      Problem problem,
      Solution answer,
      Function<double[], List<Exactness>> test) {
    Tested tested = new Tested(answer, test.apply(answer.point()));
    boolean tightened = false;
    for (SolveOptions options : TIGHTER) {
      if (tested.steps().stream().noneMatch(ExactnessCheck::isDoubtful)) {
        break;
      }
      Solution tighter = solver.solve(problem, options);
      if (tighter.status() != Status.OPTIMAL) {
        break;
      }
      tested = new Tested(tighter, test.apply(tighter.point()));
      tightened = true;
    }
    return tightened
        ? tested
        : new Tested(answer, tested.steps().stream().map(ExactnessCheck::withDoubt).toList());
  }

  private static boolean isDoubtful(Exactness step) {
    return !step.isExact() && step.phantomPower() < DOUBTFUL_PHANTOM;
  }

  /** The verdict on an answer that could not be tightened. */
  static Exactness withDoubt(Exactness step) {
    return isDoubtful(step)
        ? new Exactness(Verdict.UNDECIDED, step.phantomPower(), step.mismatch())
        : step;
  }
}
