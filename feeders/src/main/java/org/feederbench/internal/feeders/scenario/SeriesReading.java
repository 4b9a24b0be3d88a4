package org.feederbench.internal.feeders.scenario;

import org.feederbench.internal.feeders.Units;

/**
 * How a series was read from a user's file, so that they can see whether it was understood.
 *
 * @param quantity {@code load}, {@code pv} or {@code price}
 * @param times the columns of times, and whether they start or end their intervals
 * @param firstInterval the one in which the run starts, with its row
 * @param least of the values that the run uses, after their conversion
 */
public record SeriesReading(
    String quantity,
    String file,
    String column,
    String unit,
    String times,
    String clock,
    String firstInterval,
    double least,
    double greatest) {
  public String range() {
    return Units.plain(least) + " to " + Units.plain(greatest);
  }
}
