package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;

/** The variables that both stages have at every step: batteries, capacitors and the network. */
public record GridStep(
    List<Expression> batteryPower, List<Expression> capacitorPower, BranchFlow network) {

  /** Adds the devices to these draws, and states the network that carries them. */
  static GridStep add(ProblemBuilder problem, Scenario scenario, BusDraws draws) {
    List<Expression> batteryPower = new ArrayList<>();
    for (Battery battery : scenario.batteries()) {
      Expression power = problem.variable(-battery.power(), battery.power());
      draws.addReal(battery.bus(), power, battery.power());
      batteryPower.add(power);
    }
    List<Expression> capacitorPower = new ArrayList<>();
    for (Capacitor capacitor : scenario.capacitors()) {
      Expression power = problem.variable(capacitor.min(), capacitor.max());
      draws.supplyReactive(capacitor.bus(), power, Math.max(-capacitor.min(), capacitor.max()));
      capacitorPower.add(power);
    }
    return new GridStep(
        batteryPower,
        capacitorPower,
        new BranchFlow(problem, scenario.feeder(), scenario.voltages(), draws));
  }

  /** States a battery's dynamics and limits over the steps, and returns its energy after them. */
  static Expression store(
      ProblemBuilder problem,
      Scenario scenario,
      int battery,
      Expression initial,
      List<GridStep> steps) {
    Battery limits = scenario.batteries().get(battery);
    Expression energy = initial;
    for (GridStep step : steps) {
      Expression next = problem.variable(limits.minEnergy(), limits.capacity());
      problem.require(
          next.equalTo(energy.plus(scenario.clock().stepHours(), step.batteryPower.get(battery))));
      energy = next;
    }
    return energy;
  }
}
