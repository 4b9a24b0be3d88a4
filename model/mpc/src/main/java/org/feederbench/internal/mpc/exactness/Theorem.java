package org.feederbench.internal.mpc.exactness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Weights;

/**
 * Whether the theorem of Gan, Li, Topcu and Low proves a scenario exact, without any solve. Its
 * conditions are sufficient, and far from necessary.
 *
 * @param obstacles each of its assumptions that the scenario doesn't meet
 */
public record Theorem(boolean c1Holds, double c1Margin, List<String> obstacles) {
  public static Theorem of(Scenario scenario) {
    ConditionC1 c1 = new ConditionC1(scenario);
    Feeder feeder = scenario.feeder();
    Weights weights = scenario.weights();
    List<String> obstacles = new ArrayList<>();
    if (scenario.network().linear()) {
      obstacles.add("it is about the cone, which the linear network doesn't have");
    }
    if (scenario.enforcesRatings()) {
      obstacles.add("it doesn't cover limits on the lines' currents");
    }
    if (feeder.hasTapsOrShunts() || feeder.sources() > 1) {
      obstacles.add(
          "it doesn't cover taps, shunts, line charging or several sources, which C1 here ignores");
    }
    if (feeder.lines().stream()
        .anyMatch(line -> line.hasImpedance() && (line.r() <= 0 || line.x() <= 0))) {
      obstacles.add("C1 needs resistance and reactance above 0 on every line");
    } else if (!c1.holds()) {
      obstacles.add("C1 fails");
    }
    objective("stage 1", weights.referenceLoss(), weights.referenceVoltage(), "reference_")
        .ifPresent(obstacles::add);
    objective("stage 2", weights.loss(), weights.voltage(), "").ifPresent(obstacles::add);
    double highest = new SubtreeExports(scenario).highestVoltage();
    if (highest > scenario.voltages().max()) {
      obstacles.add(
          "the upper voltage limit may bind (the lossless bound on voltages is "
              + Units.plain(highest)
              + " p.u.)");
    }
    return new Theorem(c1.holds(), c1.margin(), List.copyOf(obstacles));
  }

  public boolean applies() {
    return obstacles.isEmpty();
  }

  /** The theorem's objective depends on injections alone, and rises strictly with losses. */
  private static Optional<String> objective(
      String stage, double loss, double voltage, String prefix) {
    if (loss == 0) {
      return Optional.of(
          stage + "'s objective doesn't rise with losses (weights." + prefix + "loss is 0)");
    }
    return voltage == 0
        ? Optional.empty()
        : Optional.of(
            stage
                + "'s objective has a voltage term, which losses can lower (weights."
                + prefix
                + "voltage is above 0)");
  }
}
