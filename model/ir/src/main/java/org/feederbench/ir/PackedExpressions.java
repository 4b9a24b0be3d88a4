package org.feederbench.ir;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;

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
    starts = new int[17];
    constants = new double[16];
  }

  /** So many expressions, of which the j-th is the term in variable j, if there is one. */
  static PackedExpressions diagonal(Expression terms, int count) {
    PackedExpressions rows = new PackedExpressions();
    rows.variables = new int[terms.size()];
    rows.coefficients = new double[terms.size()];
    terms.copyTo(rows.variables, rows.coefficients, 0);
    rows.starts = new int[count + 1];
    for (int j = 0, k = 0; j < count; j++) {
      k += k < terms.size() && rows.variables[k] == j ? 1 : 0;
      rows.starts[j + 1] = k;
    }
    rows.constants = new double[count];
    rows.count = count;
    return rows;
  }

  /** Makes room for this multiple of what it holds. */
  void reserve(int times) {
    if (Math.multiplyExact(times, count) > constants.length) {
      constants = Arrays.copyOf(constants, times * count);
      starts = Arrays.copyOf(starts, times * count + 1);
    }
    if (Math.multiplyExact(times, starts[count]) > variables.length) {
      variables = Arrays.copyOf(variables, times * starts[count]);
      coefficients = Arrays.copyOf(coefficients, variables.length);
    }
  }

  void add(Expression expression) {
    makeRoom(1, expression.size());
    expression.copyTo(variables, coefficients, starts[count]);
    constants[count] = expression.constant();
    starts[count + 1] = starts[count] + expression.size();
    count++;
  }

  /**
   * Adds each row's terms in shifted variables, less the terms of its right side. The variables of
   * those must come before the shifted ones.
   */
  void addDifferences(PackedRows rows, int shift, List<Expression> rightSides) {
    int more = 0;
    for (int i = 0; i < rows.count(); i++) {
      more += rightSides.get(i).size();
    }
    makeRoom(rows.count(), rows.termCount() + more);
    PackedTerms terms = rows.terms;
    int next = starts[count];
    for (int i = 0; i < rows.count(); i++) {
      Expression right = rightSides.get(i);
      for (int k = 0; k < right.size(); k++) {
        variables[next] = right.variable(k);
        coefficients[next++] = -right.coefficient(k);
      }
      for (int k = terms.start(i); k < terms.end(i); k++) {
        variables[next] = terms.variable(k) + shift;
        coefficients[next++] = terms.coefficient(k);
      }
      starts[count + i + 1] = next;
    }
    count += rows.count();
  }

  /**
   * Adds a multiple of each entry, in shifted variables. Adds none, and returns false, if any is
   * not finite.
   */
  boolean addMultiples(PackedCones cones, int shift, double[] factors) {
    makeRoom(factors.length, cones.termCount());
    PackedTerms terms = cones.entries;
    int next = starts[count];
    // Any number that isn't finite makes this NaN.
    double zero = 0;
    for (int i = 0; i < factors.length; i++) {
      for (int k = terms.start(i); k < terms.end(i); k++) {
        double coefficient = factors[i] * terms.coefficient(k);
        zero += 0 * coefficient;
        if (coefficient != 0) {
          variables[next] = terms.variable(k) + shift;
          coefficients[next++] = coefficient;
        }
      }
      // Adding 0 turns −0 into 0.
      constants[count + i] = factors[i] * terms.constant(i) + 0.0;
      zero += 0 * constants[count + i];
      starts[count + i + 1] = next;
    }
    count += zero == 0 ? factors.length : 0;
    return zero == 0;
  }

  private void makeRoom(int expressions, int terms) {
    if (count + expressions > constants.length) {
      constants = Arrays.copyOf(constants, Math.max(2 * count, count + expressions));
      starts = Arrays.copyOf(starts, constants.length + 1);
    }
    int end = starts[count] + terms;
    if (end > variables.length) {
      variables = Arrays.copyOf(variables, 2 * end);
      coefficients = Arrays.copyOf(coefficients, 2 * end);
    }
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

  /** For reading the entries so far without an object each. */
  PackedTerms terms() {
    return new PackedTerms(starts, variables, coefficients, constants);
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
