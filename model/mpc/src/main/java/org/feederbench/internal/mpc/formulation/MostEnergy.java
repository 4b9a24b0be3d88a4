package org.feederbench.internal.mpc.formulation;

import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/** The problem of finding the most energy, up to what it asks, that a shapeable load can get. */
public record MostEnergy(Problem problem, Expression energy) {
  public static MostEnergy of(Scenario scenario, Reference reference, State state, Shapeable load) {
    ProblemBuilder problem = new ProblemBuilder();
    Window window =
        new Window(
            problem, scenario, state, Math.max(state.latestEnd(), load.latestEnd()), Slack.NONE);
    Expression energy = problem.variable(0, load.energy());
    window.charge(load, energy);
    window.close(reference);
    problem.addToObjective(energy.times(-1));
    return new MostEnergy(problem.build(), energy);
  }
}
