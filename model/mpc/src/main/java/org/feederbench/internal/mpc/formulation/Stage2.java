package org.feederbench.internal.mpc.formulation;

import java.util.List;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/**
 * The controller's problem at one step, and its variables.
 *
 * @param chargingPower each shapeable load's power now, in the state's order
 */
public record Stage2(Problem problem, List<GridStep> steps, List<Expression> chargingPower) {
  /** The step that is applied. */
  public GridStep now() {
    return steps.get(0);
  }

  public static Stage2 of(Scenario scenario, Reference reference, State state) {
    ProblemBuilder problem = new ProblemBuilder();
    Window window = new Window(problem, scenario, state, state.latestEnd());
    List<GridStep> steps = window.close(reference);
    double hours = scenario.clock().stepHours();
    for (int i = 0; i < steps.size(); i++) {
      int t = state.step() + i;
      problem.addToObjective(
          Expression.sum(window.chargingPower(t)).times(scenario.price(t) * hours));
      steps
          .get(i)
          .network()
          .addCost(problem, scenario.weights().voltage(), scenario.weights().loss() * hours);
    }
    return new Stage2(problem.build(), List.copyOf(steps), window.chargingPower(state.step()));
  }
}
