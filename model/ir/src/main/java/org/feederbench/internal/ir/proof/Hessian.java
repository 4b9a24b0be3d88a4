package org.feederbench.internal.ir.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/** The second derivatives of a problem's objective. */
final class Hessian {
  private Hessian() {}

  /** The variables that are multiplied by another, in order. */
  static int[] coupled(Problem problem) {
    BitSet coupled = new BitSet();
    for (int j = 0; problem.objective().isQuadratic() && j < problem.variableCount(); j++) {
      Expression row = problem.objective().quadraticRow(j);
      for (int k = 0; k < row.size(); k++) {
        if (row.variable(k) != j) {
          coupled.set(j);
          coupled.set(row.variable(k));
        }
      }
    }
    return coupled.stream().toArray();
  }

  /** One row for each variable, with both triangles. */
  static List<Expression> rowsOf(Problem problem) {
    int n = problem.variableCount();
    if (!problem.objective().isQuadratic()) {
      return Collections.nCopies(n, Expression.ZERO);
    }
    List<Expression> upper =
        IntStream.range(0, n).mapToObj(problem.objective()::quadraticRow).toList();
    SparseRows lower = SparseRows.of(upper).transposed(n);
    List<Expression> rows = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      List<Expression> terms = new ArrayList<>();
      for (int k = lower.start[j]; k < lower.start[j + 1]; k++) {
        terms.add(Expression.ofVariable(lower.index[k]).times(lower.value[k]));
      }
      rows.add(upper.get(j).plus(Expression.sum(terms)));
    }
    return rows;
  }
}
