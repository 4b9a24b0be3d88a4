package org.feederbench.internal.mpc;

import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.ClaimLog;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Solver;

/** The solvers of a closed loop, as the commands set them up. */
public final class TestSolvers {
  public static final Proofs PROOFS = Proofs.by(Referees::of);
  public static final Solvers IPM = Solvers.allBy(Backends.named("ipm"), PROOFS);

  private TestSolvers() {}

  /** With stage 1 left to {@code ipm}. */
  public static Solvers controlledBy(Solver solver) {
    return new Solvers(solver, IPM.reference(), IPM.centring(), PROOFS);
  }

  public static Solvers allBy(Solver solver) {
    return new Solvers(solver, solver, IPM.centring(), PROOFS);
  }

  public static CheckedSolver checked(Solver solver, Scenario scenario) {
    return new CheckedSolver(solver, new ClaimLog(PROOFS), scenario);
  }
}
