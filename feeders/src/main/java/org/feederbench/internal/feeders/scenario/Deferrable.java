package org.feederbench.internal.feeders.scenario;

import java.util.List;

/**
 * May start up to {@code maxDelay} steps late, and then runs without a break.
 *
 * @param profile its power in each step from its start
 * @param latestStartHours as the user gave it, before any rounding
 */
public record Deferrable(
    String id,
    int bus,
    double arrivalHours,
    int arrival,
    int maxDelay,
    List<Double> profile,
    double latestStartHours)
    implements Request {
  public static final String KIND = "deferrable";

  public Deferrable {
    profile = List.copyOf(profile);
  }

  /** With no latest start but that which {@code maxDelay} sets. */
  public Deferrable(
      String id, int bus, double arrivalHours, int arrival, int maxDelay, List<Double> profile) {
    this(id, bus, arrivalHours, arrival, maxDelay, profile, Double.POSITIVE_INFINITY);
  }

  /** Whether this delay starts it after its latest start, as the rounding of its arrival can. */
  public boolean startsLate(Clock clock, int delay) {
    return arrival + delay > clock.roundDown(latestStartHours);
  }

  /** Its power at a step, had it started after this delay. */
  public double power(int step, int delay) {
    int elapsed = step - arrival - delay;
    return elapsed >= 0 && elapsed < profile.size() ? profile.get(elapsed) : 0;
  }

  /** The first step after its run, had it started after this delay. */
  public int end(int delay) {
    return arrival + delay + profile.size();
  }

  @Override
  public int latestEnd() {
    return end(maxDelay);
  }

  @Override
  public String kind() {
    return KIND;
  }
}
