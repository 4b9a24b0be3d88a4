package org.feederbench.internal.feeders.network;

import java.util.Comparator;
import java.util.Optional;

/** The full AC power flow of a radial feeder, by backward and forward sweeps on DistFlow. */
public final class PowerFlow {
  private static final double CONVERGED = 1e-13;
  // Where a shunt nearly cancels a load, rounding alone can keep the change above CONVERGED.
  private static final double ROUNDING = 1e-10;
  // The sweeps slow down only within a hair of voltage collapse.
  private static final int MOST_SWEEPS = 20_000;

  private final Feeder feeder;
  private final double[] nu;
  private final double[] p;
  private final double[] q;
  private final double[] l;
  private final double load;

  private PowerFlow(Feeder feeder, double substationVoltage, double load) {
    this.feeder = feeder;
    this.load = load;
    p = new double[feeder.size()];
    q = new double[feeder.size()];
    l = new double[feeder.size()];
    nu = new double[feeder.size()];
    for (int source = 0; source < feeder.sources(); source++) {
      double voltage = feeder.sourceVoltage(source, substationVoltage);
      nu[source] = voltage * voltage;
    }
    feeder.lines().forEach(line -> nu[line.bus()] = line.gain() * nu[line.parent()]);
  }

  /** Empty if the feeder can't carry these draws. */
  public static Optional<PowerFlow> solve(Feeder feeder, double substationVoltage, Draws draws) {
    PowerFlow flow = new PowerFlow(feeder, substationVoltage, draws.totalReal());
    double before = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      flow.sweepBackward(draws);
      double change = flow.sweepForward();
      if (!Double.isFinite(change)) {
        break;
      }
      if (change <= CONVERGED || (change <= ROUNDING && change >= before)) {
        return Optional.of(flow);
      }
      before = change;
    }
    return Optional.empty();
  }

  private void sweepBackward(Draws draws) {
    for (int bus = 0; bus < nu.length; bus++) {
      Power shunt = feeder.buses().get(bus).shunt();
      p[bus] = draws.real(bus) + shunt.p() * nu[bus];
      q[bus] = draws.reactive(bus) + shunt.q() * nu[bus];
    }
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      Line line = feeder.lines().get(k);
      int bus = line.bus();
      p[bus] += line.r() * l[bus];
      q[bus] += line.x() * l[bus];
      p[line.parent()] += p[bus];
      q[line.parent()] += q[bus];
    }
  }

  /** Returns the greatest relative change in a squared current. */
  private double sweepForward() {
    double change = 0;
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      double r = line.r();
      double x = line.x();
      double sending = line.gain() * nu[line.parent()];
      double current = (p[bus] * p[bus] + q[bus] * q[bus]) / sending;
      nu[bus] = sending - 2 * (r * p[bus] + x * q[bus]) + (r * r + x * x) * current;
      change = Math.max(change, Math.abs(current - l[bus]) / Math.max(1e-6, current));
      l[bus] = current;
    }
    return change;
  }

  public double voltage(int bus) {
    return Math.sqrt(nu[bus]);
  }

  /** The bus with the lowest voltage, the sources aside; the first of several that tie. */
  public int lowestBus() {
    return extremeBus(-1);
  }

  /** The sources aside. */
  public int highestBus() {
    return extremeBus(1);
  }

  private int extremeBus(int sign) {
    int extreme = feeder.sources();
    for (int bus = extreme + 1; bus < nu.length; bus++) {
      extreme = sign * nu[bus] > sign * nu[extreme] ? bus : extreme;
    }
    return extreme;
  }

  public double lowestVoltage() {
    return voltage(lowestBus());
  }

  public double highestVoltage() {
    return voltage(highestBus());
  }

  /** The sum of the real draws. */
  public double load() {
    return load;
  }

  /** In the series impedances, and in the shunts' conductance. */
  public double loss() {
    double loss = 0;
    for (Line line : feeder.lines()) {
      loss += line.r() * l[line.bus()];
    }
    for (int bus = 0; bus < nu.length; bus++) {
      loss += feeder.buses().get(bus).shunt().p() * nu[bus];
    }
    return loss;
  }

  /** All draws plus losses, over all sources. */
  public double imported() {
    return load + loss();
  }

  /** Through the line's series impedance, in per unit. */
  public double current(Line line) {
    return Math.sqrt(l[line.bus()]);
  }

  public Loading loading(Line line) {
    return new Loading(line, current(line) / line.rating());
  }

  /** Of the line that is nearest to its rating, or furthest beyond it; empty with no ratings. */
  public Optional<Loading> worstLoading() {
    return feeder.lines().stream()
        .filter(Line::isRated)
        .map(this::loading)
        .max(Comparator.comparingDouble(Loading::share));
  }
}
