package org.feederbench.internal.mpc.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.scenario.Scenario;

/** A true current beyond its line's rating, whether or not that is enforced. */
public record Overload(int step, Loading loading) {
  /** The worst at this step; empty if there is none, or no power flow. */
  public static Optional<Overload> at(Scenario scenario, int step, Operation operation) {
    return operation
        .loading()
        .filter(loading -> loading.isOverload(scenario.enforcesRatings()))
        .map(loading -> new Overload(step, loading));
  }

  /** The worst of each step that has one. */
  public static List<Overload> in(Scenario scenario, List<Operation> operations) {
    return IntStream.range(0, operations.size())
        .mapToObj(step -> at(scenario, step, operations.get(step)))
        .flatMap(Optional::stream)
        .toList();
  }

  public static Optional<Overload> worst(Stream<Overload> overloads) {
    return overloads.max(Comparator.comparingDouble(overload -> overload.loading.share()));
  }
}
