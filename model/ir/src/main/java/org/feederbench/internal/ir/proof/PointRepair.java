package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * A row such as {@code x + y = 3e-13} may be a small unit or a modeller's rounding error. It is the
 * latter if a point can be moved onto it without harm to any other constraint or to the objective.
 * Nothing here is trusted: the moved point is checked like any other.
 */
final class PointRepair {
  private static final int MOST_ROUNDS = 4;
  private static final int MOST_MOVES = 30;

  private PointRepair() {}

  /** A point that is within the limit, if a few projections find one. */
  static Optional<double[]> near(Problem problem, double[] given, double limit) {
    Box box = Box.of(problem);
    double[] point = new double[given.length];
    Arrays.setAll(point, j -> problem.isInteger(j) ? given[j] : box.nearest(j, given[j]));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      PointCheck check = new PointCheck(problem, point);
      if (check.worstViolation().residual() <= limit) {
        return Optional.of(point);
      }
      for (int i : check.rowsOffBy(limit)) {
        project(problem, box, problem.rows().get(i), point);
      }
    }
    return Optional.empty();
  }

  private static void project(Problem problem, Box box, Row row, double[] point) {
    Expression terms = row.terms();
    double target = Math.max(row.lower(), Math.min(row.upper(), terms.valueAt(point)));
    for (int move = 0; move < MOST_MOVES; move++) {
      double shortfall = target - terms.valueAt(point);
      int[] movable =
          IntStream.range(0, terms.size())
              .filter(
                  k -> {
                    int j = terms.variable(k);
                    return !problem.isInteger(j)
                        && point[j]
                            != (shortfall * terms.coefficient(k) > 0 ? box.upper[j] : box.lower[j]);
                  })
              .toArray();
      double squares =
          Arrays.stream(movable)
              .mapToDouble(k -> terms.coefficient(k) * terms.coefficient(k))
              .sum();
      if (shortfall == 0 || squares == 0) {
        return;
      }
      for (int k : movable) {
        int j = terms.variable(k);
        point[j] = box.nearest(j, point[j] + shortfall * terms.coefficient(k) / squares);
      }
    }
  }
}
