package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.ir.Expression;

/** The constraints that stage 2 and the plug-and-play MIP share: steps k to K − 1 and their end. */
final class Window {
  private final PerUnitBuilder problem;
  private final Scenario scenario;
  private final State state;
  private final int end;
  private final Slack slack;
  private final Map<String, IntFunction<Expression>> charging = new LinkedHashMap<>();
  private final List<Demand> demands = new ArrayList<>();
  private final List<TerminalSet.Rows> terminalRows = new ArrayList<>();

  /** Starts with the loads that are admitted; {@code latestEnd} counts one being decided too. */
  Window(PerUnitBuilder problem, Scenario scenario, State state, int latestEnd, Slack slack) {
    this.slack = slack;
    this.problem = problem;
    this.scenario = scenario;
    this.state = state;
    int horizonEnd = state.step() + scenario.clock().horizonSteps();
    end = scenario.terminal() == Terminal.EXTENDED ? Math.max(horizonEnd, latestEnd) : horizonEnd;
    state
        .charging()
        .forEach(load -> charge(load.load(), Expression.of(load.owed()).minus(slack.shortfall())));
    for (State.Scheduled scheduled : state.scheduled()) {
      Deferrable load = scheduled.load();
      demands.add(
          new Demand(
              load.bus(),
              load.end(scheduled.delay()),
              Collections.max(load.profile()),
              t -> Expression.of(scheduled.power(t))));
    }
  }

  /** By id, in the order added, each shapeable load's power at a step. */
  Map<String, IntFunction<Expression>> charging() {
    return Collections.unmodifiableMap(charging);
  }

  /** Empty until the window is closed. */
  List<TerminalSet.Rows> terminalRows() {
    return List.copyOf(terminalRows);
  }

  void add(Demand demand) {
    demands.add(demand);
  }

  /** States the network, the batteries and the terminal set, and returns the steps from k. */
  List<GridStep> close(Reference reference) {
    List<GridStep> steps = GridStep.addAll(problem, scenario, state.step(), end, this::drawsAt);
    List<Expression> finalEnergy = new ArrayList<>();
    for (int b = 0; b < scenario.batteries().size(); b++) {
      finalEnergy.add(
          GridStep.store(
              problem,
              scenario,
              b,
              Expression.of(state.batteryEnergy().get(b)),
              state.step(),
              steps));
    }
    terminalRows.addAll(
        new TerminalSet(problem, scenario, reference, end, slack).require(finalEnergy, demands));
    return steps;
  }

  private BusDraws drawsAt(int t) {
    BusDraws draws = new BusDraws(scenario.fixedDraws(t), scenario.feeder().size());
    for (Demand demand : demands) {
      draws.addReal(demand.bus(), demand.at(t), t < demand.end() ? demand.most() : 0);
    }
    return draws;
  }

  /** A free power at each step of the window, then one constant tail rate until departure. */
  void charge(Shapeable load, Expression owed) {
    int start = Math.max(state.step(), load.arrival());
    String name = "charge_" + load.id();
    List<Expression> power = new ArrayList<>();
    for (int t = start; t < Math.min(end, load.departure()); t++) {
      power.add(problem.named(name, load.bus(), t, problem.power(0, load.power())));
    }
    int tailSteps = Math.max(0, load.departure() - end);
    Expression tail = tailSteps > 0 ? problem.power(0, load.power()) : Expression.ZERO;
    problem.named("tail_" + load.id(), load.bus(), end, tail);
    problem.requirePower(
        Expression.sum(power).plus(tailSteps, tail).times(scenario.chargePerStep()).equalTo(owed));
    Demand demand =
        new Demand(
            load.bus(),
            load.departure(),
            load.power(),
            t -> t < start ? Expression.ZERO : t < end ? power.get(t - start) : tail);
    demands.add(demand);
    charging.put(load.id(), demand::at);
  }
}
