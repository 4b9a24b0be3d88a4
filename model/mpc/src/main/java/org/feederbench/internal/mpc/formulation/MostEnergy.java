package org.feederbench.internal.mpc.formulation;

import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/** The problem of finding the most energy, up to what it asks, that a shapeable load can get. */
public record MostEnergy(Problem problem, Expression energy) {
  public static MostEnergy of(Scenario scenario, Reference reference, State state, Shapeable load) {
    PerUnitBuilder problem = new PerUnitBuilder(scenario);
    Window window =
        new Window(
            problem, scenario, state, Math.max(state.latestEnd(), load.latestEnd()), Slack.NONE);
    Expression energy = problem.power(0, load.energy());
    window.charge(load, energy);
    window.close(reference);
    problem.addToObjective(energy.times(-1 / problem.base()));
    return new MostEnergy(problem.build(), energy);
  }
}
