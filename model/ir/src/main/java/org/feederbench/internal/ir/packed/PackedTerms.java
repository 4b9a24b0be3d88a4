package org.feederbench.internal.ir.packed;

/**
 * Affine expressions laid end to end. Expression i has the terms from {@code start(i)} up to {@code
 * end(i)}, sorted by variable. The arrays stay hidden, so no solver can change a problem.
 */
public final class PackedTerms {
  private final int[] starts;
  private final int[] variables;
  private final double[] coefficients;
  private final double[] constants;

  /** Keeps the arrays, which may be longer than needed. */
  public PackedTerms(int[] starts, int[] variables, double[] coefficients, double[] constants) {
    this.starts = starts;
    this.variables = variables;
    this.coefficients = coefficients;
    this.constants = constants;
  }

  public int start(int expression) {
    return starts[expression];
  }

  public int end(int expression) {
    return starts[expression + 1];
  }

  public int size(int expression) {
    return starts[expression + 1] - starts[expression];
  }

  public double constant(int expression) {
    return constants[expression];
  }

  public int variable(int term) {
    return variables[term];
  }

  public double coefficient(int term) {
    return coefficients[term];
  }

  public double valueAt(int expression, double[] point) {
    double value = constants[expression];
    for (int k = starts[expression]; k < starts[expression + 1]; k++) {
      value += coefficients[k] * point[variables[k]];
    }
    return value;
  }
}
