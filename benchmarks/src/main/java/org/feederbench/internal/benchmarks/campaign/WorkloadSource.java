package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where a workload comes from.
 *
 * @param name a path or a bundled name; for a generated feeder, its number of buses
 * @param settings changes to a scenario, each {@code KEY=VALUE}
 * @param variant for a feeder; absent from what release 0.1.0 wrote
 */
public record WorkloadSource(Kind kind, String name, List<String> settings, Variant variant) {
  public WorkloadSource {
    variant = Objects.requireNonNullElse(variant, Variant.PAPER);
  }

  public WorkloadSource(Kind kind, String name, List<String> settings) {
    this(kind, name, settings, Variant.PAPER);
  }

  WorkloadSource with(Variant other) {
    return new WorkloadSource(kind, name, settings, other);
  }

  /** A scenario's own settings come later, and so win. */
  WorkloadSource withDefault(String setting) {
    return new WorkloadSource(
        kind, name, Stream.concat(Stream.of(setting), settings.stream()).toList(), variant);
  }

  public enum Kind {
    SCENARIO,
    FEEDER,
    GENERATED,
    /** A series of the library; the settings name the instances wanted, if not all. */
    LIBRARY,
    /** A CBF, MPS or QPS file. */
    FILE
  }
}
