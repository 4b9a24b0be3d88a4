package org.feederbench.internal.bridges;

import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.LinearModel;
import org.feederbench.internal.ir.Problems;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;

/** A linear model for a solver that keeps none: each solve states the whole problem again. */
final class RestatedModel implements LinearModel {
  private final Solver solver;
  private final ProblemBuilder problem;

  RestatedModel(Solver solver, Problem linear) {
    this.solver = solver;
    problem = Problems.variablesAndRowsOf(linear);
    problem.copyObjectiveOf(linear);
  }

  @Override
  public void add(Row row) {
    problem.require(row);
  }

  @Override
  public Solution solve(Deadline deadline) {
    return solver.solve(problem.build(), deadline.remaining().withoutIterationLimit());
  }

  @Override
  public void close() {}
}
