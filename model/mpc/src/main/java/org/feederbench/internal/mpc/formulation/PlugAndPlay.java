package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/**
 * The MIP that finds the least delay at which a deferrable load can plug in.
 *
 * @param delay {@code Σ d z_d}, which is also the objective
 */
public record PlugAndPlay(Problem problem, Expression delay) {
  public static PlugAndPlay of(
      Scenario scenario, Reference reference, State state, Deferrable load) {
    PerUnitBuilder problem = new PerUnitBuilder(scenario);
    Window window =
        new Window(
            problem, scenario, state, Math.max(state.latestEnd(), load.latestEnd()), Slack.NONE);
    List<Expression> z = new ArrayList<>();
    for (int d = 0; d <= load.maxDelay(); d++) {
      z.add(problem.named("start_" + load.id(), load.bus(), load.arrival() + d, problem.binary()));
    }
    problem.require(Expression.sum(z).equalTo(1));
    window.add(demand(load, z));
    window.close(reference);
    Expression delay = weighted(z, d -> d);
    problem.addToObjective(delay);
    return new PlugAndPlay(problem.build(), delay);
  }

  /** The load's power, given one binary for each delay. */
  static Demand demand(Deferrable load, List<Expression> z) {
    return new Demand(
        load.bus(),
        load.latestEnd(),
        Collections.max(load.profile()),
        t -> weighted(z, d -> load.power(t, d)));
  }

  static Expression weighted(List<Expression> z, IntToDoubleFunction weight) {
    return Expression.sum(
        IntStream.range(0, z.size())
            .mapToObj(d -> z.get(d).times(weight.applyAsDouble(d)))
            .toList());
  }
}
