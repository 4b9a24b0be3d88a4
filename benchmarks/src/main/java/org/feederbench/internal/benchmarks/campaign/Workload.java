package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import org.feederbench.internal.feeders.generator.FeederGenerator;
import org.feederbench.internal.feeders.generator.ScenarioGenerator;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Scenario;

/**
 * One closed loop to record, and which of its problems to keep; or stored problems to read. A
 * scenario has its own horizon, requests and duration.
 *
 * @param hours the length of the run; 0 for the default
 * @param fleet charging loads that are added to each frozen problem
 * @param consecutive whether a sample is a stretch of the run, and not spread over it
 */
public record Workload(
    WorkloadSource source,
    double horizonHours,
    double requestsPerHour,
    double hours,
    int fleet,
    long seed,
    int mostInstances,
    boolean consecutive) {
  public static final int ALL = Integer.MAX_VALUE;

  public static Workload ofScenario(String name, List<String> settings) {
    return new Workload(
        new WorkloadSource(WorkloadSource.Kind.SCENARIO, name, settings),
        0,
        0,
        0,
        0,
        0,
        ALL,
        false);
  }

  /** One that is read, and needs no closed loop. */
  static Workload stored(WorkloadSource source) {
    return new Workload(source, 0, 0, 0, 0, 0, ALL, false);
  }

  public boolean generated() {
    return source.kind() == WorkloadSource.Kind.FEEDER
        || source.kind() == WorkloadSource.Kind.GENERATED;
  }

  public boolean fromLibrary() {
    return source.kind() == WorkloadSource.Kind.LIBRARY;
  }

  public boolean fromFile() {
    return source.kind() == WorkloadSource.Kind.FILE;
  }

  public Scenario scenario() {
    if (!generated()) {
      return ScenarioReader.read(source.name(), source.settings());
    }
    Feeder feeder =
        source.kind() == WorkloadSource.Kind.FEEDER
            ? FeederReader.read(source.name())
            : FeederGenerator.generate(Integer.parseInt(source.name()), seed);
    Variant variant = source.variant();
    Scenario scenario =
        ScenarioGenerator.generate(
            feeder,
            variant.equipment(),
            horizonHours,
            requestsPerHour,
            hours > 0 ? hours : ScenarioGenerator.defaultHours(feeder.size()),
            seed);
    return scenario.with(new NetworkModel(variant.linear(), variant.ratings()));
  }

  /** The shortest run with the same stage 1, which all of a feeder's workloads share. */
  public Workload forStage1() {
    double step = ScenarioGenerator.STEP_HOURS;
    return generated() ? new Workload(source, step, 0, step, 0, seed, ALL, false) : this;
  }

  /** With at most this many instances, which a warm start needs to be consecutive. */
  public Workload sampled(int count, boolean warm) {
    return fromFile()
        ? this
        : new Workload(
            source, horizonHours, requestsPerHour, hours, fleet, seed, count, warm && count != ALL);
  }
}
