package org.feederbench.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A growing objective. Its usual terms, multiples and squares of one variable, cost no object each.
 */
final class ObjectiveTerms {
  private double constant;
  private double[] linear = new double[16];
  private double[] squares = new double[16];

  /** The products of two different variables, by the earlier one. */
  private final Map<Integer, List<Expression>> products = new HashMap<>();

  private int count;

  // No more coefficients than these can be other than 0.
  private long linearAdditions;
  private long squareAdditions;

  /** How many terms have been added. */
  int count() {
    return count;
  }

  void add(Expression term) {
    constant += term.constant();
    addLinear(1, term);
    count++;
  }

  void addProduct(Expression left, Expression right) {
    for (int a = 0; a < left.size(); a++) {
      for (int b = 0; b < right.size(); b++) {
        int i = left.variable(a);
        int j = right.variable(b);
        double product = left.coefficient(a) * right.coefficient(b);
        if (i == j) {
          squares[i] += product;
          squareAdditions++;
        } else {
          products
              .computeIfAbsent(Math.min(i, j), unused -> new ArrayList<>())
              .add(Expression.ofVariable(Math.max(i, j)).times(product));
        }
      }
    }
    constant += left.constant() * right.constant();
    addLinear(left.constant(), right);
    addLinear(right.constant(), left);
    count++;
  }

  private void addLinear(double factor, Expression terms) {
    for (int k = 0; factor != 0 && k < terms.size(); k++) {
      linear[terms.variable(k)] += factor * terms.coefficient(k);
      linearAdditions++;
    }
  }

  /** Makes room for this many variables. */
  void reserve(int variables) {
    if (variables > linear.length) {
      linear = Arrays.copyOf(linear, Math.max(variables, 2 * linear.length));
      squares = Arrays.copyOf(squares, linear.length);
    }
  }

  Objective build(boolean maximise, int variables) {
    reserve(variables);
    return new Objective(
        maximise,
        nonZeros(linear, variables, linearAdditions).plus(constant),
        quadraticRows(variables));
  }

  private PackedExpressions quadraticRows(int variables) {
    if (products.isEmpty()) {
      return PackedExpressions.diagonal(nonZeros(squares, variables, squareAdditions), variables);
    }
    PackedExpressions rows = new PackedExpressions();
    for (int j = 0; j < variables; j++) {
      rows.add(
          Expression.ofVariable(j)
              .times(squares[j])
              .plus(Expression.sum(products.getOrDefault(j, List.of()))));
    }
    return rows;
  }

  private static Expression nonZeros(double[] values, int variables, long additions) {
    int[] used = new int[(int) Math.min(variables, additions)];
    double[] coefficients = new double[used.length];
    int size = 0;
    for (int j = 0; j < variables && size < used.length; j++) {
      if (values[j] != 0) {
        used[size] = j;
        coefficients[size++] = values[j];
      }
    }
    return new Expression(used, coefficients, 0, size, 0);
  }
}
