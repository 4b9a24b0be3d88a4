package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.ir.Expression;

/**
 * The paper's terminal set, with the conditions of its Lemma 1. From step K on, the battery at each
 * bus supplies whatever flexible loads still draw there, so the network sees stage 1 again.
 */
record TerminalSet(
    PerUnitBuilder problem, Scenario scenario, Reference reference, int horizonEnd, Slack slack) {

  /** The rows that were stated for one bus. */
  record Rows(int bus, int first, int end) {}

  List<Rows> require(List<Expression> finalEnergy, List<Demand> demands) {
    List<Rows> stated = new ArrayList<>();
    Map<Integer, List<Demand>> uncovered =
        demands.stream()
            .filter(demand -> demand.end() > horizonEnd)
            .collect(Collectors.groupingBy(Demand::bus, TreeMap::new, Collectors.toList()));
    for (int b = 0; b < finalEnergy.size(); b++) {
      int bus = scenario.batteries().get(b).bus();
      int first = problem.rows();
      List<Demand> local = uncovered.remove(bus);
      cover(b, finalEnergy.get(b), extra(local == null ? List.of() : local));
      stated.add(new Rows(bus, first, problem.rows()));
    }
    for (List<Demand> withoutBattery : uncovered.values()) {
      int first = problem.rows();
      extra(withoutBattery).forEach(power -> problem.requirePower(eased(power).atMost(0)));
      stated.add(new Rows(withoutBattery.get(0).bus(), first, problem.rows()));
    }
    return stated;
  }

  private void cover(int b, Expression finalEnergy, List<Expression> extra) {
    Battery battery = scenario.batteries().get(b);
    Expression reserve = Expression.ZERO;
    for (int t = horizonEnd + extra.size() - 1; t >= horizonEnd; t--) {
      Expression power = extra.get(t - horizonEnd);
      reserve = reserve.plus(scenario.clock().stepHours(), power);
      // Lemma 1: the battery can supply the extra power, and can hold what is still to come.
      problem.requirePower(eased(power).atMost(reference.power(b, t) + battery.power()));
      problem.requirePower(
          reserve.plus(reference.energy(b, t)).minus(slack.terminal()).atMost(battery.capacity()));
    }
    Expression miss = slack.terminal().minus(slack.terminal());
    problem.requirePower(
        finalEnergy.plus(miss).equalTo(reserve.plus(reference.energy(b, horizonEnd))));
  }

  private Expression eased(Expression power) {
    return power.minus(1 / scenario.clock().stepHours(), slack.terminal());
  }

  /** The loads' total power at each step from K until the last of them ends. */
  private List<Expression> extra(List<Demand> demands) {
    int lastEnd = demands.stream().mapToInt(Demand::end).max().orElse(horizonEnd);
    return IntStream.range(horizonEnd, lastEnd)
        .mapToObj(t -> Expression.sum(demands.stream().map(demand -> demand.at(t)).toList()))
        .toList();
  }
}
