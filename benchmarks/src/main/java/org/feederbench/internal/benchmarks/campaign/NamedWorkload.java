package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deviation;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;

/**
 * A workload, with the words and numbers that the tables give it.
 *
 * @param id names it in tables and files
 * @param scenario its name; empty if it is no scenario file
 * @param buses 0 for a problem file, which has no steps either
 * @param ratings whether any are enforced
 * @param fingerprint changes with anything in its input files that a run can see
 */
public record NamedWorkload(
    String id,
    Workload workload,
    String scenario,
    String feeder,
    int buses,
    int horizonSteps,
    int referenceSteps,
    double requestsPerHour,
    String network,
    boolean ratings,
    String fingerprint) {
  /** What release 0.1.0 wrote names no network. */
  public NamedWorkload {
    network = Objects.requireNonNullElse(network, NetworkModel.PAPER.name());
  }

  static NamedWorkload of(String id, Workload workload, Scenario scenario) {
    Clock clock = scenario.clock();
    return new NamedWorkload(
        id,
        workload,
        workload.generated() ? "" : scenario.name(),
        scenario.feeder().name(),
        scenario.feeder().size(),
        clock.horizonSteps(),
        clock.referenceSteps(),
        workload.generated()
            ? workload.requestsPerHour()
            : scenario.requestsInRun().size() / clock.hours(clock.runSteps()),
        scenario.network().name(),
        scenario.enforcesRatings(),
        fingerprint(workload, scenario));
  }

  /** Paths stay out of it, so that a campaign resumes from any working folder. */
  private static String fingerprint(Workload workload, Scenario scenario) {
    Clock clock = scenario.clock();
    int lastDeparture = scenario.requests().stream().mapToInt(Request::latestEnd).max().orElse(0);
    int steps =
        clock.referenceSteps() + Math.max(lastDeparture, clock.runSteps() + clock.horizonSteps());
    // Profiles and functions are given by their values at every step that the run can see.
    return Checksums.ofData(
        List.of(
            scenario,
            IntStream.range(0, steps)
                .mapToObj(
                    t -> List.of(scenario.loadFactor(t), scenario.pvFactor(t), scenario.price(t)))
                .toList(),
            workload.fleet(),
            workload.seed(),
            workload.mostInstances(),
            workload.consecutive()),
        part -> part instanceof Profiles || part instanceof Deviation);
  }
}
