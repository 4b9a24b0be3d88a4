package org.feederbench.internal.mpc.formulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * The controller's problem at one step, and its variables.
 *
 * @param start the step that is applied
 * @param charging by id, each shapeable load's power at any step from {@code start}
 */
public record Stage2(
    Problem problem,
    int start,
    List<GridStep> steps,
    Map<String, IntFunction<Expression>> charging,
    List<TerminalSet.Rows> terminalRows) {
  /** The step that is applied. */
  public GridStep now() {
    return steps.get(0);
  }

  public Expression chargingPower(Shapeable load, int step) {
    return Objects.requireNonNull(charging.get(load.id())).apply(step);
  }

  /** By bus, the cost of one more MWh of fixed load at the applied step. */
  public List<Double> nodalPrices(Scenario scenario, Multipliers optimum) {
    return IntStream.range(0, scenario.feeder().size())
        .mapToObj(
            bus ->
                scenario.price(start)
                    + now().network().marginalCost(bus, optimum) / scenario.clock().stepHours())
        .toList();
  }

  public static Stage2 of(Scenario scenario, Reference reference, State state) {
    PerUnitBuilder problem = new PerUnitBuilder(scenario);
    Window window = new Window(problem, scenario, state, state.latestEnd(), Slack.NONE);
    return priced(problem, scenario, state, window, window.close(reference));
  }

  /** Adds the objective to a closed window. */
  static Stage2 priced(
      PerUnitBuilder problem, Scenario scenario, State state, Window window, List<GridStep> steps) {
    double hours = scenario.clock().stepHours();
    Map<String, IntFunction<Expression>> charging = window.charging();
    for (int i = 0; i < steps.size(); i++) {
      int t = state.step() + i;
      problem.addToObjective(
          Expression.sum(charging.values().stream().map(power -> power.apply(t)).toList())
              .times(scenario.price(t) * hours));
      for (Inverter inverter : steps.get(i).inverters()) {
        problem.addToObjective(
            inverter.curtailed().times(scenario.weights().curtailment() * hours));
      }
      steps
          .get(i)
          .network()
          .addCost(problem, scenario.weights().voltage(), scenario.weights().loss() * hours);
    }
    return new Stage2(
        problem.build(), state.step(), List.copyOf(steps), charging, window.terminalRows());
  }
}
