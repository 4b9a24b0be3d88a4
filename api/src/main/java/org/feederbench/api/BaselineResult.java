package org.feederbench.api;

import java.util.List;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.mpc.baselines.Baseline;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.baselines.BaselineSummary;

/** How one controller fared on a scenario: a row of {@code baselines.csv}. */
public final class BaselineResult {
  private final Baseline baseline;

  BaselineResult(Baseline baseline) {
    this.baseline = baseline;
  }

  /** Such as {@code uncontrolled}, {@code paper} or {@code foresight}. */
  public String controller() {
    return baseline.name();
  }

  /** The greatest import at any step. */
  public double peakKw() {
    return Units.toKilo(Run.peak(baseline.operations()));
  }

  /** The sources aside. */
  public double lowestVoltage() {
    return Run.lowestVoltage(baseline.operations());
  }

  /** Of shapeable energy. Energy that is owed or unserved makes a controller look cheap. */
  public double cost() {
    return baseline.cost();
  }

  /** What shapeable loads have yet to receive at the end, and still can. */
  public double owedKwh() {
    return Units.toKilo(baseline.owed());
  }

  /** What shapeable loads asked for and will never get. */
  public double unservedKwh() {
    return Units.toKilo(baseline.unserved());
  }

  /** The number of requests that it served. */
  public int admitted() {
    return baseline.delays().size();
  }

  /** What a reader must know before comparing it. */
  public List<String> warnings() {
    return List.copyOf(BaselineSummary.notes(baseline));
  }

  @Override
  public String toString() {
    return controller() + ": peak " + peakKw() + " kW";
  }
}
