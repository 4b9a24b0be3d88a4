package org.feederbench.internal.bridges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.LinearModel;
import org.feederbench.internal.ir.Problems;
import org.feederbench.ir.Multipliers;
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

  /** Every cut that was added, in order. */
  private final List<Row> added = new ArrayList<>();

  RestatedModel(Solver solver, Problem linear) {
    this.solver = solver;
    this.linear = linear;
  }

  @Override
  public void add(Row row) {
    cuts.put(row, 0);
    added.add(row);
  }

  @Override
  public Solution solve(Deadline deadline) {
    ProblemBuilder problem = Problems.variablesAndRowsOf(linear);
    problem.copyObjectiveOf(linear);
    cuts.keySet().forEach(problem::require);
    Solution answer =
        Certificates.mapped(
            solver.solve(problem.build(), deadline.remaining().withoutIterationLimit()),
            this::withDroppedCuts);
    if (answer.hasPoint()) {
      double[] point = answer.point();
      cuts.replaceAll(
          (cut, solves) -> cut.terms().valueAt(point) - cut.lower() > SLACK ? solves + 1 : 0);
      cuts.values().removeIf(solves -> solves >= PATIENCE);
    }
    return answer;
  }

  private Multipliers withDroppedCuts(Multipliers kept) {
    int rows = linear.rows().size();
    double[] given = Arrays.copyOf(kept.rows(), rows + cuts.size());
    double[] all = Arrays.copyOf(given, rows + added.size());
    for (int k = 0, next = rows; k < added.size(); k++) {
      all[rows + k] = cuts.containsKey(added.get(k)) ? given[next++] : 0;
    }
    return Certificates.withRows(kept, all);
  }

  @Override
  public void close() {}
}
