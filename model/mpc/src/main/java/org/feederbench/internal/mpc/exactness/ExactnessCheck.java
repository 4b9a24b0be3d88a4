package org.feederbench.internal.mpc.exactness;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.formulation.BranchFlow;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;

/** Compares a relaxed answer with the AC power flow at its set-points. */
public final class ExactnessCheck {
  private static final double LEAST_PHANTOM_LIMIT = Units.fromKilo(0.1);
  private static final double PHANTOM_SHARE_OF_PEAK = 1e-5;
  private static final double MISMATCH_LIMIT = 1e-5;

  /** Up to this multiple of its limit, phantom power may be the solver's own error. */
  private static final double DOUBTFUL = 100;

  /**
   * A gap of 1e-9 is relative: under an objective in the thousands it can still leave phantom power
   * on an exact problem, so go further where the solver can.
   */
  private static final List<SolveOptions> TIGHTER =
      List.of(
          CheckedSolver.TIGHT, CheckedSolver.TIGHT.withTolerance(1e-10), CheckedSolver.TIGHTEST);

  private final Scenario scenario;
  private final double phantomLimit;

  ExactnessCheck(Scenario scenario) {
    this.scenario = scenario;
    phantomLimit = phantomLimit(scenario.feeder());
  }

  /** The most phantom power of an exact step. */
  public static double phantomLimit(Feeder feeder) {
    return Math.max(LEAST_PHANTOM_LIMIT, PHANTOM_SHARE_OF_PEAK * feeder.peakLoad());
  }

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
  Exactness measure(BranchFlow network, double[] point, Operation operation) {
    double phantom = network.phantomPower(point);
    double mismatch = operation.measure(flow -> network.mismatch(point, flow));
    boolean overloaded =
        scenario.network().enforceRatings()
            && operation.loading().filter(worst -> worst.isOverload(true)).isPresent();
    boolean exact = phantom <= phantomLimit && mismatch <= MISMATCH_LIMIT && !overloaded;
    return new Exactness(exact ? Verdict.EXACT : Verdict.INEXACT, phantom, mismatch);
  }

  /** Tests an answer, solving again more tightly before it calls a near miss inexact. */
  Tested settle(
      CheckedSolver solver,
      Problem problem,
      Solution answer,
      Function<double[], List<Exactness>> test) {
    Tested tested = new Tested(answer, test.apply(answer.point()));
    Optional<Answer> tightest = Optional.empty();
    for (SolveOptions options : TIGHTER) {
      if (!isDoubtful(tested)) {
        break;
      }
      Answer tighter = solver.answer(problem, options);
      if (!tighter.isOptimal() || !solver.canRelyOn(tighter)) {
        break;
      }
      tested = new Tested(tighter.solution(), test.apply(tighter.solution().point()));
      tightest = Optional.of(tighter);
    }
    if (!isDoubtful(tested)) {
      return tested;
    }
    // To call a near miss inexact is to say that the gap is tiny, and that too needs a proof.
    Tested last = tested;
    return tightest
        .flatMap(solver::provenTightly)
        .map(proven -> new Tested(proven, test.apply(proven.point())))
        .orElseGet(
            () -> new Tested(last.answer(), last.steps().stream().map(this::withDoubt).toList()));
  }

  private boolean isDoubtful(Tested tested) {
    return tested.steps().stream().anyMatch(this::isDoubtful);
  }

  /** The linear network has no cones, so its misses owe nothing to the solver's gap. */
  private boolean isDoubtful(Exactness step) {
    return !step.isExact()
        && step.phantomPower() < DOUBTFUL * phantomLimit
        && !scenario.network().linear();
  }

  /** The verdict on an answer that could not be tightened. */
  Exactness withDoubt(Exactness step) {
    return isDoubtful(step)
        ? new Exactness(Verdict.UNDECIDED, step.phantomPower(), step.mismatch())
        : step;
  }
}
