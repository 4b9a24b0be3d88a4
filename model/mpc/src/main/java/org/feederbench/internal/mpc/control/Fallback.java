package org.feederbench.internal.mpc.control;

import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.formulation.SoftStage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.Planner;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/**
 * The plan for a state from which stage 2 has none. First the least violation is found, then the
 * cheapest plan with no more than that, so no penalty has to outweigh the user's prices.
 */
final class Fallback {
  /** Slack below this is the solver's own error. */
  private static final double NOISE = 1e-8;

  /** The room that the second solve gets, so that its feasible set has an interior. */
  private static final double ROOM = 1.0001;

  private Fallback() {}

  /** Empty if the feeder can't carry the loads that can't be shed, or the solver fails. */
  static Optional<Planner.Solved> solve(Planner planner, State state) {
    long started = planner.solver().now();
    SoftStage2 soft = SoftStage2.of(planner.scenario(), planner.reference(), state);
    Problem priced = soft.stage2().problem();
    ProblemBuilder violation = Problems.variablesAndRowsOf(priced);
    priced.cones().forEach(violation::require);
    violation.addToObjective(soft.violation());
    Answer least = planner.solver().solveFeasible(violation.build());
    if (!least.isOptimal()) {
      return Optional.empty();
    }
    Problem capped = capped(priced, soft.violation(), least.solution().point());
    Answer cheapest = planner.solver().solveFeasible(capped);
    Answer answer =
        cheapest.isOptimal()
            ? cheapest
            : new Answer(
                capped,
                Problems.answerTo(capped, least.solution()),
                least.margin(),
                Double.POSITIVE_INFINITY,
                Ruling.Source.NONE);
    return Optional.of(
        new Planner.Solved(soft.stage2(), answer, planner.solver().millisSince(started)));
  }

  private static Problem capped(Problem problem, Expression slacks, double[] point) {
    double[] lower = IntStream.range(0, point.length).mapToDouble(problem::lower).toArray();
    double[] upper = IntStream.range(0, point.length).mapToDouble(problem::upper).toArray();
    for (int term = 0; term < slacks.size(); term++) {
      int slack = slacks.variable(term);
      upper[slack] = point[slack] < NOISE ? 0 : ROOM * point[slack] + NOISE;
    }
    return problem.withBounds(lower, upper);
  }
}
