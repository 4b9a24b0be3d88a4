package org.feederbench.internal.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;

/**
 * A workload, with the words and numbers that the tables give it.
 *
 * @param id names it in tables and files
 * @param scenario its name; empty if the generator made it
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
    String fingerprint) {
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
        fingerprint(workload, scenario));
  }

  /** Paths stay out of it, so that a campaign resumes from any working folder. */
  private static String fingerprint(Workload workload, Scenario scenario) {
    List<String> facts = new ArrayList<>();
    // Profiles and functions print as their addresses, so they are given by their values.
    Map<String, Integer> unordered = scenario.controllerOptions().realLife().unplugSteps();
    facts.add(
        scenario
            .toString()
            .replaceAll("org\\.feederbench\\.[\\w.$/]+@\\p{XDigit}+", "")
            .replace(unordered.toString(), new TreeMap<>(unordered).toString()));
    Clock clock = scenario.clock();
    for (int step = 0;
        step < clock.referenceSteps() + clock.runSteps() + clock.horizonSteps();
        step++) {
      facts.add(
          scenario.loadFactor(step) + " " + scenario.pvPower(step) + " " + scenario.price(step));
    }
    facts.add(
        workload.fleet()
            + " "
            + workload.seed()
            + " "
            + workload.mostInstances()
            + " "
            + workload.consecutive());
    return Checksums.of(facts);
  }
}
