package org.feederbench.internal.ipm.general;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class GeneralSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new GeneralSolver();
  }
}
