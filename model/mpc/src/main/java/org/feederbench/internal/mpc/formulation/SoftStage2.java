package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.ir.Expression;

/**
 * Stage 2 with slack on the voltage limits, the ratings, the energy owed and the terminal set. The
 * devices' own limits stay hard.
 *
 * @param stage2 with its usual objective, which puts no price on slack
 * @param violation the weighted sum of all slack variables
 */
public record SoftStage2(Stage2 stage2, Expression violation) {
  // Per unit of ν in a step, against energy in steps of the feeder's peak load. Since that load
  // moves ν by some 0.1, voltages come first, then customers' energy, then the terminal set.
  private static final double VOLTAGE_WEIGHT = 1000;
  private static final double SHORTFALL_WEIGHT = 1;
  private static final double TERMINAL_WEIGHT = 0.1;

  /** Per unit of the worst squared loading in a step, which ranks it with the voltages. */
  private static final double RATING_WEIGHT = 100;

  public static SoftStage2 of(Scenario scenario, Reference reference, State state) {
    PerUnitBuilder problem = new PerUnitBuilder(scenario);
    Voltages limits = scenario.voltages();
    Scenario wide =
        scenario
            .with(
                new Voltages(
                    limits.substation(), limits.nominal(), limits.min() / 2, limits.max() * 2))
            .withoutRatingLimits();
    double peak =
        scenario.feeder().buses().stream().mapToDouble(bus -> Math.hypot(bus.p(), bus.q())).sum();
    Weighted slack =
        new Weighted(
            problem, (peak > 0 ? peak : 1) * scenario.clock().stepHours(), new ArrayList<>());
    Window window = new Window(problem, wide, state, state.latestEnd(), slack);
    List<GridStep> steps = window.close(reference);
    for (GridStep step : steps) {
      Expression below = slack.add(VOLTAGE_WEIGHT);
      Expression above = slack.add(VOLTAGE_WEIGHT);
      for (Line line : scenario.feeder().lines()) {
        Expression nu = step.network().squaredVoltage(line.bus());
        problem.require(nu.plus(below).atLeast(limits.min() * limits.min()));
        problem.require(nu.minus(above).atMost(limits.max() * limits.max()));
      }
      if (scenario.enforcesRatings()) {
        Expression excess = slack.add(RATING_WEIGHT);
        scenario
            .feeder()
            .lines()
            .forEach(line -> step.network().requireRating(problem, line, excess));
      }
    }
    return new SoftStage2(
        Stage2.priced(problem, scenario, state, window, steps), Expression.sum(slack.terms()));
  }

  private record Weighted(PerUnitBuilder problem, double unitEnergy, List<Expression> terms)
      implements Slack {
    @Override
    public Expression shortfall() {
      return energy(SHORTFALL_WEIGHT);
    }

    @Override
    public Expression terminal() {
      return energy(TERMINAL_WEIGHT);
    }

    private Expression energy(double weight) {
      return add(weight / unitEnergy * problem.base()).times(problem.base());
    }

    Expression add(double weight) {
      Expression slack = problem.variable(0, Double.POSITIVE_INFINITY);
      terms.add(slack.times(weight));
      return slack;
    }
  }
}
