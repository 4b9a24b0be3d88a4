package org.feederbench.internal.feeders.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The full AC power flow of a radial feeder, by backward and forward sweeps on DistFlow. */
public final class PowerFlow {
  private static final double CONVERGED = 1e-13;

  // The sweeps slow down only within a hair of voltage collapse.
  private static final int MOST_SWEEPS = 20_000;

  private final double[] squaredVoltage;
  private final double load;
  private final double loss;

  private PowerFlow(double[] squaredVoltage, double load, double loss) {
    this.squaredVoltage = squaredVoltage;
    this.load = load;
    this.loss = loss;
  }

  /** Empty if the feeder can't carry these draws. */
  public static Optional<PowerFlow> solve(Feeder feeder, double substationVoltage, Draws draws) {
    List<Line> lines = feeder.lines();
    double[] p = new double[feeder.size()];
    double[] q = new double[feeder.size()];
    double[] l = new double[feeder.size()];
    double[] nu = new double[feeder.size()];
    nu[Feeder.SUBSTATION] = substationVoltage * substationVoltage;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      Arrays.setAll(p, draws::real);
      Arrays.setAll(q, draws::reactive);
      for (int k = lines.size() - 1; k >= 0; k--) {
        Line line = lines.get(k);
        int bus = line.bus();
        p[bus] += line.r() * l[bus];
        q[bus] += line.x() * l[bus];
        p[line.parent()] += p[bus];
        q[line.parent()] += q[bus];
      }
      double change = 0;
      double loss = 0;
      for (Line line : lines) {
        int bus = line.bus();
        double r = line.r();
        double x = line.x();
        double current = (p[bus] * p[bus] + q[bus] * q[bus]) / nu[line.parent()];
        nu[bus] = nu[line.parent()] - 2 * (r * p[bus] + x * q[bus]) + (r * r + x * x) * current;
        change = Math.max(change, Math.abs(current - l[bus]) / Math.max(1e-6, current));
        l[bus] = current;
        loss += r * current;
      }
      if (!Double.isFinite(change)) {
        break;
      }
      if (change <= CONVERGED) {
        return Optional.of(new PowerFlow(nu, draws.totalReal(), loss));
      }
    }
    return Optional.empty();
  }

  public double voltage(int bus) {
    return Math.sqrt(squaredVoltage[bus]);
  }

  /** The bus with the lowest voltage, the substation aside; the first of several that tie. */
  public int lowestBus() {
    int lowest = 1;
    for (int bus = 2; bus < squaredVoltage.length; bus++) {
      lowest = squaredVoltage[bus] < squaredVoltage[lowest] ? bus : lowest;
    }
    return lowest;
  }

  public double lowestVoltage() {
    return voltage(lowestBus());
  }

  /** The substation aside. */
  public double highestVoltage() {
    return Math.sqrt(Arrays.stream(squaredVoltage).skip(1).max().orElseThrow());
  }

  /** The sum of the real draws. */
  public double load() {
    return load;
  }

  public double loss() {
    return loss;
  }

  /** All draws plus losses. */
  public double imported() {
    return load + loss;
  }
}
