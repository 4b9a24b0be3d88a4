package org.feederbench.internal.gurobi;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class GurobiSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new GurobiSolver();
  }

  @Override
  protected String verboseOption() {
    return "OutputFlag";
  }
}
