package org.feederbench.internal.ipm.forest.schur;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.kernels.PanelKernels;
import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * {@code L L'} of a positive semidefinite matrix, each of whose rows is dense from its first entry
 * to the diagonal. Rows beyond the pivots are only reduced, and so end as a Schur complement. Four
 * rows make a panel, one in each lane.
 */
final class PanelCholesky {
  private static final int WIDTH = Lanes.WIDTH;

  /** A pivot under this share of its diagonal entry is rounding error. */
  private static final double NOISE = 1e-15;

  /** The right-hand side, and then the solution. */
  final double[] x;

  private final int pivots;

  /** Each row's first column, which is the same throughout a panel and begins one. */
  private final int[] first;

  /** Entry (i, j) is at {@code origin[i] + WIDTH j}. */
  private final int[] origin;

  private final double[] values;
  private final double[] inversePivot;
  private final double[] sums;
  private final PanelKernels kernels;
  private final int stride;

  /** Takes the column of each row's first entry. Rows and pivots fill whole panels. */
  PanelCholesky(int[] firstEntry, int pivots, Kernels kernels) {
    this.pivots = pivots;
    this.kernels = kernels.panels();
    stride = kernels.stride();
    first = byPanel(firstEntry);
    origin = new int[first.length];
    int size = 0;
    for (int panel = 0; panel < first.length; panel += WIDTH) {
      for (int lane = 0; lane < WIDTH; lane++) {
        origin[panel + lane] = size - WIDTH * first[panel] + lane;
      }
      size = Math.addExact(size, WIDTH * (panel + WIDTH - first[panel]));
    }
    values = new double[size];
    x = new double[first.length];
    inversePivot = new double[pivots];
    sums = new double[WIDTH * pivots];
  }

  private static int[] byPanel(int[] firstEntry) {
    int[] first = new int[firstEntry.length];
    for (int panel = 0; panel < first.length; panel += WIDTH) {
      int least = panel;
      for (int i = panel; i < panel + WIDTH; i++) {
        least = Math.min(least, firstEntry[i]);
      }
      Arrays.fill(first, panel, panel + WIDTH, least - least % WIDTH);
    }
    return first;
  }

  /** An upper bound on the multiplications in one factorisation. */
  static double work(int[] firstEntry, int pivots) {
    int[] opening = new int[firstEntry.length];
    for (int column : byPanel(firstEntry)) {
      opening[column]++;
    }
    double work = 0;
    for (int j = 0, height = 0; j < pivots; j++) {
      height += opening[j] - 1;
      work += 0.5 * height * height;
    }
    return work;
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  /** Adds to an entry and, off the diagonal, to its mirror image. */
  void add(int i, int j, double value) {
    values[origin[Math.max(i, j)] + WIDTH * Math.min(i, j)] += value;
  }

  /** An entry of the lower triangle; 0 elsewhere. */
  double get(int i, int j) {
    return j < first[i] || j > i ? 0 : values[origin[i] + WIDTH * j];
  }

  void factor() {
    for (int panel = 0; panel < first.length; panel += WIDTH) {
      for (int i = panel; i < Math.min(pivots, panel + WIDTH); i++) {
        inversePivot[i] = NOISE * Math.abs(values[origin[i] + WIDTH * i]);
      }
      for (int column = first[panel]; column <= panel; column += WIDTH) {
        reduce(panel, column);
      }
      if (panel < pivots) {
        factorTriangle(panel);
      }
    }
  }

  private void reduce(int panel, int column) {
    int from = Math.max(first[panel], first[column]);
    int to = Math.min(column, pivots);
    for (int i = panel; i < panel + WIDTH; i += stride) {
      if (from < to) {
        kernels.subtract(values, origin[i], origin[column], column, from, to);
      }
      if (column < Math.min(panel, pivots)) {
        kernels.divide(values, origin[i], origin[column], column, inversePivot);
      }
    }
  }

  /** Takes the least allowed pivots in {@link #inversePivot}. */
  private void factorTriangle(int panel) {
    int corner = origin[panel] + WIDTH * panel;
    for (int j = 0; j < WIDTH; j++) {
      int column = corner + WIDTH * j;
      double pivot = values[column + j];
      // A row that depends on earlier ones is left out of the step.
      double over = pivot > inversePivot[panel + j] ? Math.sqrt(pivot) * (1 / pivot) : 0;
      inversePivot[panel + j] = over;
      for (int i = j; i < WIDTH; i++) {
        values[column + i] *= over;
      }
      for (int k = j + 1; k < WIDTH; k++) {
        for (int i = k; i < WIDTH; i++) {
          values[corner + WIDTH * k + i] -= values[column + i] * values[column + k];
        }
      }
    }
  }

  /** Divides {@link #x} by L, and reduces its entries beyond the pivots. */
  void forward() {
    for (int panel = 0; panel < first.length; panel += WIDTH) {
      for (int i = panel; i < panel + WIDTH; i += stride) {
        kernels.gather(values, origin[i], first[i], Math.min(panel, pivots), x, i);
      }
      if (panel < pivots) {
        int t = origin[panel] + WIDTH * panel;
        double a = x[panel] * inversePivot[panel];
        double b = (x[panel + 1] - values[t + 1] * a) * inversePivot[panel + 1];
        double c =
            (x[panel + 2] - values[t + 2] * a - values[t + WIDTH + 2] * b)
                * inversePivot[panel + 2];
        x[panel] = a;
        x[panel + 1] = b;
        x[panel + 2] = c;
        x[panel + 3] =
            (x[panel + 3]
                    - values[t + 3] * a
                    - values[t + WIDTH + 3] * b
                    - values[t + 2 * WIDTH + 3] * c)
                * inversePivot[panel + 3];
      }
    }
  }

  /** Divides {@link #x} by L', given the solution beyond the pivots. */
  void backward() {
    Arrays.fill(sums, 0);
    for (int panel = first.length - WIDTH; panel >= 0; panel -= WIDTH) {
      if (panel < pivots) {
        int t = origin[panel] + WIDTH * panel;
        double d = remainder(panel + 3) * inversePivot[panel + 3];
        double c = (remainder(panel + 2) - values[t + 2 * WIDTH + 3] * d) * inversePivot[panel + 2];
        double b =
            (remainder(panel + 1) - values[t + WIDTH + 3] * d - values[t + WIDTH + 2] * c)
                * inversePivot[panel + 1];
        x[panel] =
            (remainder(panel) - values[t + 3] * d - values[t + 2] * c - values[t + 1] * b)
                * inversePivot[panel];
        x[panel + 1] = b;
        x[panel + 2] = c;
        x[panel + 3] = d;
      }
      for (int i = panel; i < panel + WIDTH; i += stride) {
        kernels.scatter(values, origin[i], first[i], Math.min(panel, pivots), x, i, sums);
      }
    }
  }

  private double remainder(int i) {
    int k = WIDTH * i;
    return x[i] - ((sums[k] + sums[k + 1]) + (sums[k + 2] + sums[k + 3]));
  }
}
