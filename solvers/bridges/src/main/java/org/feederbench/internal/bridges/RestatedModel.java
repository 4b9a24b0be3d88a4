package org.feederbench.internal.bridges;

import java.util.LinkedHashMap;
import java.util.Map;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.LinearModel;
import org.feederbench.internal.ir.Problems;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;

/**
 * A linear model for a solver that keeps none. Each solve starts afresh and pays for every row, so
 * cuts that have long been slack are dropped: what is left is still a relaxation.
 */
final class RestatedModel implements LinearModel {
  private static final int PATIENCE = 2;
  private static final double SLACK = 1e-7;

  private final Solver solver;
  private final Problem linear;

  /** Each cut, with the number of solves in a row at which it was slack. */
  private final Map<Row, Integer> cuts = new LinkedHashMap<>();

  RestatedModel(Solver solver, Problem linear) {
    this.solver = solver;
    this.linear = linear;
  }

  @Override
  public void add(Row row) {
    cuts.put(row, 0);
  }

  @Override
  public Solution solve(Deadline deadline) {
    ProblemBuilder problem = Problems.variablesAndRowsOf(linear);
    problem.copyObjectiveOf(linear);
    cuts.keySet().forEach(problem::require);
    Solution answer = solver.solve(problem.build(), deadline.remaining().withoutIterationLimit());
    if (answer.hasPoint()) {
      double[] point = answer.point();
      cuts.replaceAll(
          (cut, solves) -> cut.terms().valueAt(point) - cut.lower() > SLACK ? solves + 1 : 0);
      cuts.values().removeIf(solves -> solves >= PATIENCE);
    }
    return answer;
  }

  @Override
  public void close() {}
}
