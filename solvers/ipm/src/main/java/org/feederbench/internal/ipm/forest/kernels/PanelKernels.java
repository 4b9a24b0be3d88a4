package org.feederbench.internal.ipm.forest.kernels;

import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * Dense products on panels: four rows of a matrix, one in each lane. The entry of a row in column j
 * is at {@code row + WIDTH j}. Columns come in fours.
 */
public class PanelKernels extends Fields {

  /**
   * {@code A[row, column + c] −= Σ A[row, k] A[other + c, k]} for four c, and k from {@code from}
   * on.
   */
  public void subtract(double[] r, int row, int other, int column, int from, int to) {
    int i = row + WIDTH * column;
    double first = r[i];
    double second = r[i + WIDTH];
    double third = r[i + 2 * WIDTH];
    double fourth = r[i + 3 * WIDTH];
    for (int k = WIDTH * from; k < WIDTH * to; k += WIDTH) {
      double entry = r[row + k];
      first -= entry * Lanes.shared(r, other + k);
      second -= entry * Lanes.shared(r, other + k + 1);
      third -= entry * Lanes.shared(r, other + k + 2);
      fourth -= entry * Lanes.shared(r, other + k + 3);
    }
    r[i] = first;
    r[i + WIDTH] = second;
    r[i + 2 * WIDTH] = third;
    r[i + 3 * WIDTH] = fourth;
  }

  /** Divides those four entries by the transpose of the other panel's triangle on the diagonal. */
  public void divide(double[] r, int row, int other, int column, double[] inversePivot) {
    int i = row + WIDTH * column;
    int t = other + WIDTH * column;
    double first = r[i] * Lanes.shared(inversePivot, column);
    double second =
        (r[i + WIDTH] - first * Lanes.shared(r, t + 1)) * Lanes.shared(inversePivot, column + 1);
    double third =
        (r[i + 2 * WIDTH]
                - first * Lanes.shared(r, t + 2)
                - second * Lanes.shared(r, t + WIDTH + 2))
            * Lanes.shared(inversePivot, column + 2);
    double fourth =
        (r[i + 3 * WIDTH]
                - first * Lanes.shared(r, t + 3)
                - second * Lanes.shared(r, t + WIDTH + 3)
                - third * Lanes.shared(r, t + 2 * WIDTH + 3))
            * Lanes.shared(inversePivot, column + 3);
    r[i] = first;
    r[i + WIDTH] = second;
    r[i + 2 * WIDTH] = third;
    r[i + 3 * WIDTH] = fourth;
  }

  /** {@code x[at] −= Σ A[row, k] x[k]}. */
  public void gather(double[] r, int row, int from, int to, double[] x, int at) {
    double sum = x[at];
    for (int k = from; k < to; k += WIDTH) {
      int i = row + WIDTH * k;
      sum -=
          (r[i] * Lanes.shared(x, k) + r[i + WIDTH] * Lanes.shared(x, k + 1))
              + (r[i + 2 * WIDTH] * Lanes.shared(x, k + 2)
                  + r[i + 3 * WIDTH] * Lanes.shared(x, k + 3));
    }
    x[at] = sum;
  }

  /** {@code sums[k] += A[row, k] x[at]}, where each lane keeps sums of its own. */
  public void scatter(double[] r, int row, int from, int to, double[] x, int at, double[] sums) {
    double factor = x[at];
    int lane = at % WIDTH;
    for (int k = WIDTH * from; k < WIDTH * to; k += WIDTH) {
      sums[lane + k] += r[row + k] * factor;
    }
  }
}
