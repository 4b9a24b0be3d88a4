package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * The Lagrangian of a minimisation, as a linear function of one vector v: the rows' multipliers,
 * the cones', and the point at which products of different variables are replaced by their tangent.
 * A square of one variable is kept as it is.
 *
 * <pre>
 * L(x) = constant(v) + Σ_j reduced_j(v) x_j + square_j x_j²
 * </pre>
 *
 * <p>At every feasible x, L(x) is at most the objective. The w of a rotated cone's multiplier is
 * kept halved, which makes the dual cone the cone itself.
 */
final class Lagrangian {
  final double[] cost;
  final double[] square;
  final List<ConeSpan> cones;

  /** One row for each variable: {@code reduced = cost − columns · v}. */
  final SparseRows columns;

  final SignedSystem.Signs signs;
  private final int rows;
  private final int firstTangent;
  private final int[] coupled;
  private final SparseRows gradients;
  private final double objectiveConstant;

  /** What a positive and a negative entry of v is multiplied by in the constant. */
  private final double[] lower;

  private final double[] upper;

  Lagrangian(Problem problem) {
    int n = problem.variableCount();
    double sense = problem.objective().isMaximised() ? -1 : 1;
    rows = problem.rows().size();
    cones = ConeSpan.of(problem, rows);
    firstTangent = cones.isEmpty() ? rows : cones.get(cones.size() - 1).to();
    Expression linear = problem.objective().linear();
    objectiveConstant = sense * linear.constant();
    cost = new double[n];
    for (int k = 0; k < linear.size(); k++) {
      cost[linear.variable(k)] = sense * linear.coefficient(k);
    }

    coupled = Hessian.coupled(problem);
    square = loneSquares(problem, sense, coupled);
    lower = new double[firstTangent + coupled.length];
    upper = new double[lower.length];
    SparseRows.Builder all = constraints(PackedRows.of(problem), PackedCones.of(problem));
    SparseRows.Builder tangents = new SparseRows.Builder();
    List<Expression> hessian = coupled.length == 0 ? List.of() : Hessian.rowsOf(problem);
    for (int j : coupled) {
      all.addRow(-sense, hessian.get(j));
      tangents.addRow(-sense, hessian.get(j));
    }
    gradients = tangents.build();
    columns = all.build().transposed(n);
    signs = new SignedSystem.Signs(lower.length);
    for (int i = 0; i < lower.length; i++) {
      signs.allow(i, Double.isFinite(lower[i]), Double.isFinite(upper[i]));
    }
  }

  /** The coefficient of each square whose variable is multiplied by no other. */
  private static double[] loneSquares(Problem problem, double sense, int[] coupled) {
    double[] square = new double[problem.variableCount()];
    for (int j = 0; problem.objective().isQuadratic() && j < square.length; j++) {
      Expression row = problem.objective().quadraticRow(j);
      if (row.size() > 0 && Arrays.binarySearch(coupled, j) < 0) {
        square[j] = sense * row.coefficient(0);
      }
    }
    return square;
  }

  /** One row for each of their multipliers. Their limits are noted on the way. */
  private SparseRows.Builder constraints(PackedRows linear, PackedCones conic) {
    SparseRows.Builder all =
        new SparseRows.Builder(lower.length, linear.termCount() + conic.termCount());
    for (int i = 0; i < rows; i++) {
      lower[i] = linear.lower(i);
      upper[i] = linear.upper(i);
      all.addRow(1, linear.terms, i);
    }
    for (int c = 0; c < conic.count(); c++) {
      for (int k = conic.start(c); k < conic.end(c); k++) {
        double factor = conic.isRotated(c) && k >= conic.tail(c) ? 2 : 1;
        lower[rows + k] = -factor * conic.entries.constant(k);
        upper[rows + k] = lower[rows + k];
        all.addRow(factor, conic.entries, k);
      }
    }
    return all;
  }

  /** Empty if the multipliers are of the wrong number, or not all finite. */
  Optional<double[]> vectorOf(Multipliers multipliers, double[] point) {
    double[] y = multipliers.rows();
    double[] z = multipliers.cones();
    double[] tangent = multipliers.tangentPoint().orElse(point);
    if (y.length != rows || z.length != firstTangent - rows || tangent.length != cost.length) {
      return Optional.empty();
    }
    double[] v = Arrays.copyOf(y, lower.length);
    System.arraycopy(z, 0, v, rows, z.length);
    for (ConeSpan cone : cones) {
      for (int k = cone.tail(); cone.rotated() && k < cone.to(); k++) {
        v[k] /= 2;
      }
    }
    for (int k = 0; k < coupled.length && !multipliers.isFarkasRay(); k++) {
      v[firstTangent + k] = tangent[coupled[k]];
    }
    return Finite.all(v) ? Optional.of(v) : Optional.empty();
  }

  /** Adds the constant's terms for a confined v; for a ray, without the objective's. */
  void addConstant(double[] v, boolean ray, Sum sum) {
    for (int i = 0; i < firstTangent; i++) {
      sum.add(limitTerm(i, v[i]));
    }
    if (!ray) {
      sum.add(objectiveConstant);
      double[] tangent = new double[cost.length];
      for (int k = 0; k < coupled.length; k++) {
        tangent[coupled[k]] = v[firstTangent + k];
      }
      for (int k = 0; k < coupled.length; k++) {
        sum.add(tangent[coupled[k]] * gradients.dot(k, tangent) / 2);
      }
    }
  }

  /**
   * The objective is known to be convex only to rounding, which counts where the tangent is far
   * from the point.
   */
  double tangentDoubt(double[] v, double[] point) {
    double[] tangent = new double[cost.length];
    double[] distance = new double[cost.length];
    for (int k = 0; k < coupled.length; k++) {
      tangent[coupled[k]] = v[firstTangent + k];
      distance[coupled[k]] = v[firstTangent + k] - point[coupled[k]];
    }
    double doubt = 0;
    for (int k = 0; k < coupled.length; k++) {
      doubt +=
          SignedSystem.FORGIVEN * Math.abs(distance[coupled[k]]) * gradients.magnitude(k, distance)
              + Math.ulp(tangent[coupled[k]] * gradients.magnitude(k, tangent));
    }
    return doubt;
  }

  /** How far a change in v moves the constraints' terms in the constant, all added up. */
  double distance(double[] v, double[] other) {
    double distance = 0;
    for (int i = 0; i < firstTangent; i++) {
      distance += Math.abs(limitTerm(i, v[i]) - limitTerm(i, other[i]));
    }
    return distance;
  }

  private double limitTerm(int i, double multiplier) {
    return multiplier == 0 ? 0 : multiplier * (multiplier > 0 ? lower[i] : upper[i]);
  }
}
