package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.List;
import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.ir.Expression;

/**
 * A matrix in compressed rows. The checker has its own, so that it shares no code with a solver.
 */
final class SparseRows {
  final int[] start;

  /** These two may be longer than the rows need. */
  final int[] index;

  final double[] value;

  private SparseRows(int[] start, int[] index, double[] value) {
    this.start = start;
    this.index = index;
    this.value = value;
  }

  /** Takes the entries row by row. */
  static final class Builder {
    private int[] start;
    private int[] index;
    private double[] value;
    private int rows;
    private int count;

    Builder() {
      this(0, 0);
    }

    /** With room for so many rows and entries. It grows if there are more. */
    Builder(int expectedRows, int expectedEntries) {
      start = new int[expectedRows + 1];
      index = new int[expectedEntries];
      value = new double[expectedEntries];
    }

    void add(int column, double entry) {
      if (count == index.length) {
        grow();
      }
      index[count] = column;
      value[count++] = entry;
    }

    private void grow() {
      index = Arrays.copyOf(index, 2 * count + 16);
      value = Arrays.copyOf(value, index.length);
    }

    /**
     * Adds to the entry that this row has in the column, if it has one.
     *
     * @param end by column, one more than the place of its last entry; zeros at first
     */
    void addUp(int column, double entry, int[] end) {
      if (end[column] > start[rows]) {
        value[end[column] - 1] += entry;
      } else {
        add(column, entry);
        end[column] = count;
      }
    }

    /** A whole row: a multiple of the terms, without their constant. */
    void addRow(double factor, Expression terms) {
      for (int k = 0; k < terms.size(); k++) {
        add(terms.variable(k), factor * terms.coefficient(k));
      }
      endRow();
    }

    void addRow(double factor, PackedTerms terms, int expression) {
      for (int k = terms.start(expression); k < terms.end(expression); k++) {
        add(terms.variable(k), factor * terms.coefficient(k));
      }
      endRow();
    }

    void endRow() {
      start = ++rows < start.length ? start : Arrays.copyOf(start, 2 * rows);
      start[rows] = count;
    }

    int rows() {
      return rows;
    }

    SparseRows build() {
      return new SparseRows(
          start.length == rows + 1 ? start : Arrays.copyOf(start, rows + 1), index, value);
    }
  }

  /** The terms of each expression, without its constant. */
  static SparseRows of(List<Expression> expressions) {
    Builder rows = new Builder();
    expressions.forEach(terms -> rows.addRow(1, terms));
    return rows.build();
  }

  int rows() {
    return start.length - 1;
  }

  double dot(int row, double[] vector) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += value[k] * vector[index[k]];
    }
    return sum;
  }

  /** The sum of the magnitudes of {@link #dot}'s terms. */
  double magnitude(int row, double[] vector) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += Math.abs(value[k] * vector[index[k]]);
    }
    return sum;
  }

  SparseRows transposed(int columns) {
    int[] next = new int[columns + 1];
    int count = start[rows()];
    for (int k = 0; k < count; k++) {
      next[index[k] + 1]++;
    }
    for (int column = 0; column < columns; column++) {
      next[column + 1] += next[column];
    }
    SparseRows result = new SparseRows(next.clone(), new int[count], new double[count]);
    for (int i = 0; i < rows(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        int place = next[index[k]]++;
        result.index[place] = i;
        result.value[place] = value[k];
      }
    }
    return result;
  }
}
