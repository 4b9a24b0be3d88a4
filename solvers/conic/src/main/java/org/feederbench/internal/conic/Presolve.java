package org.feederbench.internal.conic;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * Turns rows of one variable into bounds, fixes the variables of a row that can hold only at their
 * bounds, and drops limits that can't bind. Such rows leave no interior for the method to follow,
 * and a controller meets them whenever a load must charge at full power to finish in time.
 */
public final class Presolve {
  private static final int MOST_PASSES = 10;
  private static final double ROUNDING = 1e-13;

  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  private final List<Row> rows;
  private final int[] chosen;
  private final double tolerance;
  private boolean changed = true;

  Presolve(Problem problem, double tolerance) {
    this(problem, IntStream.range(0, problem.rows().size()).toArray(), tolerance);
  }

  /** Looks at these rows alone. */
  public Presolve(Problem problem, int[] chosen, double tolerance) {
    this.tolerance = tolerance;
    this.chosen = chosen;
    rows = problem.rows();
    lower = new double[problem.variableCount()];
    upper = new double[problem.variableCount()];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = problem.lower(j);
      upper[j] = problem.upper(j);
    }
    rowLower = new double[rows.size()];
    rowUpper = new double[rows.size()];
    for (int i : chosen) {
      Row row = rows.get(i);
      rowLower[i] = row.lower();
      rowUpper[i] = row.upper();
    }
  }

  public double lower(int variable) {
    return lower[variable];
  }

  public double upper(int variable) {
    return upper[variable];
  }

  public double rowLower(int row) {
    return rowLower[row];
  }

  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** Tightens the bounds. Returns the reason if that alone proves the problem infeasible. */
  public Optional<String> run() {
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] > upper[j] && exceeds(lower[j], upper[j], tolerance)) {
        return Optional.of("the bounds of variable " + j + " cross");
      }
      upper[j] = Math.max(lower[j], upper[j]);
    }
    for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
      changed = false;
      for (int i : chosen) {
        if (!reduce(i)) {
          return Optional.of("row " + i + " can't hold within the bounds");
        }
      }
    }
    return Optional.empty();
  }

  public boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  private boolean reduce(int i) {
    Expression terms = rows.get(i).terms();
    double least = 0;
    double most = 0;
    double fixedPart = 0;
    double largestFixed = 1;
    int free = 0;
    int lastFree = -1;
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      double a = terms.coefficient(k);
      least += a * (a > 0 ? lower[j] : upper[j]);
      most += a * (a > 0 ? upper[j] : lower[j]);
      if (isFixed(j)) {
        fixedPart += a * lower[j];
        largestFixed = Math.max(largestFixed, Math.abs(a * lower[j]));
      } else {
        free++;
        lastFree = k;
      }
    }
    double gap = Math.max(least, rowLower[i]) - Math.min(most, rowUpper[i]);
    if (gap > tolerance * largestFixed
        && exceeds(Math.max(least, rowLower[i]), Math.min(most, rowUpper[i]), tolerance)) {
      return false;
    }
    if (!exceeds(rowUpper[i], least, ROUNDING)) {
      fixAtBounds(terms, 1);
    } else if (!exceeds(most, rowLower[i], ROUNDING)) {
      fixAtBounds(terms, -1);
    } else if (free == 1) {
      bound(
          terms.variable(lastFree),
          terms.coefficient(lastFree),
          rowLower[i] - fixedPart,
          rowUpper[i] - fixedPart);
    } else {
      rowLower[i] = least >= rowLower[i] ? Double.NEGATIVE_INFINITY : rowLower[i];
      rowUpper[i] = most <= rowUpper[i] ? Double.POSITIVE_INFINITY : rowUpper[i];
      return true;
    }
    rowLower[i] = Double.NEGATIVE_INFINITY;
    rowUpper[i] = Double.POSITIVE_INFINITY;
    return true;
  }

  /** Fixes each variable where {@code sign · terms} is least. */
  private void fixAtBounds(Expression terms, int sign) {
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      changed |= !isFixed(j);
      lower[j] = sign * terms.coefficient(k) > 0 ? lower[j] : upper[j];
      upper[j] = lower[j];
    }
  }

  private void bound(int j, double coefficient, double low, double high) {
    double from = (coefficient > 0 ? low : high) / coefficient;
    double to = (coefficient > 0 ? high : low) / coefficient;
    changed |= from > lower[j] || to < upper[j];
    lower[j] = Math.min(upper[j], Math.max(lower[j], from));
    upper[j] = Math.max(lower[j], Math.min(upper[j], to));
  }

  private static boolean exceeds(double a, double b, double margin) {
    double size = Math.min(Math.abs(a), Math.abs(b));
    return Double.isInfinite(size) ? a > b : a - b > margin * Math.max(1, size);
  }
}
