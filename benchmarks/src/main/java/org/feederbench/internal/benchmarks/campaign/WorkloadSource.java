package org.feederbench.internal.benchmarks.campaign;

import java.util.List;

/**
 * Where a workload comes from.
 *
 * @param name a path or a bundled name; for a generated feeder, its number of buses
 * @param settings changes to a scenario, each {@code KEY=VALUE}
 */
public record WorkloadSource(Kind kind, String name, List<String> settings) {
  public enum Kind {
    SCENARIO,
    FEEDER,
    GENERATED
  }
}
