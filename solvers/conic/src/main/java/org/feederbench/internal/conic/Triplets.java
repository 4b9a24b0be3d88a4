package org.feederbench.internal.conic;

import java.util.Arrays;

/** The entries of a sparse matrix in any order, none repeated. */
public final class Triplets {
  public int[] row = new int[64];
  public int[] column = new int[64];
  public double[] value = new double[64];
  public int size;

  public void add(int i, int j, double entry) {
    if (size == row.length) {
      row = Arrays.copyOf(row, 2 * size);
      column = Arrays.copyOf(column, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    row[size] = i;
    column[size] = j;
    value[size++] = entry;
  }

  public SparseMatrix toMatrix(int rows) {
    return toMatrix(rows, new int[size]);
  }

  /** Compresses the rows, and sets {@code slot[k]} to where the k-th entry went. */
  public SparseMatrix toMatrix(int rows, int[] slot) {
    int[] start = new int[rows + 1];
    for (int k = 0; k < size; k++) {
      start[row[k] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      start[i + 1] += start[i];
    }
    int[] next = Arrays.copyOf(start, rows);
    SparseMatrix matrix = new SparseMatrix(start, new int[size], new double[size]);
    for (int k = 0; k < size; k++) {
      slot[k] = next[row[k]]++;
      matrix.column[slot[k]] = column[k];
      matrix.value[slot[k]] = value[k];
    }
    return matrix;
  }
}
