package org.feederbench.internal.bridges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.scaling.NaturalSizes;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Row;

/**
 * A tangent plane of a cone: {@code Σ weight_k · entry_k ≥ 0}, with the weights in the dual cone.
 */
final class Cut {
  /** Slopes for the first cuts. In a balanced cone the true one is rarely above 1. */
  private static final double[] SLOPES = {-1, -0.25, 0.25, 1};

  private static final double STEEPEST_VERTICAL = 10;

  private final int cone;
  private final double[] weights;

  private Cut(int cone, double[] weights) {
    this.cone = cone;
    this.weights = weights;
  }

  /** The sides' signs, and tangents along each axis of w. */
  static List<Cut> initial(Problem problem) {
    List<Cut> cuts = new ArrayList<>();
    for (int c = 0; c < problem.cones().size(); c++) {
      Cone cone = problem.cones().get(c);
      int size = cone.entries().size();
      for (int side = 0; side < cone.sides(); side++) {
        double[] weights = new double[size];
        weights[side] = 1;
        cuts.add(new Cut(c, weights));
      }
      for (int k = cone.sides(); k < size; k++) {
        for (double slope : cone.isRotated() ? SLOPES : new double[] {-1, 1}) {
          double[] w = new double[size];
          w[k] = slope;
          cuts.add(cone.isRotated() ? parabolic(c, w, 1) : gradient(c, w, false));
        }
      }
    }
    return cuts;
  }

  /** Tangents of the rotated cones where w is this many times its natural multiple of b. */
  static List<Cut> distant(Problem problem, NaturalSizes sizes, double factor) {
    List<Cut> cuts = new ArrayList<>();
    for (int c = 0; c < problem.cones().size(); c++) {
      int size = problem.cones().get(c).entries().size();
      for (int k = 2; problem.cones().get(c).isRotated() && k < size; k++) {
        for (double sign : new double[] {-1, 1}) {
          double[] w = new double[size];
          w[k] = sign * factor * sizes.balance(c);
          cuts.add(parabolic(c, w, 1));
        }
      }
    }
    return cuts;
  }

  /**
   * Whether a point is outside a cone. Where one side of a rotated cone is far larger than the
   * other, the checker's distance hides a shortfall in the larger, so the product counts too.
   */
  static boolean isNeeded(Cone cone, double[] point, double limit) {
    if (ResidualChecker.violation(cone, point) > limit / 2) {
      return true;
    }
    double[] values = valuesAt(cone, point);
    double squares = cone.isRotated() ? Math.pow(norm(values, 2), 2) : 0;
    return squares > 1 && squares - values[0] * values[1] > limit * squares;
  }

  private static double[] valuesAt(Cone cone, double[] point) {
    return cone.entries().stream().mapToDouble(entry -> entry.valueAt(point)).toArray();
  }

  /** A cut that removes a point outside the cone. */
  static Cut separating(int index, Cone cone, double[] point) {
    double[] values = valuesAt(cone, point);
    boolean vertical =
        cone.isRotated()
            && (STEEPEST_VERTICAL * values[1] > norm(values, 2)
                || (values[1] > 0 && values[0] * values[1] > Math.pow(norm(values, 2), 2) / 100));
    return vertical
        ? parabolic(index, values, values[1])
        : gradient(index, values, cone.isRotated());
  }

  /**
   * {@code a + ‖u‖² b ≥ 2 u'w} with {@code u = w / b}. It is exact at the present w and b, which in
   * a line's cone and in an epigraph hardly move.
   */
  private static Cut parabolic(int index, double[] values, double b) {
    double[] weights = Arrays.stream(values).map(value -> -2 * value / b).toArray();
    weights[0] = 1;
    weights[1] = Math.pow(norm(values, 2) / b, 2);
    return new Cut(index, weights);
  }

  /** {@code t ≥ g'w} with {@code g = w / ‖w‖}, on a rotated cone's plain form. */
  private static Cut gradient(int index, double[] values, boolean rotated) {
    double[] plain = values.clone();
    if (rotated) {
      plain[1] = (values[0] - values[1]) / 2;
    }
    double length = Math.max(Double.MIN_NORMAL, norm(plain, 1));
    double[] weights = Arrays.stream(plain).map(value -> -value / length).toArray();
    weights[0] = rotated ? (1 + weights[1]) / 2 : 1;
    if (rotated) {
      weights[1] = 1 - weights[0];
    }
    return new Cut(index, weights);
  }

  private static double norm(double[] values, int from) {
    return Math.sqrt(Arrays.stream(values, from, values.length).map(value -> value * value).sum());
  }

  /** Adds the cut's share to the cones' multipliers, given where each cone's entries begin. */
  void addTo(double[] z, int[] firstEntry, double multiplier) {
    for (int k = 0; k < weights.length; k++) {
      z[firstEntry[cone] + k] += multiplier * weights[k];
    }
  }

  /** The cut as a row, for any problem that has cones of the same shapes. */
  Row row(Problem problem, double scale) {
    List<Expression> entries = problem.cones().get(cone).entries();
    return Expression.sum(
            IntStream.range(0, weights.length)
                .mapToObj(k -> entries.get(k).times(scale * weights[k]))
                .toList())
        .atLeast(0);
  }
}
