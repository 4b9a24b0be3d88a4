package org.feederbench.internal.feeders.scenario;

import java.util.List;

/**
 * May start up to {@code maxDelay} steps late, and then runs without a break.
 *
 * @param profile its power in each step from its start
 */
public record Deferrable(
    String id, int bus, double arrivalHours, int arrival, int maxDelay, List<Double> profile)
    implements Request {
  public static final String KIND = "deferrable";

  public Deferrable {
    profile = List.copyOf(profile);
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
