package org.feederbench.internal.mpc.formulation;

import java.util.Arrays;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Scenario;

/** Stage 1's batteries, p̂ and ê, repeated for ever. */
public final class Reference {
  private final int period;
  private final double[][] power;
  private final double[][] energy;

  /** Takes each by battery, and then by step. */
  public Reference(int period, double[][] power, double[][] energy) {
    this.period = period;
    this.power = Arrays.stream(power).map(double[]::clone).toArray(double[][]::new);
    this.energy = Arrays.stream(energy).map(double[]::clone).toArray(double[][]::new);
  }

  public Reference(Scenario scenario, Stage1 stage1, double[] point) {
    period = stage1.steps().size();
    power = new double[scenario.batteries().size()][period];
    energy = new double[power.length][period];
    for (int b = 0; b < power.length; b++) {
      Battery battery = scenario.batteries().get(b);
      double[] p = power[b];
      double[] e = energy[b];
      for (int t = 0; t < period; t++) {
        p[t] = stage1.steps().get(t).batteryPower().get(b).valueAt(point);
      }
      // The solver closes the cycle only to its tolerance; the terminal set needs it closed.
      double drift = Arrays.stream(p).sum() / period;
      Arrays.setAll(p, t -> Math.max(-battery.power(), Math.min(battery.power(), p[t] - drift)));
      for (int t = 1; t < period; t++) {
        e[t] = e[t - 1] + scenario.clock().stepHours() * p[t - 1];
      }
      // The optimum leaves the level of ê free. Centring it gives every solver the same stage 2.
      double middle =
          (Arrays.stream(e).min().orElseThrow() + Arrays.stream(e).max().orElseThrow()) / 2;
      double shift = (battery.minEnergy() + battery.capacity()) / 2 - middle;
      Arrays.setAll(
          e, t -> Math.max(battery.minEnergy(), Math.min(battery.capacity(), e[t] + shift)));
    }
  }

  public double power(int battery, int step) {
    return power[battery][step % period];
  }

  /** At the start of the step. */
  public double energy(int battery, int step) {
    return energy[battery][step % period];
  }
}
