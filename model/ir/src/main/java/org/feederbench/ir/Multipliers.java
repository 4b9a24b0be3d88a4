package org.feederbench.ir;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lagrange multipliers: y for the rows, z for the cones' entries and d for the bounds. They are
 * always those of a minimisation, so a maximised objective f counts as −f. At an optimum,
 *
 * <pre>
 * ∇f = Σ y_i ∇row_i + Σ z_k ∇entry_k + d
 * </pre>
 *
 * <p>A multiplier is positive where a lower limit binds and negative where an upper one does: it is
 * the rate at which the minimum rises with that limit. A plain cone's z has {@code z_t ≥ ‖z_w‖},
 * and a rotated cone's has {@code 4 z_a z_b ≥ ‖z_w‖²} with {@code z_a, z_b ≥ 0}. A Farkas ray
 * follows the same rules with f = 0.
 */
public final class Multipliers implements Certificate {
  private final double[] rows;
  private final double[] cones;
  private final boolean farkasRay;
  private final double @Nullable [] tangentPoint;

  private Multipliers(
      double[] rows, double[] cones, boolean farkasRay, double @Nullable [] tangentPoint) {
    this.rows = rows;
    this.cones = cones;
    this.farkasRay = farkasRay;
    this.tangentPoint = tangentPoint;
  }

  /**
   * Multipliers that bound the optimum.
   *
   * @param rows one for each row
   * @param cones one for each entry of each cone, cone after cone
   */
  public static Multipliers ofOptimum(double[] rows, double[] cones) {
    return new Multipliers(rows.clone(), cones.clone(), false, null);
  }

  /** A Farkas ray: the weights of a sum of the constraints that no point can meet. */
  public static Multipliers ofInfeasibility(double[] rows, double[] cones) {
    return new Multipliers(rows.clone(), cones.clone(), true, null);
  }

  /**
   * Says where a quadratic objective's gradient is taken, if not at the answer's own point. The
   * leaves of a {@link Branching} need this.
   */
  public Multipliers withTangentPoint(double[] point) {
    return new Multipliers(rows, cones, farkasRay, point.clone());
  }

  public boolean isFarkasRay() {
    return farkasRay;
  }

  /** The multiplier of one row. */
  public double row(int index) {
    return rows[index];
  }

  /** A copy of y. */
  public double[] rows() {
    return rows.clone();
  }

  /** A copy of z, cone after cone. */
  public double[] cones() {
    return cones.clone();
  }

  /** A copy of the point given to {@link #withTangentPoint}. */
  public Optional<double[]> tangentPoint() {
    return Optional.ofNullable(tangentPoint).map(double[]::clone);
  }

  /**
   * The bounds' multipliers d, or reduced costs, which follow from y and z.
   *
   * @param point the answer's; it is read only for a quadratic objective, and never for a ray
   */
  public double[] bounds(Problem problem, double[] point) {
    double[] reduced = new double[problem.variableCount()];
    if (!farkasRay) {
      Objective objective = problem.objective();
      double sense = objective.isMaximised() ? -1 : 1;
      double[] at = tangentPoint == null ? point : tangentPoint;
      add(sense, objective.linear(), reduced);
      for (int j = 0; objective.isQuadratic() && j < reduced.length; j++) {
        add(sense * at[j], objective.quadraticRow(j), reduced);
        reduced[j] += sense * objective.quadraticRow(j).valueAt(at);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      add(-rows[i], problem.rows().get(i).terms(), reduced);
    }
    int next = 0;
    for (Cone cone : problem.cones()) {
      for (Expression entry : cone.entries()) {
        add(-cones[next++], entry, reduced);
      }
    }
    return reduced;
  }

  private static void add(double factor, Expression terms, double[] sums) {
    for (int k = 0; k < terms.size(); k++) {
      sums[terms.variable(k)] += factor * terms.coefficient(k);
    }
  }
}
