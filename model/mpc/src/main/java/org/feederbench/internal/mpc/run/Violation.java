package org.feederbench.internal.mpc.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;

/** A true voltage beyond its limit. */
public record Violation(int step, int bus, double voltage, double limit) {
  /** A limit counts as broken beyond what the exactness test can resolve. */
  public static final double RESOLUTION = 1e-5;

  /** The worst at this step; empty if there is none, or no power flow. */
  public static Optional<Violation> at(Scenario scenario, int step, Operation operation) {
    Voltages limits = scenario.voltages();
    return operation
        .flow()
        .flatMap(
            flow ->
                worst(
                    scenario.feeder().lines().stream()
                        .map(
                            line -> {
                              double voltage = flow.voltage(line.bus());
                              return new Violation(
                                  step,
                                  line.bus(),
                                  voltage,
                                  Math.max(limits.min(), Math.min(limits.max(), voltage)));
                            })
                        .filter(violation -> violation.excess() > RESOLUTION)));
  }

  /** The worst of each step that has one. */
  public static List<Violation> in(Scenario scenario, List<Operation> operations) {
    return IntStream.range(0, operations.size())
        .mapToObj(step -> at(scenario, step, operations.get(step)))
        .flatMap(Optional::stream)
        .toList();
  }

  public static Optional<Violation> worst(Stream<Violation> violations) {
    return violations.max(Comparator.comparingDouble(Violation::excess));
  }

  public double excess() {
    return Math.abs(voltage - limit);
  }
}
