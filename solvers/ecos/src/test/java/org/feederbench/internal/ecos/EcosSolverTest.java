package org.feederbench.internal.ecos;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class EcosSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new EcosSolver();
  }
}
