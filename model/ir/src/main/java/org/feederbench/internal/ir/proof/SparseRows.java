package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.List;
import org.feederbench.ir.Expression;

/**
 * A matrix in compressed rows. The checker has its own, so that it shares no code with a solver.
 */
final class SparseRows {
  final int[] start;
  final int[] index;
  final double[] value;

  private SparseRows(int[] start, int[] index, double[] value) {
    this.start = start;
    this.index = index;
    this.value = value;
  }

  /** The terms of each expression, without its constant. */
  static SparseRows of(List<Expression> expressions) {
    int[] start = new int[expressions.size() + 1];
    for (int i = 0; i < expressions.size(); i++) {
      start[i + 1] = start[i] + expressions.get(i).size();
    }
    int count = start[expressions.size()];
    SparseRows rows = new SparseRows(start, new int[count], new double[count]);
    for (int i = 0; i < expressions.size(); i++) {
      Expression terms = expressions.get(i);
      for (int k = 0; k < terms.size(); k++) {
        rows.index[start[i] + k] = terms.variable(k);
        rows.value[start[i] + k] = terms.coefficient(k);
      }
    }
    return rows;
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
    for (int column : index) {
      next[column + 1]++;
    }
    Arrays.parallelPrefix(next, Integer::sum);
    SparseRows result =
        new SparseRows(next.clone(), new int[index.length], new double[index.length]);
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
