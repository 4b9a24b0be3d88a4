package org.feederbench.internal.mpc.formulation;

import java.util.List;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Weights;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/** The periodic reference: fixed loads only, with each battery ending where it began. */
public record Stage1(Problem problem, List<GridStep> steps) {
  public static Stage1 of(Scenario scenario) {
    PerUnitBuilder problem = new PerUnitBuilder(scenario);
    Weights weights = scenario.weights();
    List<GridStep> steps =
        GridStep.addAll(
            problem,
            scenario,
            0,
            scenario.clock().referenceSteps(),
            t -> new BusDraws(scenario.fixedDraws(t), scenario.feeder().size()));
    for (GridStep step : steps) {
      step.batteryPower().forEach(p -> problem.addSquareToObjective(weights.control(), p));
      step.capacitorPower().forEach(q -> problem.addSquareToObjective(weights.control(), q));
      for (Inverter inverter : step.inverters()) {
        problem.addSquareToObjective(weights.control(), inverter.curtailed());
        problem.addSquareToObjective(weights.control(), inverter.reactive());
      }
      step.network()
          .addCost(
              problem,
              weights.referenceVoltage(),
              weights.referenceLoss() * scenario.clock().stepHours());
    }
    for (int battery = 0; battery < scenario.batteries().size(); battery++) {
      Expression initial =
          problem.named("stored", scenario.batteries().get(battery).bus(), 0, problem.power());
      problem.requirePower(
          GridStep.store(problem, scenario, battery, initial, 0, steps).equalTo(initial));
    }
    return new Stage1(problem.build(), steps);
  }
}
