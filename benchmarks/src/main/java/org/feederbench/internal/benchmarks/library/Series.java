package org.feederbench.internal.benchmarks.library;

import java.util.List;
import org.feederbench.internal.benchmarks.campaign.Variant;
import org.feederbench.internal.feeders.scenario.NetworkModel;

/**
 * The instances that share a scenario. A campaign times those of one problem as a cell.
 *
 * @param scenario the bundled one that it was made from; empty if the generator made it
 * @param seed the generator's; 0 for a bundled scenario
 * @param fleet cars that are plugged in beside the requests
 * @param consecutive whether its stage 2 instances are every step of a run, as a warm start needs
 */
public record Series(
    String name,
    String scenario,
    String feeder,
    int buses,
    int horizonSteps,
    int referenceSteps,
    double stepHours,
    double requestsPerHour,
    long seed,
    Variant variant,
    int batteries,
    int fleet,
    boolean consecutive,
    List<IndexEntry> instances) {
  public String network() {
    return new NetworkModel(variant.linear(), variant.ratings()).name();
  }
}
