package org.feederbench.internal.ir;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/**
 * Writes a convex quadratic form as {@code Σ square_k²}, by completing the square in one variable
 * after another, sparsest first. A form that isn't convex has no such sum.
 */
public final class SumOfSquares {
  public static final String NOT_CONVEX = "the objective is not convex";

  // Shares of the diagonal. Published forms are singular and printed to a few digits, which leaves
  // them a little indefinite; the entries beside a zero pivot are then off by about its root.
  private static final double ZERO_PIVOT = 1e-10;
  private static final double NEGATIVE_PIVOT = -1e-7;
  private static final double NEGLIGIBLE = 1e-3;

  private SumOfSquares() {}

  /**
   * Whether {@link #ofObjective} finds a sum; at once where the squares are of single variables.
   */
  public static boolean isConvex(Problem problem) {
    double sense = problem.objective().isMaximised() ? -1 : 1;
    for (int i = 0; i < problem.variableCount(); i++) {
      Expression row = problem.objective().quadraticRow(i);
      if (row.size() > 1
          || (row.size() == 1 && !(row.variable(0) == i && sense * row.coefficient(0) > 0))) {
        return ofObjective(problem).isPresent();
      }
    }
    return true;
  }

  /**
   * The quadratic part of the objective, negated if it is maximised. Empty if that isn't convex.
   */
  public static Optional<List<Expression>> ofObjective(Problem problem) {
    double sense = problem.objective().isMaximised() ? -1 : 1;
    Map<Integer, Expression> upper = new LinkedHashMap<>();
    for (int i = 0; i < problem.variableCount(); i++) {
      Expression row = problem.objective().quadraticRow(i);
      if (row.size() > 0) {
        upper.put(i, row.times(sense));
      }
    }
    return of(upper);
  }

  /** The form {@code Σ x_i · rows[i]}. */
  public static Optional<List<Expression>> of(Map<Integer, Expression> products) {
    List<Expression> squares = new ArrayList<>();
    // The usual case: squares of single variables.
    if (products.entrySet().stream()
        .allMatch(
            entry ->
                entry.getValue().size() == 1
                    && coefficientOf(entry.getValue(), entry.getKey()) > 0)) {
      products.values().forEach(row -> squares.add(row.times(1 / Math.sqrt(row.coefficient(0)))));
      return Optional.of(squares);
    }
    return eliminate(symmetric(products));
  }

  private static Optional<List<Expression>> eliminate(Map<Integer, Expression> rows) {
    Map<Integer, Double> diagonal = new HashMap<>();
    PriorityQueue<int[]> sparsest =
        new PriorityQueue<>(
            Comparator.comparingInt((int[] entry) -> entry[0]).thenComparingInt(entry -> entry[1]));
    rows.forEach(
        (i, row) -> {
          diagonal.put(i, coefficientOf(row, i));
          sparsest.add(new int[] {row.size(), i});
        });
    List<Expression> squares = new ArrayList<>();
    while (!sparsest.isEmpty()) {
      int[] entry = sparsest.remove();
      int i = entry[1];
      Expression row = rows.get(i);
      if (row == null || row.size() != entry[0]) {
        continue;
      }
      rows.remove(i);
      double pivot = coefficientOf(row, i);
      double size = diagonal.getOrDefault(i, 0.0);
      boolean vanishes = pivot <= ZERO_PIVOT * size;
      if (size < 0 || pivot < NEGATIVE_PIVOT * size) {
        return Optional.empty();
      }
      for (int k = 0; k < row.size(); k++) {
        int j = row.variable(k);
        Expression other = rows.get(j);
        if (other != null) {
          if (vanishes
              && !(Math.abs(row.coefficient(k))
                  <= NEGLIGIBLE * Math.sqrt(size * diagonal.getOrDefault(j, 0.0)))) {
            return Optional.empty();
          }
          Expression reduced = vanishes ? other : other.minus(row.coefficient(k) / pivot, row);
          reduced = reduced.minus(coefficientOf(reduced, i), Expression.ofVariable(i));
          rows.put(j, reduced);
          sparsest.add(new int[] {reduced.size(), j});
        }
      }
      if (!vanishes) {
        squares.add(row.times(1 / Math.sqrt(pivot)));
      }
    }
    return Optional.of(squares);
  }

  /** The rows of the symmetric matrix Q with the form {@code x'Qx}. */
  public static Map<Integer, Expression> symmetric(Map<Integer, Expression> products) {
    Map<Integer, List<Expression>> terms = new HashMap<>();
    products.forEach(
        (i, row) -> {
          terms.computeIfAbsent(i, unused -> new ArrayList<>()).add(row.times(0.5));
          for (int k = 0; k < row.size(); k++) {
            terms
                .computeIfAbsent(row.variable(k), unused -> new ArrayList<>())
                .add(Expression.ofVariable(i).times(row.coefficient(k) / 2));
          }
        });
    Map<Integer, Expression> rows = new HashMap<>();
    terms.forEach((i, parts) -> rows.put(i, Expression.sum(parts)));
    return rows;
  }

  private static double coefficientOf(Expression row, int variable) {
    for (int k = 0; k < row.size(); k++) {
      if (row.variable(k) == variable) {
        return row.coefficient(k);
      }
    }
    return 0;
  }
}
