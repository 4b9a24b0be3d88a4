package org.feederbench.internal.ir.packed;

import org.feederbench.ir.Problem;

/** What {@link Problem#rows} holds, without an object for each row. */
public final class PackedRows {
  /** One expression for each row, with the constant 0. */
  public final PackedTerms terms;

  private final double[] lower;
  private final double[] upper;

  /** The list that {@link Problem#rows} returns is one. That keeps this class out of the API. */
  public interface Source {
    PackedRows packed();
  }

  /** Keeps the arrays, which have one limit for each row. */
  public PackedRows(PackedTerms terms, double[] lower, double[] upper) {
    this.terms = terms;
    this.lower = lower;
    this.upper = upper;
  }

  /** Nothing is copied. */
  public static PackedRows of(Problem problem) {
    return ((Source) problem.rows()).packed();
  }

  public int count() {
    return lower.length;
  }

  /** How many terms all rows have. */
  public int termCount() {
    return terms.start(lower.length);
  }

  public double lower(int row) {
    return lower[row];
  }

  public double upper(int row) {
    return upper[row];
  }
}
