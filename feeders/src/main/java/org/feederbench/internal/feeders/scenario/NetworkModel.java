package org.feederbench.internal.feeders.scenario;

import java.util.List;

/**
 * How the problems state the network. The plant is the AC power flow in any case.
 *
 * @param linear LinDistFlow, without losses or cones, in place of the paper's relaxation
 * @param enforceRatings whether the lines' ratings are limits, or only reported against
 */
public record NetworkModel(boolean linear, boolean enforceRatings) {
  public static final NetworkModel PAPER = new NetworkModel(false, false);

  /** The values of the key {@code network}, the default first. */
  public static final List<String> NAMES = List.of("socp", "linear");

  public String name() {
    return NAMES.get(linear ? 1 : 0);
  }
}
