package org.feederbench.internal.external;

import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;

class ClarabelTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return Backends.unbridged("clarabel");
  }
}
