package org.feederbench.ir;

/** A linear constraint, {@code lower ≤ terms ≤ upper}. Make one with {@link Expression#between}. */
public final class Row {
  private final Expression terms;
  private final double lower;
  private final double upper;

  Row(Expression terms, double lower, double upper) {
    this.terms = terms;
    this.lower = lower;
    this.upper = upper;
  }

  /** The left-hand side. Its constant is 0. */
  public Expression terms() {
    return terms;
  }

  /** Negative infinity where there is no lower limit. */
  public double lower() {
    return lower;
  }

  /** Positive infinity where there is no upper limit. */
  public double upper() {
    return upper;
  }
}
