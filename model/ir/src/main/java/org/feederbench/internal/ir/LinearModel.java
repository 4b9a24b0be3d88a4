package org.feederbench.internal.ir;

import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;

/**
 * A linear or mixed-integer linear problem inside a solver, which keeps its work as rows are added.
 */
public interface LinearModel extends AutoCloseable {
  /** A backend that has such models. */
  interface Source {
    /** May throw {@link UnsupportedException}. */
    LinearModel open(Problem problem, SolveOptions options);
  }

  void add(Row row);

  /** Its multipliers, if it gives any, are for the problem's rows and then the added ones. */
  Solution solve(Deadline deadline);

  @Override
  void close();
}
