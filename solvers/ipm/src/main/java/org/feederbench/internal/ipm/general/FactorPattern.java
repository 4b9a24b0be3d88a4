package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;

/** Where L has entries below its diagonal, by column and by row, from the elimination tree. */
final class FactorPattern {
  final int[] columnStart;

  /** The row of each entry; ascending within a column. */
  final int[] row;

  final int[] rowStart;

  /** The column of each entry; ascending within a row. */
  final int[] rowColumn;

  /** Where the entry in {@link #rowColumn} is in {@link #row}. */
  final int[] rowPlace;

  FactorPattern(SparseMatrix lower) {
    int size = lower.rows();
    int[] parent = new int[size];
    int[] seenInRow = new int[size];
    columnStart = new int[size + 1];
    rowStart = new int[size + 1];
    int[] found = new int[Math.max(16, 4 * lower.column.length)];
    int count = 0;
    for (int i = 0; i < size; i++) {
      parent[i] = -1;
      seenInRow[i] = i;
      // Row i of L is the union of the tree's paths from the row's entries up to i.
      for (int k = lower.start[i]; k < lower.start[i + 1]; k++) {
        for (int j = lower.column[k]; seenInRow[j] != i; j = parent[j]) {
          parent[j] = parent[j] < 0 ? i : parent[j];
          seenInRow[j] = i;
          columnStart[j + 1]++;
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count++] = j;
        }
      }
      rowStart[i + 1] = count;
    }
    for (int j = 0; j < size; j++) {
      columnStart[j + 1] += columnStart[j];
    }

    row = new int[count];
    int[] next = columnStart.clone();
    for (int i = 0; i < size; i++) {
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        row[next[found[k]]++] = i;
      }
    }
    rowColumn = new int[count];
    rowPlace = new int[count];
    next = rowStart.clone();
    for (int j = 0; j < size; j++) {
      for (int place = columnStart[j]; place < columnStart[j + 1]; place++) {
        int k = next[row[place]]++;
        rowColumn[k] = j;
        rowPlace[k] = place;
      }
    }
  }
}
