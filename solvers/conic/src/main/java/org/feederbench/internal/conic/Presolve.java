package org.feederbench.internal.conic;

import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows of one variable into bounds, fixes the variables of a row that can hold only at their
 * bounds, and drops limits that can't bind. Such rows leave no interior for the method to follow,
 * and a controller meets them whenever a load must charge at full power to finish in time.
 */
public final class Presolve {
  private static final int MOST_PASSES = 10;
  private static final double ROUNDING = 1e-13;

  /** Errors are absolute under 1, or under this many times a row's own numbers if that is less. */
  private static final double SMALL_ROW = 1e3;

  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  private final Problem problem;
  private final Tightenings tightenings = new Tightenings();
  private final PackedRows rows;
  private final PackedTerms terms;
  private final int[] chosen;
  private final double tolerance;
  private boolean changed = true;

  Presolve(Problem problem, double tolerance) {
    this(problem, IntStream.range(0, problem.rows().size()).toArray(), tolerance);
  }

  /** Looks at these rows alone. */
  public Presolve(Problem problem, int[] chosen, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.chosen = chosen;
    rows = PackedRows.of(problem);
    terms = rows.terms;
    lower = new double[problem.variableCount()];
    upper = new double[problem.variableCount()];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = problem.lower(j);
      upper[j] = problem.upper(j);
    }
    rowLower = new double[rows.count()];
    rowUpper = new double[rows.count()];
    for (int i : chosen) {
      rowLower[i] = rows.lower(i);
      rowUpper[i] = rows.upper(i);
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

  /** Tightens the bounds. Returns the answer if that alone proves the problem infeasible. */
  public Optional<Solution> run() {
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] > upper[j] && exceeds(lower[j], upper[j], tolerance, unit(lower[j], upper[j]))) {
        return Optional.of(
            Problems.infeasibleBy(problem, "the bounds of variable " + j + " cross", -1, 0));
      }
      upper[j] = Math.max(lower[j], upper[j]);
    }
    for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
      changed = false;
      for (int i : chosen) {
        int missed = reduce(i);
        if (missed != 0) {
          Solution answer =
              Problems.infeasibleBy(
                  problem, "row " + i + " can't hold within the bounds", i, missed);
          return Optional.of(
              answer.withCertificate(
                  tightenings.undo(problem, answer.multipliers().orElseThrow(), lower)));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The original problem's multipliers, from the presolved one's.
   *
   * @param point null for a Farkas ray
   */
  public Multipliers postsolve(double[] y, double[] z, double @Nullable [] point) {
    dropUnbounded(y);
    return point == null
        ? tightenings.undo(problem, Multipliers.ofInfeasibility(y, z), lower)
        : tightenings.undo(problem, Multipliers.ofOptimum(y, z), point);
  }

  /**
   * The same for an optimum, without a pass over the whole problem.
   *
   * @param reduced for each tightened variable, its reduced cost without the chosen rows' share
   */
  public Multipliers postsolveFrom(double[] reduced, double[] y, double[] z) {
    dropUnbounded(y);
    for (int i : chosen) {
      for (int k = terms.start(i); y[i] != 0 && k < terms.end(i); k++) {
        reduced[terms.variable(k)] -= y[i] * terms.coefficient(k);
      }
    }
    tightenings.undo(problem, y, reduced);
    return Multipliers.ofOptimum(y, z);
  }

  private void dropUnbounded(double[] y) {
    for (int i : chosen) {
      y[i] = Double.isInfinite(y[i] > 0 ? rowLower[i] : rowUpper[i]) ? 0 : y[i];
    }
  }

  /** The variables whose bounds were taken from rows. */
  public IntStream tightened() {
    return tightenings.variables.stream();
  }

  public boolean isTightened(int variable) {
    return tightenings.variables.get(variable);
  }

  public boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  /** Returns 1 if the row can't reach its lower limit, −1 if not its upper one, and otherwise 0. */
  private int reduce(int i) {
    double least = 0;
    double most = 0;
    double fixedPart = 0;
    double unit = unit(i);
    double largestFixed = unit;
    int free = 0;
    int lastFree = -1;
    for (int k = terms.start(i); k < terms.end(i); k++) {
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
        && exceeds(Math.max(least, rowLower[i]), Math.min(most, rowUpper[i]), tolerance, unit)) {
      return least > rowUpper[i] ? -1 : 1;
    }
    if (!exceeds(rowUpper[i], least, ROUNDING, unit)) {
      fixAtBounds(i, 1);
    } else if (!exceeds(most, rowLower[i], ROUNDING, unit)) {
      fixAtBounds(i, -1);
    } else if (free == 1) {
      bound(
          i,
          terms.variable(lastFree),
          terms.coefficient(lastFree),
          rowLower[i] - fixedPart,
          rowUpper[i] - fixedPart);
    } else {
      rowLower[i] = least >= rowLower[i] ? Double.NEGATIVE_INFINITY : rowLower[i];
      rowUpper[i] = most <= rowUpper[i] ? Double.POSITIVE_INFINITY : rowUpper[i];
      return 0;
    }
    rowLower[i] = Double.NEGATIVE_INFINITY;
    rowUpper[i] = Double.POSITIVE_INFINITY;
    return 0;
  }

  private double unit(int i) {
    double unit = unit(rows.lower(i), rows.upper(i));
    for (int k = terms.start(i); k < terms.end(i) && unit < 1; k++) {
      int j = terms.variable(k);
      double a = terms.coefficient(k);
      unit = Math.max(unit, unit(a * problem.lower(j), a * problem.upper(j)));
    }
    return unit;
  }

  private static double unit(double first, double second) {
    double size =
        Math.max(
            Double.isFinite(first) ? Math.abs(first) : 0,
            Double.isFinite(second) ? Math.abs(second) : 0);
    return Math.min(1, SMALL_ROW * size);
  }

  /** Fixes each variable where {@code sign · terms} is least. */
  private void fixAtBounds(int i, int sign) {
    for (int k = terms.start(i); k < terms.end(i); k++) {
      int j = terms.variable(k);
      if (!isFixed(j)) {
        changed = true;
        tightenings.add(i, j, terms.coefficient(k), sign * terms.coefficient(k) < 0);
      }
      lower[j] = sign * terms.coefficient(k) > 0 ? lower[j] : upper[j];
      upper[j] = lower[j];
    }
  }

  private void bound(int i, int j, double coefficient, double low, double high) {
    double from = (coefficient > 0 ? low : high) / coefficient;
    double to = (coefficient > 0 ? high : low) / coefficient;
    changed |= from > lower[j] || to < upper[j];
    if (from > lower[j]) {
      tightenings.add(i, j, coefficient, true);
    }
    if (to < upper[j]) {
      tightenings.add(i, j, coefficient, false);
    }
    lower[j] = Math.min(upper[j], Math.max(lower[j], from));
    upper[j] = Math.max(lower[j], Math.min(upper[j], to));
  }

  private static boolean exceeds(double a, double b, double margin, double unit) {
    double size = Math.min(Math.abs(a), Math.abs(b));
    return Double.isInfinite(size) ? a > b : a - b > margin * Math.max(unit, size);
  }
}
