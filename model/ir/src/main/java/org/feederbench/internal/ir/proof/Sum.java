package org.feederbench.internal.ir.proof;

/** A compensated sum, with the magnitude of its terms, which limits what rounding can have done. */
final class Sum {
  private double value;
  private double lost;
  private double magnitude;

  void add(double term) {
    double next = value + term;
    if (Double.isFinite(next)) {
      lost += Math.abs(value) >= Math.abs(term) ? value - next + term : term - next + value;
    }
    value = next;
    magnitude += Math.abs(term);
  }

  double value() {
    return value + lost;
  }

  double magnitude() {
    return magnitude;
  }
}
