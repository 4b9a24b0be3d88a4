package org.feederbench.internal.results.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.output.Digits;

/** Names and sentences that several reports share. */
public final class Wording {
  private Wording() {}

  /** As in {@code 4-20}, from the bus nearer the source. */
  public static String line(Scenario scenario, Line line) {
    return scenario.feeder().lineName(line);
  }

  /** The reason for a decision, with the flags on an admission that a reader must know of. */
  public static String reason(Run run, Admission admission) {
    List<String> parts = new ArrayList<>(List.of(admission.reason()));
    if (run.startsLate(admission) && admission.request() instanceof Deferrable load) {
      parts.add(
          "it starts at hour "
              + Units.plain(run.scenario().clock().hours(load.arrival()))
              + ", after its latest start at hour "
              + Units.plain(load.latestStartHours())
              + ", since its arrival rounds up to the next step");
    }
    if (run.restsOnInexactPlan(admission)) {
      parts.add("its plan is not shown to be exact");
    }
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
  }

  public static String overload(Scenario scenario, Overload overload) {
    return "line "
        + line(scenario, overload.loading().line())
        + " at "
        + Digits.fixed(overload.loading().percent(), 1)
        + " % of its rating at hour "
        + Units.plain(scenario.clock().hours(overload.step()));
  }

  /** What the exactness test found: either of the two can fail it alone. */
  public static String evidence(Scenario scenario, double phantomPower, double mismatch) {
    return Digits.fixed(Units.toKilo(phantomPower), 2)
        + (scenario.network().linear()
            ? " kW of losses left out and "
            : " kW of phantom losses and ")
        + (Double.isNaN(mismatch)
            ? "no power flow to compare voltages with"
            : "a voltage mismatch of " + Digits.scientific(mismatch) + " p.u.");
  }

  /** Ends a sentence, unless "p.u." has done so. */
  public static String stop(String sentence) {
    return sentence.endsWith(".") ? sentence : sentence + ".";
  }

  /** What the plans are made with, as the subject of a sentence. */
  public static String model(Scenario scenario) {
    return scenario.network().linear() ? "The linear network" : "The relaxation";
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
