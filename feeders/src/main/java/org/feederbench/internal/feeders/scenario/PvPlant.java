package org.feederbench.internal.feeders.scenario;

/**
 * A PV plant, or a static generator, and what its inverter can do.
 *
 * @param rating the real power that it has available when the PV profile is 1
 * @param curtail whether it may give up some of that
 * @param kva the inverter's rating, within which it supplies reactive power; or {@link #NO_KVA}
 * @param constant whether it has its rating available day and night
 */
public record PvPlant(int bus, double rating, boolean curtail, double kva, boolean constant) {
  public static final double NO_KVA = Double.POSITIVE_INFINITY;

  /** Supplies its rating times the PV profile, as real power, and can't be controlled. */
  public PvPlant(int bus, double rating) {
    this(bus, rating, false, NO_KVA, false);
  }

  public boolean hasKva() {
    return kva < NO_KVA;
  }

  public boolean isControlled() {
    return curtail || hasKva();
  }

  /** a(t), given the PV profile at t. */
  public double available(double pvFactor) {
    return constant ? rating : rating * pvFactor;
  }

  /** The part of a(t) that its inverter can't pass. */
  public double clipped(double pvFactor) {
    return Math.max(0, available(pvFactor) - kva);
  }
}
