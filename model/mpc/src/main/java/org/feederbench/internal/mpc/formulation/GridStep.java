package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.ir.Expression;

/** The variables that both stages have at every step: the devices and the network. */
public record GridStep(
    List<Expression> batteryPower,
    List<Expression> capacitorPower,
    List<Inverter> inverters,
    BranchFlow network) {
  /**
   * States the steps from {@code start} up to {@code end}.
   *
   * @param draws at each step, what the buses draw apart from the devices
   */
  static List<GridStep> addAll(
      PerUnitBuilder problem, Scenario scenario, int start, int end, IntFunction<BusDraws> draws) {
    DistFlow equations = DistFlow.of(scenario, problem.base());
    List<GridStep> steps = new ArrayList<>();
    for (int t = start; t < end; t++) {
      steps.add(add(problem, scenario, equations, t, draws.apply(t)));
      if (t == start) {
        steps.get(0).network.reserveSteps(problem, end - start);
      }
    }
    return List.copyOf(steps);
  }

  /** Adds the devices to these draws, and states the network that carries them. */
  private static GridStep add(
      PerUnitBuilder problem, Scenario scenario, DistFlow equations, int step, BusDraws draws) {
    List<Expression> batteryPower = new ArrayList<>();
    for (Battery battery : scenario.batteries()) {
      Expression power = problem.power(-battery.power(), battery.power());
      draws.addReal(battery.bus(), power, battery.power());
      batteryPower.add(problem.named("battery", battery.bus(), step, power));
    }
    List<Expression> capacitorPower = new ArrayList<>();
    for (Capacitor capacitor : scenario.capacitors()) {
      Expression power = problem.power(capacitor.min(), capacitor.max());
      draws.supplyReactive(capacitor.bus(), power, Math.max(-capacitor.min(), capacitor.max()));
      capacitorPower.add(problem.named("capacitor", capacitor.bus(), step, power));
    }
    List<Inverter> inverters = new ArrayList<>();
    for (PvPlant plant : scenario.inverters()) {
      Inverter inverter =
          Inverter.add(problem, plant, scenario.pvFactor(step), scenario.network().linear());
      draws.addReal(plant.bus(), inverter.curtailed(), Math.abs(inverter.available()));
      draws.supplyReactive(plant.bus(), inverter.reactive(), plant.hasKva() ? plant.kva() : 0);
      problem.named("curtailed", plant.bus(), step, inverter.curtailed());
      problem.named("inverter", plant.bus(), step, inverter.reactive());
      inverters.add(inverter);
    }
    return new GridStep(
        batteryPower, capacitorPower, inverters, new BranchFlow(problem, equations, step, draws));
  }

  /** The indices of the network's and the inverters' variables. */
  public IntStream networkAndInverterVariables() {
    return IntStream.concat(
        network.variables(),
        inverters.stream()
            .flatMap(inverter -> Stream.of(inverter.curtailed(), inverter.reactive()))
            .filter(value -> value.size() > 0)
            .mapToInt(value -> value.variable(0)));
  }

  /** States a battery's dynamics and limits over the steps, and returns its energy after them. */
  static Expression store(
      PerUnitBuilder problem,
      Scenario scenario,
      int battery,
      Expression initial,
      int firstStep,
      List<GridStep> steps) {
    Battery limits = scenario.batteries().get(battery);
    Expression energy = initial;
    int t = firstStep;
    for (GridStep step : steps) {
      Expression next = problem.power(limits.minEnergy(), limits.capacity());
      problem.requirePower(
          next.equalTo(energy.plus(scenario.clock().stepHours(), step.batteryPower.get(battery))));
      energy = problem.named("stored", limits.bus(), ++t, next);
    }
    return energy;
  }
}
