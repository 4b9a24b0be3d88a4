package org.feederbench.internal.mpc.exactness;

import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Scenario;

/**
 * Condition C1 of Gan, Li, Topcu and Low, "Exact convex relaxation of optimal power flow in radial
 * networks". With {@code u = (r, x)} and {@code A = I − (2 / v_min²) u (P̂, Q̂)ᵀ} for each line,
 * every line's u must stay positive while it is multiplied by the A of each line up to its source.
 */
public final class ConditionC1 {
  /** A margin beyond this counts as unlimited. */
  private static final double LARGEST_FACTOR = 1e9;

  private final Scenario scenario;
  private final SubtreeExports exports;
  private final Line[] lineInto;

  /** At the scenario's lightest load, with every battery discharging. */
  public ConditionC1(Scenario scenario) {
    this.scenario = scenario;
    exports = new SubtreeExports(scenario);
    lineInto = new Line[scenario.feeder().size()];
    scenario.feeder().lines().forEach(line -> lineInto[line.bus()] = line);
  }

  public boolean holds() {
    return holdsAt(1);
  }

  /** The greatest factor on PV and capacitors at which it holds: 0 if none, and maybe infinite. */
  public double margin() {
    if (!holdsAt(0) || holdsAt(LARGEST_FACTOR)) {
      return holdsAt(0) ? Double.POSITIVE_INFINITY : 0;
    }
    double holds = 0;
    double fails = LARGEST_FACTOR;
    for (int round = 0; round < 60; round++) {
      double middle = (holds + fails) / 2;
      if (holdsAt(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }

  private boolean holdsAt(double factor) {
    // As in the theorem's own study, an inverter may supply its rating as reactive power too.
    SubtreeExports.BySubtree most = exports.most(factor, 1);
    return scenario.feeder().lines().stream()
        .filter(Line::hasImpedance)
        .allMatch(line -> staysPositive(line, most));
  }

  private boolean staysPositive(Line line, SubtreeExports.BySubtree most) {
    double scale = 2 / Math.pow(scenario.voltages().min(), 2);
    double r = line.r();
    double x = line.x();
    for (int bus = line.parent();
        r > 0 && x > 0 && !scenario.feeder().isSource(bus);
        bus = lineInto[bus].parent()) {
      double product =
          scale * (Math.max(0, most.real(bus)) * r + Math.max(0, most.reactive(bus)) * x);
      r -= lineInto[bus].r() * product;
      x -= lineInto[bus].x() * product;
    }
    return r > 0 && x > 0;
  }
}
