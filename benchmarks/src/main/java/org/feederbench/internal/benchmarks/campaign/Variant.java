package org.feederbench.internal.benchmarks.campaign;

import org.feederbench.internal.feeders.generator.Equipment;

/**
 * What a feeder's generated scenario has beyond the paper's.
 *
 * @param linear whether its problems state the linear network
 * @param ratings whether every line has a rating, which is enforced
 * @param pvShare the rating of all PV plants together, as a multiple of the peak load
 * @param batteriesPerBus 0 for the usual √n batteries
 */
public record Variant(boolean linear, boolean ratings, double pvShare, double batteriesPerBus) {
  public static final Variant PAPER = new Variant(false, false, 0, 0);

  Equipment equipment() {
    return new Equipment(ratings, pvShare, batteriesPerBus);
  }
}
