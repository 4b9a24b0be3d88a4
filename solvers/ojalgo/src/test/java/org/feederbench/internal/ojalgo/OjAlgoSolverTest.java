package org.feederbench.internal.ojalgo;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class OjAlgoSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new OjAlgoSolver();
  }
}
