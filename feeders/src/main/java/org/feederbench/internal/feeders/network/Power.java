package org.feederbench.internal.feeders.network;

/** Real and reactive power in per unit. */
public record Power(double p, double q) {
  public static final Power NONE = new Power(0, 0);

  public Power plus(Power other) {
    return new Power(p + other.p, q + other.q);
  }

  public Power times(double factor) {
    return new Power(factor * p + 0.0, factor * q + 0.0);
  }

  public boolean isNone() {
    return p == 0 && q == 0;
  }
}
