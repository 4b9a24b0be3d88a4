package org.feederbench.ir;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Expressions laid end to end in flat arrays: millions of rows then cost no object each. Entries
 * are only appended, so a problem can keep reading those it was built with while its builder goes
 * on.
 */
final class PackedExpressions {
  private int[] variables = new int[16];
  private double[] coefficients = new double[16];
  private int[] starts;
  private double[] constants;
  private int count;

  PackedExpressions() {
    this(16);
  }

  /** With room for this many expressions at first. */
  PackedExpressions(int room) {
    starts = new int[room + 2];
    constants = new double[room + 1];
  }

  void add(Expression expression) {
    if (count == constants.length) {
      constants = Arrays.copyOf(constants, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    int start = starts[count];
    int end = start + expression.size();
    if (end > variables.length) {
      variables = Arrays.copyOf(variables, 2 * end);
      coefficients = Arrays.copyOf(coefficients, 2 * end);
    }
    for (int term = 0; term < expression.size(); term++) {
      variables[start + term] = expression.variable(term);
      coefficients[start + term] = expression.coefficient(term);
    }
    constants[count] = expression.constant();
    starts[++count] = end;
  }

  Expression get(int index) {
    int start = starts[Objects.checkIndex(index, count)];
    return new Expression(
        variables, coefficients, start, starts[index + 1] - start, constants[index]);
  }

  /** An unmodifiable view. */
  List<Expression> range(int from, int to) {
    return new AbstractList<>() {
      @Override
      public Expression get(int index) {
        return PackedExpressions.this.get(from + Objects.checkIndex(index, to - from));
      }

      @Override
      public int size() {
        return to - from;
      }
    };
  }

  boolean hasTerms() {
    return starts[count] > 0;
  }

  int size() {
    return count;
  }

  /** A view of the entries so far, which later additions don't change. */
  PackedExpressions snapshot() {
    PackedExpressions view = new PackedExpressions();
    view.variables = variables;
    view.coefficients = coefficients;
    view.starts = starts;
    view.constants = constants;
    view.count = count;
    return view;
  }
}
