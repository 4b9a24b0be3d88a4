package org.feederbench.internal.mpc.run;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a refused shapeable load could have instead. Each alternative was tried, and is admitted.
 *
 * @param kwh the most energy by its own departure; in kWh, since it is rounded for people
 * @param departure the earliest step by which it could have all its energy
 */
public record Offer(OptionalDouble kwh, OptionalInt departure) {
  public static final Offer NONE = new Offer(OptionalDouble.empty(), OptionalInt.empty());
}
