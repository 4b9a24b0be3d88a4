package org.feederbench.internal.bridges;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Commons Math's simplex method: a real solver of linear programs that gives no certificates. */
final class Simplex implements Solver {
  @Override
  public String name() {
    return "simplex";
  }

  @Override
  public String version() {
    return "test";
  }

  @Override
  public Set<Feature> features() {
    return Set.of();
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    int size = problem.variableCount();
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      addLimits(
          dense(Expression.ofVariable(j), size), problem.lower(j), problem.upper(j), constraints);
    }
    problem
        .rows()
        .forEach(row -> addLimits(dense(row.terms(), size), row.lower(), row.upper(), constraints));
    try {
      double[] point =
          new SimplexSolver(1e-9, 10, 1e-12)
              .optimize(
                  new LinearObjectiveFunction(dense(problem.objective().linear(), size), 0),
                  new LinearConstraintSet(constraints),
                  problem.objective().isMaximised() ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                  new MaxIter(10_000))
              .getPoint();
      return Solution.at(Status.OPTIMAL, point, problem.objective().valueAt(point));
    } catch (NoFeasibleSolutionException e) {
      return Solution.withoutPoint(Status.INFEASIBLE, "");
    } catch (UnboundedSolutionException e) {
      return Solution.withoutPoint(Status.UNBOUNDED, "");
    } catch (TooManyIterationsException e) {
      return Solution.withoutPoint(Status.FAILED, "");
    }
  }

  private static void addLimits(
      double[] terms, double lower, double upper, List<LinearConstraint> constraints) {
    if (Double.isFinite(lower)) {
      constraints.add(new LinearConstraint(terms, Relationship.GEQ, lower));
    }
    if (Double.isFinite(upper)) {
      constraints.add(new LinearConstraint(terms, Relationship.LEQ, upper));
    }
  }

  private static double[] dense(Expression terms, int size) {
    double[] values = new double[size];
    for (int k = 0; k < terms.size(); k++) {
      values[terms.variable(k)] = terms.coefficient(k);
    }
    return values;
  }
}
