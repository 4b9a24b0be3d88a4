package org.feederbench.internal.qoco;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Solver;
import org.junit.jupiter.api.BeforeAll;

class QocoSolverTest extends SolverConformance {
  /** AWT, which the reports load, has a symbol that QOCO has too. */
  @BeforeAll
  static void loadAwtFirst() {
    java.awt.Color.getHSBColor(0, 0, 0);
  }

  @Override
  protected Solver backend() {
    return new QocoSolver();
  }
}
