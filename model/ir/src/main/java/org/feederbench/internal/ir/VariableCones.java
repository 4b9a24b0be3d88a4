package org.feederbench.internal.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/**
 * Gives every entry of a cone a variable of its own, with the sides bounded below by 0. Only then
 * is {@code ‖w‖² ≤ t²} or {@code ‖w‖² ≤ a·b} the cone, and that is how Gurobi, MPS and LP state
 * one.
 */
public final class VariableCones {
  private VariableCones() {}

  /** {@code coefficient · x_left · x_right}. */
  public record Product(int left, int right, double coefficient) {}

  public static Problem restate(Problem original) {
    ProblemBuilder problem = Problems.variablesAndRowsOf(original);
    problem.copyObjectiveOf(original);
    for (Cone cone : original.cones()) {
      List<Expression> variables = new ArrayList<>();
      boolean[] tied = tiedEntries(original, cone);
      for (Expression entry : cone.entries()) {
        boolean side = variables.size() < cone.sides();
        boolean usable = !tied[variables.size()];
        Expression variable =
            usable
                ? entry
                : problem.variable(side ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        if (!usable) {
          problem.require(variable.equalTo(entry));
        }
        variables.add(variable);
      }
      // With no w, the bounds on the sides say it all.
      if (variables.size() > cone.sides()) {
        problem.require(Cone.of(cone.isRotated(), variables));
      }
    }
    return problem.build();
  }

  /** Which entries get a new variable, and an equation after the problem's rows that ties it. */
  public static boolean[] tiedEntries(Problem original, Cone cone) {
    boolean[] tied = new boolean[cone.entries().size()];
    Set<Integer> used = new HashSet<>();
    for (int k = 0; k < tied.length; k++) {
      Expression entry = cone.entries().get(k);
      tied[k] =
          !(entry.size() == 1
              && entry.coefficient(0) == 1
              && entry.constant() == 0
              && (k >= cone.sides() || original.lower(entry.variable(0)) >= 0)
              && used.add(entry.variable(0)));
    }
    return tied;
  }

  /** A restated cone as products whose sum is at most 0. */
  public static List<Product> products(Cone cone) {
    List<Integer> variables = cone.entries().stream().map(entry -> entry.variable(0)).toList();
    List<Product> products = new ArrayList<>();
    variables.stream().skip(cone.sides()).forEach(w -> products.add(new Product(w, w, 1)));
    products.add(new Product(variables.get(0), variables.get(cone.sides() - 1), -1));
    return products;
  }

  /** The objective's quadratic part; {@code left ≤ right} in each product. */
  public static List<Product> objectiveProducts(Problem problem) {
    List<Product> products = new ArrayList<>();
    for (int i = 0; i < problem.variableCount(); i++) {
      Expression row = problem.objective().quadraticRow(i);
      for (int k = 0; k < row.size(); k++) {
        products.add(new Product(i, row.variable(k), row.coefficient(k)));
      }
    }
    return products;
  }
}
