package org.feederbench.internal.qoco;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class QocoSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new QocoSolver();
  }
}
