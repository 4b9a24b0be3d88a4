package org.feederbench.internal.feeders.network;

/**
 * The line or transformer from a parent bus, nearer its source, into a bus; impedances are per
 * unit.
 *
 * @param tap the off-nominal ratio of an ideal transformer at the parent's end: the impedance sees
 *     the parent's voltage divided by it
 * @param rating Ī, the most current through the impedance in per unit, or {@link #UNRATED}
 */
public record Line(int parent, int bus, double r, double x, double tap, double rating) {
  public static final double UNRATED = Double.POSITIVE_INFINITY;

  public Line(int parent, int bus, double r, double x, double tap) {
    this(parent, bus, r, x, tap, UNRATED);
  }

  public Line(int parent, int bus, double r, double x) {
    this(parent, bus, r, x, 1);
  }

  public boolean hasImpedance() {
    return r != 0 || x != 0;
  }

  public boolean isRated() {
    return rating < UNRATED;
  }

  public Line withRating(double other) {
    return new Line(parent, bus, r, x, tap, other);
  }

  /** The factor from the parent's ν to the ν at the sending end of the impedance. */
  public double gain() {
    return 1 / (tap * tap);
  }
}
