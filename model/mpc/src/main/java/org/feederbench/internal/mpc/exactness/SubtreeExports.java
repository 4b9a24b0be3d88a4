package org.feederbench.internal.mpc.exactness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;

/** Upper bounds on what each bus's subtree can export, at any step, losses aside. */
final class SubtreeExports {
  private final Scenario scenario;
  private final Draws lightest;
  private final Draws heaviest;
  private final double brightest;

  /** Bounds by the bus at the top of the subtree. */
  static final class BySubtree {
    private final double[] real;
    private final double[] reactive;

    private BySubtree(int buses) {
      real = new double[buses];
      reactive = new double[buses];
    }

    double real(int bus) {
      return real[bus];
    }

    double reactive(int bus) {
      return reactive[bus];
    }
  }

  SubtreeExports(Scenario scenario) {
    this.scenario = scenario;
    int steps = Math.max(scenario.clock().referenceSteps(), scenario.clock().runSteps());
    var load = IntStream.range(0, steps).mapToDouble(scenario::loadFactor).summaryStatistics();
    lightest = new Draws(scenario.feeder(), load.getMin());
    heaviest = new Draws(scenario.feeder(), load.getMax());
    brightest = IntStream.range(0, steps).mapToDouble(scenario::pvFactor).reduce(1, Math::max);
  }

  /**
   * With this factor on PV and capacitors, and this share of PV's rating as reactive power too; a
   * plant with a kVA rating supplies that.
   */
  BySubtree most(double factor, double reactivePv) {
    Feeder feeder = scenario.feeder();
    BySubtree most = new BySubtree(feeder.size());
    Arrays.setAll(most.real, bus -> -Math.min(lightest.real(bus), heaviest.real(bus)));
    Arrays.setAll(most.reactive, bus -> -Math.min(lightest.reactive(bus), heaviest.reactive(bus)));
    scenario.batteries().forEach(battery -> most.real[battery.bus()] += battery.power());
    scenario
        .capacitors()
        .forEach(
            capacitor -> most.reactive[capacitor.bus()] += factor * Math.max(0, capacitor.max()));
    for (PvPlant plant : scenario.pv()) {
      most.real[plant.bus()] += factor * brightest * plant.rating();
      most.reactive[plant.bus()] +=
          plant.hasKva() ? factor * plant.kva() : factor * brightest * plant.rating() * reactivePv;
    }
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      Line line = feeder.lines().get(k);
      most.real[line.parent()] += most.real[line.bus()];
      most.reactive[line.parent()] += most.reactive[line.bus()];
    }
    return most;
  }

  /** The linear DistFlow voltage at the greatest exports, which no relaxed voltage can exceed. */
  double highestVoltage() {
    Feeder feeder = scenario.feeder();
    BySubtree most = most(1, 0);
    double[] nu = new double[feeder.size()];
    for (int source = 0; source < feeder.sources(); source++) {
      nu[source] = Math.pow(feeder.sourceVoltage(source, scenario.voltages().substation()), 2);
    }
    double highest = 0;
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      nu[bus] =
          line.gain() * nu[line.parent()]
              + 2 * (line.r() * most.real[bus] + line.x() * most.reactive[bus]);
      highest = Math.max(highest, nu[bus]);
    }
    return Math.sqrt(highest);
  }
}
