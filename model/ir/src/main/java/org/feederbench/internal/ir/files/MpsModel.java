package org.feederbench.internal.ir.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.jspecify.annotations.Nullable;

/** What an MPS file says, and the problem that it means. */
final class MpsModel {
  /** A row: {@code type} is N, L, G or E. */
  static final class Constraint {
    final String name;
    final char type;
    final Map<Integer, Double> terms = new HashMap<>();

    /** Coefficients of {@code x_i · x_j}, by i and then j. */
    final Map<Integer, Map<Integer, Double>> products = new HashMap<>();

    @Nullable Double right;
    @Nullable Double range;

    Constraint(String name, char type) {
      this.name = name;
      this.type = type;
    }

    Row limits(Expression expression) {
      double rhs = right == null ? 0 : right;
      double width = range == null ? (type == 'E' ? 0 : Double.POSITIVE_INFINITY) : Math.abs(range);
      boolean downwards = type == 'L' || (type == 'E' && range != null && range < 0);
      double far =
          Double.isInfinite(width)
              ? (downwards ? -width : width)
              : rhs + (downwards ? -width : width);
      return downwards ? expression.between(far, rhs) : expression.between(rhs, far);
    }
  }

  /** A variable. A bound that the file doesn't give is null. */
  static final class Column {
    final int index;
    boolean integer;
    @Nullable Double lower;
    @Nullable Double upper;

    Column(int index, boolean integer) {
      this.index = index;
      this.integer = integer;
    }

    /** By convention a negative upper bound alone removes the lower one. */
    double lowerBound() {
      return lower != null ? lower : upper != null && upper < 0 ? Double.NEGATIVE_INFINITY : 0;
    }

    /** By convention an integer with no bounds at all is binary. */
    double upperBound() {
      return upper != null ? upper : integer && lower == null ? 1 : Double.POSITIVE_INFINITY;
    }
  }

  final Map<String, Constraint> rows = new LinkedHashMap<>();
  final Map<String, Column> columns = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  boolean maximise;

  /** The first N row; any others are free rows, which constrain nothing. */
  @Nullable Constraint objective;

  ProblemFile toFile() {
    return new ProblemFile(
        toProblem(),
        columns.keySet().stream().map(Lines::decoded).toList(),
        names(true),
        names(false),
        List.copyOf(notes));
  }

  private List<String> names(boolean linear) {
    return rows.values().stream()
        .filter(row -> row.type != 'N' && row.products.isEmpty() == linear)
        .map(row -> Lines.decoded(row.name))
        .toList();
  }

  private Problem toProblem() {
    ProblemBuilder problem = new ProblemBuilder();
    columns
        .values()
        .forEach(
            column -> problem.variable(column.lowerBound(), column.upperBound(), column.integer));
    double[] lower = columns.values().stream().mapToDouble(Column::lowerBound).toArray();
    for (Constraint row : rows.values()) {
      Expression terms = CbfReader.sum(row.terms);
      Map<Integer, Expression> products = new HashMap<>();
      row.products.forEach((i, factors) -> products.put(i, CbfReader.sum(factors)));
      if (row == objective) {
        // A right-hand side on the objective is minus its constant.
        problem.addToObjective(terms.plus(row.right == null ? 0 : -row.right));
        products.forEach(
            (i, factors) -> problem.addProductToObjective(1, Expression.ofVariable(i), factors));
      } else if (row.type != 'N' && products.isEmpty()) {
        problem.require(row.limits(terms));
      } else if (row.type != 'N') {
        problem.require(QuadraticRows.toCone(row.name, products, row.limits(terms), lower));
      }
    }
    if (maximise) {
      problem.maximise();
    }
    return problem.build();
  }
}
