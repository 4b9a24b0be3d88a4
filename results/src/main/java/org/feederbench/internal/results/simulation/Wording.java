package org.feederbench.internal.results.simulation;

import java.util.List;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.output.Digits;

/** Names and sentences that several reports share. */
public final class Wording {
  private Wording() {}

  /** As in {@code 4-20}, from the bus nearer the source. */
  public static String line(Scenario scenario, Line line) {
    return scenario.feeder().busName(line.parent()) + "-" + scenario.feeder().busName(line.bus());
  }

  /** The reason for a decision, with the flag on a request that was admitted on an inexact plan. */
  public static String reason(Run run, Admission admission) {
    return run.restsOnInexactPlan(admission)
        ? (admission.reason().isEmpty() ? "" : admission.reason() + "; ")
            + "its plan is not shown to be exact"
        : admission.reason();
  }

  public static String violation(Scenario scenario, Violation violation) {
    return "bus "
        + scenario.feeder().busName(violation.bus())
        + " at "
        + Digits.fixed(violation.voltage(), 5)
        + " p.u. at hour "
        + Units.plain(scenario.clock().hours(violation.step()))
        + (violation.voltage() > violation.limit() ? ", above" : ", below")
        + " the limit of "
        + Units.plain(violation.limit());
  }

  /** As in {@code 1 step} or {@code 2 steps}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few, and how many more there are. */
  public static String some(List<String> names) {
    int shown = 8;
    return names.stream().limit(shown).collect(Collectors.joining(", "))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
