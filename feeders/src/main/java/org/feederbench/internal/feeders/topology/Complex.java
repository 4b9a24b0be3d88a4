package org.feederbench.internal.feeders.topology;

import org.feederbench.internal.feeders.network.Power;

/** An impedance or an admittance. */
public record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);
  static final Complex ONE = new Complex(1, 0);

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex times(double factor) {
    return new Complex(factor * re, factor * im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    return times(new Complex(other.re, -other.im))
        .times(1 / (other.re * other.re + other.im * other.im));
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  /** What this admittance draws at 1 p.u. */
  public Power draw() {
    return new Power(re + 0.0, 0.0 - im);
  }
}
