package org.feederbench.internal.scs;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class ScsSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new ScsSolver();
  }
}
