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
          reach(i);
          squares[i] += product;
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
      reach(terms.variable(k));
      linear[terms.variable(k)] += factor * terms.coefficient(k);
    }
  }

  private void reach(int variable) {
    if (variable >= linear.length) {
      linear = Arrays.copyOf(linear, 2 * variable);
      squares = Arrays.copyOf(squares, 2 * variable);
    }
  }

  Objective build(boolean maximise, int variables) {
    reach(variables);
    int[] used = new int[variables];
    double[] coefficients = new double[variables];
    int size = 0;
    PackedExpressions rows = new PackedExpressions(variables);
    for (int j = 0; j < variables; j++) {
      if (linear[j] != 0) {
        used[size] = j;
        coefficients[size++] = linear[j];
      }
      Expression square =
          squares[j] == 0
              ? Expression.ZERO
              : new Expression(new int[] {j}, new double[] {squares[j]}, 0, 1, 0);
      rows.add(
          products.isEmpty()
              ? square
              : square.plus(Expression.sum(products.getOrDefault(j, List.of()))));
    }
    return new Objective(
        maximise,
        new Expression(
            Arrays.copyOf(used, size), Arrays.copyOf(coefficients, size), 0, size, constant),
        rows);
  }
}
