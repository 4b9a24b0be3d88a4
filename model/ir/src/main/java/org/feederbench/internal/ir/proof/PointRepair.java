package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * A row such as {@code x + y = 3e-13} may be a small unit or a modeller's rounding error. It is the
 * latter if a point can be moved onto it without harm to any other constraint or to the objective.
 * Nothing here is trusted: the moved point is checked like any other.
 */
final class PointRepair {
  private static final int MOST_ROUNDS = 20;

  private PointRepair() {}

  /** A point that is within the limit, if a few least changes find one. */
  static Optional<double[]> near(Problem problem, double[] given, double limit) {
    Box box = Box.of(problem);
    double[] point = new double[given.length];
    Arrays.setAll(point, j -> problem.isInteger(j) ? given[j] : box.nearest(j, given[j]));
    // The rows that have been off, with the limit that each is held at.
    Map<Integer, Double> held = new TreeMap<>();
    BitSet clipped = new BitSet();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      PointCheck check = new PointCheck(problem, point);
      int[] off = check.rowsOffBy(limit);
      if (off.length == 0) {
        return Optional.of(point).filter(unused -> check.worstViolation().residual() <= limit);
      }
      for (int i : off) {
        Row row = problem.rows().get(i);
        held.put(i, row.terms().valueAt(point) < row.lower() ? row.lower() : row.upper());
      }
      double[] change = leastChange(problem, held, clipped, point);
      for (int j = 0; j < point.length; j++) {
        double moved = point[j] + change[j];
        point[j] = problem.isInteger(j) ? moved : box.nearest(j, moved);
        clipped.set(j, clipped.get(j) || point[j] != moved);
      }
    }
    return Optional.empty();
  }

  private static double[] leastChange(
      Problem problem, Map<Integer, Double> held, BitSet clipped, double[] point) {
    LeastChange change = new LeastChange(point.length);
    held.forEach(
        (i, target) -> {
          Expression terms = problem.rows().get(i).terms();
          for (int k = 0; k < terms.size(); k++) {
            if (!clipped.get(terms.variable(k)) && !problem.isInteger(terms.variable(k))) {
              change.addTerm(terms.variable(k), terms.coefficient(k));
            }
          }
          change.endEquation(target - terms.valueAt(point));
        });
    return change.solve();
  }
}
