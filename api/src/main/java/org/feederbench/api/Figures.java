package org.feederbench.api;

import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Verdict;

/** The headline figures of a run. Those of the AC power flow are NaN if a step has none. */
public final class Figures {
  private final Run run;

  Figures(Run run) {
    this.run = run;
  }

  /** The greatest import at any step, in kW. */
  public double peakKw() {
    return Units.toKilo(Run.peak(run.controlled()));
  }

  /** In per unit, the sources aside. */
  public double lowestVoltage() {
    return Run.lowestVoltage(run.controlled());
  }

  /** What the shapeable loads' energy cost, in the currency of the prices. */
  public double cost() {
    return run.cost();
  }

  /** The energy that shapeable loads are still owed at the end, which the cost leaves out. */
  public double owedKwh() {
    return Units.toKilo(run.owed());
  }

  /** The greatest loading of any line, in per cent of its rating; NaN with no ratings. */
  public double maxLoadingPercent() {
    return Run.worstLoading(run.controlled());
  }

  /** The energy that PV plants gave up. */
  public double curtailedKwh() {
    return Units.toKilo(run.curtailed());
  }

  /** Whether every optimum, delay and refusal is proven by a checked certificate. */
  public boolean isProven() {
    return run.isProven();
  }

  /** How many of the solvers' claims a proof refuted. The run went on with the proven answers. */
  public int refutedClaims() {
    return run.refutations().size();
  }

  /** The number of steps in the run. */
  public int steps() {
    return run.steps().size();
  }

  /** The number of steps at which the relaxation is exact. At others, limits may be broken. */
  public int exactSteps() {
    return (int) run.count(Verdict.EXACT);
  }
}
