package org.feederbench.internal.ipm.forest;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Disc;

/**
 * Where the border starts. From the middle of their bounds, its variables move towards its
 * equations, and its duals take up their costs. Both use a few of Jacobi's sweeps on a
 * least-squares problem, in which a variable weighs more the farther it is from its bounds.
 */
final class BorderStart {
  private static final int SWEEPS = 3;

  /** The share of its range by which a variable starts inside its bounds. */
  private static final double MARGIN = 0.15;

  private final Border border;
  private final Boxes boxes;
  private final SparseMatrix columns;
  private final double[] x;

  private BorderStart(Border border) {
    this.border = border;
    boxes = border.boxes();
    columns = border.columns();
    x = new double[boxes.size()];
    Arrays.setAll(x, j -> middle(boxes.lower[j], boxes.upper[j]));
  }

  /** Each bound's slack times its dual is at least μ. */
  static void choose(Border border, BorderIterate outer, double mu) {
    BorderStart start = new BorderStart(border);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      start.approachEquations();
    }
    double[] reducedCost = start.fitMultipliers(outer.y);
    for (int j = 0; j < start.x.length; j++) {
      outer.start(j, start.x[j], mu);
      outer.priceBound(j, reducedCost[j]);
    }
    for (Disc disc : border.discs()) {
      outer.start(disc.p().variable(), disc.inside(disc.p()), mu);
      outer.start(disc.q().variable(), disc.inside(disc.q()), mu);
    }
    outer.discs.start(mu);
  }

  private static double middle(double lower, double upper) {
    if (Double.isFinite(upper - lower)) {
      return lower + (upper - lower) / 2;
    }
    return Math.max(lower + 1, Math.min(upper - 1, 0));
  }

  /** {@code x ← x + W A' diag(A W A')⁻¹ (b − A x)}, within the margins. */
  private void approachEquations() {
    double[] weight = weights();
    double[] shortfall = new double[border.rows()];
    columns.multiplyTransposed(x, shortfall);
    double[] over = inverseDiagonal(weight);
    Arrays.setAll(shortfall, i -> (border.right()[i] - shortfall[i]) * over[i]);
    double[] move = new double[x.length];
    columns.multiply(shortfall, move);
    for (int j = 0; j < x.length; j++) {
      double range = boxes.upper[j] - boxes.lower[j];
      double margin = Double.isFinite(range) ? MARGIN * range : 1;
      x[j] =
          Math.max(
              boxes.lower[j] + margin,
              Math.min(boxes.upper[j] - margin, x[j] + weight[j] * move[j]));
    }
  }

  /** Moves y towards the least {@code ‖gradient + A'y‖} in these weights, and returns that sum. */
  private double[] fitMultipliers(double[] y) {
    double[] weight = weights();
    double[] over = inverseDiagonal(weight);
    double[] step = new double[y.length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] weighted = reducedCosts(y);
      Arrays.setAll(weighted, j -> weight[j] * weighted[j]);
      columns.multiplyTransposed(weighted, step);
      Arrays.setAll(y, i -> y[i] - step[i] * over[i]);
    }
    return reducedCosts(y);
  }

  private double[] reducedCosts(double[] y) {
    double[] reduced = new double[x.length];
    columns.multiply(y, reduced);
    Arrays.setAll(reduced, j -> reduced[j] + boxes.cost[j] + boxes.curvature[j] * x[j]);
    return reduced;
  }

  private double[] weights() {
    double[] weight = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double range = boxes.upper[j] - boxes.lower[j];
      double room =
          Double.isFinite(range) ? (x[j] - boxes.lower[j]) * (boxes.upper[j] - x[j]) / range : 1;
      weight[j] = room * room;
    }
    return weight;
  }

  /** A variable counts once for each of its equations, so that a sweep can't overshoot. */
  private double[] inverseDiagonal(double[] weight) {
    double[] diagonal = new double[border.rows()];
    for (int j = 0; j < x.length; j++) {
      int count = columns.start[j + 1] - columns.start[j];
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        diagonal[columns.column[k]] += count * weight[j] * columns.value[k] * columns.value[k];
      }
    }
    Arrays.setAll(diagonal, i -> diagonal[i] > 0 ? 1 / diagonal[i] : 0);
    return diagonal;
  }
}
