package org.feederbench.internal.mpc.run;

import java.util.List;
import java.util.Map;

/**
 * What the controller meant to do from one step on.
 *
 * @param findings one for each step of the horizon, the applied one first
 * @param linePhantom at the applied step, in the order of the feeder's lines
 * @param relaxedVoltage at the applied step, at the bus that each line feeds
 * @param charging by id, a shapeable load's power at each step of the horizon
 * @param prices the relaxation's nodal prices at the applied step, by bus, in $/MWh; empty unless
 *     its optimum is proven
 */
public record Plan(
    List<ExactnessFinding> findings,
    List<Double> linePhantom,
    List<Double> relaxedVoltage,
    Map<String, List<Double>> charging,
    List<Double> prices) {
  /** In a run that keeps no plans. */
  public static final Plan NOT_KEPT =
      new Plan(List.of(), List.of(), List.of(), Map.of(), List.of());

  /** True if a step was tested and not shown to be exact. */
  public boolean isInDoubt() {
    return !findings.stream().allMatch(ExactnessFinding::isExact);
  }

  /** NaN if there are no prices. */
  public double price(int bus) {
    return prices.isEmpty() ? Double.NaN : prices.get(bus);
  }
}
