package org.feederbench.internal.ir.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * Checks an improving ray r: it moves no variable or row towards a limit, its image lies in every
 * cone, the objective's Hessian doesn't see it, and the linear objective falls along it.
 */
final class RayCheck {
  /** The gain must exceed what the forgiven residuals could explain, this many times over. */
  private static final double MARGIN = 1e4;

  private static final double ROUNDING = 1e-12;

  private RayCheck() {}

  static boolean holds(Problem problem, ImprovingRay ray) {
    double[] direction = ray.direction();
    int n = problem.variableCount();
    if (direction.length != n || !Finite.all(direction)) {
      return false;
    }
    SignedSystem system = system(problem);
    double[] v = Arrays.copyOf(direction, system.unknowns.positive.length);
    system.confine(v);
    // The first equations define the cones' entries, which are still zero.
    for (int k = n; k < v.length; k++) {
      v[k] = system.residual(k - n, v);
    }
    system.confine(v);
    double[] polished = Polishing.polished(system, v);
    double error = system.worstError(polished);
    Sum slope = slope(problem, polished);
    return error <= SignedSystem.FORGIVEN
        && slope.value() < -Math.max(ROUNDING, MARGIN * error) * slope.magnitude()
        && slope.value() < -MARGIN * worthOfErrors(problem, system, polished)
        && slope.value() < slope(problem, direction).value() / 2
        && slope(problem, direction).value() < 0;
  }

  /**
   * A long ray that costs nothing makes any error look small beside its terms. So errors also count
   * against the sizes of their rows, as a share of the objective's.
   */
  private static double worthOfErrors(Problem problem, SignedSystem system, double[] v) {
    double[] sizes =
        Arrays.copyOf(
            new Sizes(problem, new double[problem.variableCount()]).ofVariables(), v.length);
    double share = 0;
    for (int i = 0; i < system.offset.length; i++) {
      double size = system.matrix.magnitude(i, sizes);
      share =
          size == 0
              ? share
              : Math.max(
                  share, (system.error(i, v) + Math.ulp(1.0)) * system.magnitude(i, v) / size);
    }
    Arrays.setAll(sizes, j -> v[j] == 0 ? 0 : sizes[j]);
    return share * slope(problem, sizes).magnitude();
  }

  private static Sum slope(Problem problem, double[] direction) {
    Expression objective = problem.objective().linear();
    double sense = problem.objective().isMaximised() ? -1 : 1;
    Sum slope = new Sum();
    for (int k = 0; k < objective.size(); k++) {
      slope.add(sense * objective.coefficient(k) * direction[objective.variable(k)]);
    }
    return slope;
  }

  /** The unknowns are r, and then its image in the cones. */
  private static SignedSystem system(Problem problem) {
    int n = problem.variableCount();
    List<Expression> equations = new ArrayList<>();
    for (Cone cone : problem.cones()) {
      for (Expression entry : cone.entries()) {
        equations.add(Expression.ofVariable(n + equations.size()).minus(entry));
      }
    }
    int entries = equations.size();
    problem.rows().forEach(row -> equations.add(row.terms().times(-1)));
    Hessian.rowsOf(problem).stream().filter(row -> row.size() > 0).forEach(equations::add);

    SignedSystem.Signs unknowns = new SignedSystem.Signs(n + entries);
    for (int j = 0; j < n + entries; j++) {
      unknowns.allow(
          j,
          j >= n || Double.isInfinite(problem.upper(j)),
          j >= n || Double.isInfinite(problem.lower(j)));
    }
    SignedSystem.Signs residuals = new SignedSystem.Signs(equations.size());
    for (int i = 0; i < problem.rows().size(); i++) {
      Row row = problem.rows().get(i);
      residuals.allow(entries + i, Double.isInfinite(row.upper()), Double.isInfinite(row.lower()));
    }
    return new SignedSystem(
        SparseRows.of(equations),
        new double[equations.size()],
        unknowns,
        residuals,
        ConeSpan.of(problem, n));
  }
}
