package org.feederbench.internal.conic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/** Writes a presolved problem in conic form, without its fixed variables, and maps answers back. */
final class Translation {
  private final Problem problem;
  private final Presolve presolve;
  private final double sense;

  /** Each variable's column, or −1 if it is fixed. */
  private final int[] column;

  private final int columns;
  private final boolean needsSpare;

  Translation(Problem problem, Presolve presolve) {
    this.problem = problem;
    this.presolve = presolve;
    sense = problem.objective().isMaximised() ? -1 : 1;
    column = new int[problem.variableCount()];
    int count = 0;
    for (int j = 0; j < column.length; j++) {
      column[j] = presolve.isFixed(j) ? -1 : count++;
    }
    // C libraries refuse a problem with no variable or no inequality, so that gets a spare of each.
    needsSpare =
        count == 0
            || (problem.cones().isEmpty()
                && IntStream.range(0, column.length)
                    .noneMatch(
                        j ->
                            column[j] >= 0
                                && Double.isFinite(
                                    Math.min(-presolve.lower[j], presolve.upper[j]))));
    columns = needsSpare ? count + 1 : count;
  }

  double[] originalPoint(double[] x) {
    double[] point = new double[column.length];
    Arrays.setAll(point, j -> column[j] < 0 ? presolve.lower[j] : x[column[j]]);
    return point;
  }

  double originalObjective(double objective) {
    return sense * objective;
  }

  ConicForm form() {
    Constraints constraints = new Constraints();
    List<Row> rows = problem.rows();
    for (int i = 0; i < rows.size(); i++) {
      if (presolve.rowLower[i] >= presolve.rowUpper[i]) {
        constraints.addSlack(-1, rows.get(i).terms(), presolve.rowUpper[i]);
      }
    }
    int equalities = constraints.count;
    for (int i = 0; i < rows.size(); i++) {
      if (presolve.rowLower[i] < presolve.rowUpper[i]) {
        constraints.addLimits(rows.get(i).terms(), presolve.rowLower[i], presolve.rowUpper[i]);
      }
    }
    for (int j = 0; j < column.length; j++) {
      if (column[j] >= 0) {
        constraints.addLimits(Expression.ofVariable(j), presolve.lower[j], presolve.upper[j]);
      }
    }
    if (needsSpare) {
      constraints.addSpare(-1);
      constraints.addSpare(1);
    }
    int[] coneStart = new int[problem.cones().size() + 1];
    coneStart[0] = constraints.count;
    for (int c = 0; c + 1 < coneStart.length; c++) {
      constraints.addCone(problem.cones().get(c));
      coneStart[c + 1] = constraints.count;
    }

    Triplets p = new Triplets();
    double[] q = new double[columns];
    double constant = addObjective(p, q);
    SparseMatrix a = constraints.a.toMatrix(constraints.count);
    double[] b = constraints.b.build().toArray();
    return new ConicForm(p.toMatrix(columns), q, constant, a, b, equalities, coneStart);
  }

  /** Fills P and q, and returns the constant. */
  private double addObjective(Triplets p, double[] q) {
    Expression linear = problem.objective().linear();
    double constant = sense * linear.constant() + addLinear(sense, linear, q);
    for (int i = 0; i < column.length; i++) {
      Expression row = problem.objective().quadraticRow(i);
      if (column[i] < 0) {
        constant += addLinear(sense * presolve.lower[i], row, q);
        continue;
      }
      for (int k = 0; k < row.size(); k++) {
        int j = row.variable(k);
        double value = sense * row.coefficient(k);
        if (column[j] < 0) {
          q[column[i]] += value * presolve.lower[j];
        } else if (j == i) {
          p.add(column[i], column[i], 2 * value);
        } else {
          p.add(column[i], column[j], value);
          p.add(column[j], column[i], value);
        }
      }
    }
    return constant;
  }

  /** Adds {@code factor · terms} to q, and returns the share of the fixed variables. */
  private double addLinear(double factor, Expression terms, double[] q) {
    double fixedPart = 0;
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      if (column[j] < 0) {
        fixedPart += factor * terms.coefficient(k) * presolve.lower[j];
      } else {
        q[column[j]] += factor * terms.coefficient(k);
      }
    }
    return fixedPart;
  }

  private final class Constraints {
    private final Triplets a = new Triplets();
    private final DoubleStream.Builder b = DoubleStream.builder();
    private int count;

    /** Adds the row whose slack is {@code factor · expression + shift}. */
    void addSlack(double factor, Expression expression, double shift) {
      double right = factor * expression.constant() + shift;
      for (int k = 0; k < expression.size(); k++) {
        int j = expression.variable(k);
        double value = factor * expression.coefficient(k);
        if (column[j] < 0) {
          right += value * presolve.lower[j];
        } else {
          a.add(count, column[j], -value);
        }
      }
      b.add(right);
      count++;
    }

    void addSpare(double sign) {
      a.add(count++, columns - 1, sign);
      b.add(1);
    }

    void addLimits(Expression terms, double lower, double upper) {
      if (Double.isFinite(lower)) {
        addSlack(1, terms, -lower);
      }
      if (Double.isFinite(upper)) {
        addSlack(-1, terms, upper);
      }
    }

    void addCone(Cone cone) {
      cone.asPlain().entries().forEach(entry -> addSlack(1, entry, 0));
    }
  }
}
