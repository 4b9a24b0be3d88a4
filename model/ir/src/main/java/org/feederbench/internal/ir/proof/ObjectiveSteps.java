package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/**
 * An objective in integers alone moves in steps of its coefficients' greatest common divisor, so a
 * bound on it can be rounded up to the next step.
 */
public final class ObjectiveSteps {
  /** A coefficient this near a multiple of the step, as a share of the step, is one. */
  private static final double WHOLE = 1e-9;

  private static final int MOST_PARTS = 1000;

  /** A bound must pass a step by this share of one before it is rounded up to the next. */
  private static final double MARGIN = 1e-3;

  private final double step;
  private final double constant;

  public ObjectiveSteps(Problem problem) {
    Expression linear = problem.objective().linear();
    boolean whole =
        !problem.objective().isQuadratic()
            && IntStream.range(0, linear.size())
                .allMatch(k -> problem.isInteger(linear.variable(k)));
    step = whole ? commonStep(linear) : 0;
    constant = (problem.objective().isMaximised() ? -1 : 1) * linear.constant();
  }

  /** 0 if the objective has no steps. */
  public double step() {
    return step;
  }

  /** Takes and gives a bound on the objective as minimised. */
  double roundUp(double bound) {
    return step == 0 || !Double.isFinite(bound)
        ? bound
        : Math.max(bound, constant + step * Math.ceil((bound - constant) / step - MARGIN));
  }

  /** A bound that {@link #roundUp} takes to this objective or beyond. */
  double roundingUpTo(double objective) {
    return objective - step * (1 - 2 * MARGIN);
  }

  private static double commonStep(Expression linear) {
    double[] sizes =
        IntStream.range(0, linear.size())
            .mapToDouble(k -> Math.abs(linear.coefficient(k)))
            .toArray();
    double least = Arrays.stream(sizes).min().orElse(0);
    for (int parts = 1; least > 0 && parts <= MOST_PARTS; parts++) {
      double candidate = least / parts;
      if (Arrays.stream(sizes)
          .map(size -> size / candidate)
          .allMatch(steps -> steps < 1e6 && Math.abs(steps - Math.rint(steps)) <= WHOLE)) {
        return candidate;
      }
    }
    return 0;
  }
}
