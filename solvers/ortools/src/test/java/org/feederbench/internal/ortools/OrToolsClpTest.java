package org.feederbench.internal.ortools;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class OrToolsClpTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new OrToolsSolver.Clp();
  }
}
