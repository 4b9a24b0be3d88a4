package org.feederbench.internal.conic;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.scaling.NaturalSizes;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * Writes a presolved problem in conic form, without its fixed variables and with each quantity
 * divided by its size, and maps answers back.
 */
final class Translation {
  private final Problem problem;
  private final Presolve presolve;
  private final NaturalSizes sizes;
  private final NaturalSizes natural;

  /** What the objective is multiplied by. */
  private final double weight;

  /** The problem's row behind each of the form's first rows, and the factor on its terms. */
  private final Triplets origins = new Triplets();

  private int firstConeRow;

  /** Each variable's column, or −1 if it is fixed. */
  private final int[] column;

  private final int columns;
  private final boolean needsSpare;

  Translation(Problem problem, Presolve presolve, NaturalSizes sizes, NaturalSizes natural) {
    this.natural = natural;
    this.sizes = sizes;
    this.problem = problem;
    this.presolve = presolve;
    weight = (problem.objective().isMaximised() ? -1 : 1) / sizes.objective();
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

  Solution answer(Outcome outcome) {
    Solution answer =
        Solution.withoutPoint(outcome.status(), outcome.message())
            .withIterations(outcome.iterations());
    double[] x = outcome.x();
    double[] z = outcome.z();
    if (x != null && outcome.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      return answer.withCertificate(ImprovingRay.along(original(x, j -> 0)));
    }
    double[] point = x == null ? null : original(x, presolve::lower);
    answer = point == null ? answer : answer.withPoint(point, outcome.objective() / weight);
    return z == null
        ? answer
        : answer.withCertificate(presolve.postsolve(rowMultipliers(z), coneMultipliers(z), point));
  }

  private double[] original(double[] x, IntToDoubleFunction fixed) {
    double[] point = new double[column.length];
    Arrays.setAll(
        point, j -> column[j] < 0 ? fixed.applyAsDouble(j) : x[column[j]] * sizes.variable(j));
    return point;
  }

  private double[] rowMultipliers(double[] z) {
    double[] y = new double[problem.rows().size()];
    for (int k = 0; k < origins.size; k++) {
      y[origins.column[k]] += origins.value[k] * z[origins.row[k]] * sizes.objective();
    }
    return y;
  }

  private double[] coneMultipliers(double[] z) {
    double[] result = Arrays.copyOfRange(z, firstConeRow, z.length);
    for (int c = 0, from = 0; c < problem.cones().size(); c++) {
      Cone cone = problem.cones().get(c);
      for (int k = from; k < from + cone.entries().size(); k++) {
        result[k] *= sizes.objective() / sizes.cone(c);
      }
      if (cone.isRotated()) {
        Certificates.rotate(result, from, sizes.balance(c));
      }
      from += cone.entries().size();
    }
    return result;
  }

  ConicForm form() {
    origins.size = 0;
    Constraints constraints = new Constraints();
    List<Row> rows = problem.rows();
    for (int i = 0; i < rows.size(); i++) {
      if (presolve.rowLower[i] >= presolve.rowUpper[i]) {
        constraints.addRowLimit(i, -1, presolve.rowUpper[i]);
      }
    }
    int equalities = constraints.count;
    for (int i = 0; i < rows.size(); i++) {
      if (presolve.rowLower[i] < presolve.rowUpper[i]) {
        constraints.addRowLimit(i, 1, presolve.rowLower[i]);
        constraints.addRowLimit(i, -1, presolve.rowUpper[i]);
      }
    }
    for (int j = 0; j < column.length; j++) {
      if (column[j] >= 0) {
        constraints.addBound(j, 1, presolve.lower[j]);
        constraints.addBound(j, -1, presolve.upper[j]);
      }
    }
    if (needsSpare) {
      constraints.addSpare(-1);
      constraints.addSpare(1);
    }
    int[] coneStart = new int[problem.cones().size() + 1];
    firstConeRow = constraints.count;
    coneStart[0] = firstConeRow;
    for (int c = 0; c + 1 < coneStart.length; c++) {
      constraints.addCone(c);
      coneStart[c + 1] = constraints.count;
    }

    Triplets p = new Triplets();
    double[] q = new double[columns];
    double constant = addObjective(p, q);
    SparseMatrix a = constraints.a.toMatrix(constraints.count);
    double[] b = constraints.b.build().toArray();
    return new ConicForm(
        p.toMatrix(columns),
        q,
        constant,
        a,
        b,
        equalities,
        coneStart,
        integers(),
        units(constraints));
  }

  private int[] integers() {
    return IntStream.range(0, column.length)
        .filter(j -> problem.isInteger(j) && column[j] >= 0)
        .map(j -> column[j])
        .toArray();
  }

  /** An integer variable that presolve, which knows nothing of integers, fixed between two. */
  OptionalInt fractionalFixedVariable(double tolerance) {
    return IntStream.range(0, column.length)
        .filter(j -> problem.isInteger(j) && column[j] < 0)
        .filter(j -> Math.abs(presolve.lower[j] - Math.rint(presolve.lower[j])) > tolerance)
        .findFirst();
  }

  private FormUnits units(Constraints constraints) {
    double[] columnSize = new double[columns];
    Arrays.fill(columnSize, 1);
    for (int j = 0; j < column.length; j++) {
      if (column[j] >= 0) {
        columnSize[column[j]] = natural.variable(j) / sizes.variable(j);
      }
    }
    return new FormUnits(
        constraints.unit.build().toArray(),
        1 / sizes.objective(),
        constraints.size.build().toArray(),
        columnSize,
        natural.objective() / sizes.objective());
  }

  /** Fills P and q, and returns the constant. */
  private double addObjective(Triplets p, double[] q) {
    Expression linear = problem.objective().linear();
    double constant = weight * linear.constant() + addLinear(weight, linear, q);
    for (int i = 0; i < column.length; i++) {
      Expression row = problem.objective().quadraticRow(i);
      if (column[i] < 0) {
        constant += addLinear(weight * presolve.lower[i], row, q);
        continue;
      }
      for (int k = 0; k < row.size(); k++) {
        int j = row.variable(k);
        double value =
            weight
                * row.coefficient(k)
                * sizes.variable(i)
                * (column[j] < 0 ? 1 : sizes.variable(j));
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
        q[column[j]] += factor * terms.coefficient(k) * sizes.variable(j);
      }
    }
    return fixedPart;
  }

  private final class Constraints {
    private final Triplets a = new Triplets();
    private final DoubleStream.Builder b = DoubleStream.builder();
    private final DoubleStream.Builder unit = DoubleStream.builder();
    private final DoubleStream.Builder size = DoubleStream.builder();
    private int count;

    /** Adds the row whose slack is {@code factor · expression + shift}. */
    void addSlack(double factor, Expression expression, double shift, double naturalSize) {
      double right = factor * expression.constant() + shift;
      for (int k = 0; k < expression.size(); k++) {
        int j = expression.variable(k);
        double value = factor * expression.coefficient(k);
        if (column[j] < 0) {
          right += value * presolve.lower[j];
        } else {
          a.add(count, column[j], -value * sizes.variable(j));
        }
      }
      b.add(right);
      unit.add(Math.abs(factor));
      size.add(Math.abs(factor) * naturalSize);
      count++;
    }

    void addSpare(double sign) {
      a.add(count++, columns - 1, sign);
      b.add(1);
      unit.add(1);
      size.add(1);
    }

    /** A sign of 1 makes it a lower bound, and −1 an upper one. */
    void addBound(int j, double sign, double limit) {
      if (Double.isFinite(limit)) {
        double factor = sign / sizes.variable(j);
        addSlack(factor, Expression.ofVariable(j), -factor * limit, natural.variable(j));
      }
    }

    void addRowLimit(int row, double sign, double limit) {
      if (Double.isFinite(limit)) {
        double factor = sign / sizes.row(row);
        origins.add(count, row, factor);
        addSlack(factor, problem.rows().get(row).terms(), -factor * limit, natural.row(row));
      }
    }

    void addCone(int c) {
      Cone cone = Problems.balanced(problem.cones().get(c), sizes.balance(c));
      cone.asPlain()
          .entries()
          .forEach(entry -> addSlack(1 / sizes.cone(c), entry, 0, natural.cone(c)));
    }
  }
}
