package org.feederbench.ir;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * An immutable affine expression, {@code constant + Σ coefficient · variable}. Its terms are sorted
 * by variable, and none is repeated or zero.
 */
public final class Expression {
  private static final int[] NO_VARIABLES = {};
  private static final double[] NO_COEFFICIENTS = {};
  private static final int[] FIRST = {0};
  private static final double[] ONE = {1};

  public static final Expression ZERO = of(0);

  // A window on arrays that may be shared, so that a problem can hand out its rows without copying.
  private final int[] variables;
  private final double[] coefficients;
  private final int offset;
  private final int size;
  private final double constant;

  /** Added to every index in {@link #variables}. */
  private final int shift;

  Expression(int[] variables, double[] coefficients, int offset, int size, double constant) {
    this(variables, coefficients, offset, size, constant, 0);
  }

  private Expression(
      int[] variables, double[] coefficients, int offset, int size, double constant, int shift) {
    this.shift = shift;
    this.variables = variables;
    this.coefficients = coefficients;
    this.offset = offset;
    this.size = size;
    this.constant = constant;
  }

  public static Expression of(double constant) {
    return new Expression(NO_VARIABLES, NO_COEFFICIENTS, 0, 0, constant);
  }

  /** The variable with this index; variables are numbered from 0 in the order they were added. */
  public static Expression ofVariable(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("variable index " + index + " is negative");
    }
    return new Expression(FIRST, ONE, 0, 1, 0, index);
  }

  /** The sum of many expressions, in O(n log n) where repeated {@link #plus} takes O(n²). */
  public static Expression sum(List<Expression> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? ZERO : parts.get(0);
    }
    int half = parts.size() / 2;
    return sum(parts.subList(0, half)).plus(sum(parts.subList(half, parts.size())));
  }

  /** The number of terms. */
  public int size() {
    return size;
  }

  public int variable(int term) {
    return variables[offset + Objects.checkIndex(term, size)] + shift;
  }

  public double coefficient(int term) {
    return coefficients[offset + Objects.checkIndex(term, size)];
  }

  public double constant() {
    return constant;
  }

  /**
   * The same expression in later variables: each index is higher by {@code count}. Nothing is
   * copied, so equations that recur at every step of a horizon need to be put together only once.
   */
  public Expression shifted(int count) {
    if (count < 0 || count > Integer.MAX_VALUE - (size == 0 ? shift : variable(size - 1))) {
      throw new IllegalArgumentException("can't shift the variables of " + this + " by " + count);
    }
    return new Expression(variables, coefficients, offset, size, constant, shift + count);
  }

  private Expression withConstant(double value) {
    return new Expression(variables, coefficients, offset, size, value, shift);
  }

  public Expression plus(double value) {
    return withConstant(constant + value);
  }

  public Expression plus(Expression other) {
    return plus(1, other);
  }

  /** {@code this + factor · other}. */
  public Expression plus(double factor, Expression other) {
    double sum = constant + factor * other.constant;
    if (other.size == 0) {
      return withConstant(sum);
    }
    return size == 0 && factor == 1 ? other.withConstant(sum) : merged(factor, other, sum);
  }

  private Expression merged(double factor, Expression other, double sum) {
    int[] merged = new int[size + other.size];
    double[] values = new double[merged.length];
    int count = 0;
    int mine = offset;
    int end = offset + size;
    for (int theirs = other.offset; theirs < other.offset + other.size; theirs++) {
      int variable = other.variables[theirs] + other.shift;
      for (; mine < end && variables[mine] + shift < variable; mine++) {
        merged[count] = variables[mine] + shift;
        values[count++] = coefficients[mine];
      }
      double value = mine < end && variables[mine] + shift == variable ? coefficients[mine++] : 0;
      value += factor * other.coefficients[theirs];
      if (value != 0) {
        merged[count] = variable;
        values[count++] = value;
      }
    }
    for (; mine < end; mine++) {
      merged[count] = variables[mine] + shift;
      values[count++] = coefficients[mine];
    }
    return new Expression(merged, values, 0, count, sum);
  }

  public Expression minus(Expression other) {
    return plus(-1, other);
  }

  /** {@code this − factor · other}. */
  public Expression minus(double factor, Expression other) {
    return plus(-factor, other);
  }

  public Expression times(double factor) {
    if (size == 1 && factor * coefficient(0) != 0) {
      // The usual case needs no merging. Adding 0 turns −0 into 0.
      double[] product = {factor * coefficient(0)};
      return new Expression(FIRST, product, 0, 1, factor * constant + 0.0, variable(0));
    }
    return ZERO.plus(factor, this);
  }

  public Row equalTo(Expression other) {
    return minus(other).equalTo(0);
  }

  public Row equalTo(double value) {
    return between(value, value);
  }

  public Row atMost(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  public Row atLeast(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  public Row between(double lower, double upper) {
    return new Row(withConstant(0), lower - constant, upper - constant);
  }

  /** The value where variable {@code j} is {@code point[j]}. */
  public double valueAt(double[] point) {
    double value = constant;
    for (int k = offset; k < offset + size; k++) {
      value += coefficients[k] * point[variables[k] + shift];
    }
    return value;
  }

  /** Refuses a number that isn't finite, or a variable beyond a problem's count. */
  void check(int variableCount, String kind, int index) {
    // Any number that isn't finite makes this NaN.
    double zero = 0 * constant;
    for (int k = offset; k < offset + size; k++) {
      zero += 0 * coefficients[k];
    }
    if (Double.isNaN(zero)) {
      throw new IllegalArgumentException(kind + " " + index + " is not finite: " + this);
    }
    if (size > 0 && variables[offset + size - 1] >= variableCount - shift) {
      throw new IllegalArgumentException(
          kind
              + " "
              + index
              + " uses variable "
              + variable(size - 1)
              + ", which this problem lacks");
    }
  }

  /** Copies the terms to these arrays, from this place on. */
  void copyTo(int[] toVariables, double[] toCoefficients, int at) {
    for (int term = 0; term < size; term++) {
      toVariables[at + term] = variables[offset + term] + shift;
      toCoefficients[at + term] = coefficients[offset + term];
    }
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" + ");
    for (int term = 0; term < size; term++) {
      text.add(coefficient(term) + " x" + variable(term));
    }
    return text.add(Double.toString(constant)).toString();
  }
}
