package org.feederbench.internal.ipm.forest.iterate;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.structure.Border;

/**
 * The present values of the border's variables and multipliers, and their terms in the trees'
 * equations.
 */
public final class BorderIterate {
  public final BoxIterate variables;
  public final DiscIterate discs;
  public final double[] y;
  public final double[] dy;

  /** The inverse of each variable's Hessian. */
  public final double[] compliance;

  private final double[] shortfall;
  private final double[] largestTerm;
  private final Border border;
  private final SparseMatrix columns;
  private final int[] equation;
  private final double[] weight;
  private final int leaves;

  public BorderIterate(Border border) {
    this.border = border;
    columns = border.columns();
    equation = border.equation();
    weight = border.weight();
    leaves = border.start()[border.start().length - 2];
    variables = new BoxIterate(border.boxes());
    discs = new DiscIterate(border, variables);
    y = new double[border.rows()];
    dy = new double[y.length];
    shortfall = new double[y.length];
    largestTerm = new double[y.length];
    compliance = new double[border.boxes().size()];
  }

  /** Takes the leaves' terms from the block equations' shortfalls. */
  public void draw(int from, int to, double[][] blockShortfall) {
    for (int j = from; j < to; j++) {
      blockShortfall[equation[j] & 1][equation[j] >> 1] -= weight[j] * variables.x[j];
    }
  }

  /** Row j of {@code A'y}, given the multipliers of the border and of the blocks. */
  public double pull(int j, double[] borderY, double[][] blockY) {
    return tie(j, borderY) + attachment(j, blockY);
  }

  private double tie(int j, double[] borderY) {
    double sum = 0;
    for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
      sum += columns.value[k] * borderY[columns.column[k]];
    }
    return sum;
  }

  private double attachment(int j, double[][] blockY) {
    return j < leaves ? weight[j] * blockY[equation[j] & 1][equation[j] >> 1] : 0;
  }

  public void measure(double[][] blockY, PassTotals totals) {
    System.arraycopy(border.right(), 0, shortfall, 0, y.length);
    Arrays.fill(largestTerm, 1);
    for (int j = 0; j < compliance.length; j++) {
      variables.gradient[j] = pull(j, y, blockY);
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        int i = columns.column[k];
        double term = columns.value[k] * variables.x[j];
        shortfall[i] -= term;
        largestTerm[i] = PassTotals.larger(largestTerm[i], term);
      }
    }
    discs.measure(totals);
    variables.measure(0, compliance.length, totals);
    for (int i = 0; i < y.length; i++) {
      totals.primalError = PassTotals.larger(totals.primalError, shortfall[i] / largestTerm[i]);
      totals.pricedInfeasibility -= y[i] * shortfall[i];
    }
  }

  /** The least Hessian acts as a proximal term: it changes the path, and not where it ends. */
  public void scale(double leastHessian) {
    variables.scale(0, compliance.length);
    for (int j = 0; j < compliance.length; j++) {
      compliance[j] = 1 / (variables.hessian[j] + leastHessian);
    }
    discs.invert(compliance);
    variables.aim(0, compliance.length);
  }

  public void addCompliance(int from, int to, double[][] blockCompliance, double[] cross) {
    discs.addCompliance(from, to, cross);
    for (int j = from; j < to; j++) {
      blockCompliance[equation[j] & 1][equation[j] >> 1] += weight[j] * weight[j] * compliance[j];
    }
  }

  public void addRight(int from, int to, double[][] blockRight) {
    discs.addRight(from, to, blockRight);
    for (int j = from; j < to; j++) {
      blockRight[equation[j] & 1][equation[j] >> 1] -=
          weight[j] * compliance[j] * variables.right[j];
    }
  }

  /**
   * Puts in {@link #dy} what the border's equations would be off by if their multipliers stood
   * still.
   */
  public void aimMultipliers(double[][] blockDy) {
    for (int i = 0; i < dy.length; i++) {
      dy[i] = -shortfall[i];
    }
    for (int j = 0; j < compliance.length; j++) {
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        dy[columns.column[k]] +=
            columns.value[k] * compliance[j] * (variables.right[j] - attachment(j, blockDy));
      }
    }
  }

  /** Adds what {@link #dy} changes in the blocks' right-hand sides. */
  public void addTies(int from, int to, double[][] blockRight) {
    for (int j = from; j < to; j++) {
      blockRight[equation[j] & 1][equation[j] >> 1] += weight[j] * compliance[j] * tie(j, dy);
    }
  }

  public void findStep(double[][] blockDy) {
    for (int j = 0; j < compliance.length; j++) {
      variables.dx[j] = compliance[j] * (variables.right[j] - pull(j, dy, blockDy));
    }
    discs.findStep(j -> variables.right[j] - pull(j, dy, blockDy));
  }

  public void predict(PassTotals totals) {
    variables.predict(0, compliance.length, totals);
    discs.predict(totals);
  }

  public void correct(CentringTarget centring) {
    variables.correct(0, compliance.length, centring);
    discs.correct(centring);
  }

  public void limit(PassTotals totals) {
    variables.limit(0, compliance.length, totals);
    discs.limit(totals);
  }

  public void move(double primalStep, double dualStep) {
    variables.move(0, compliance.length, primalStep, dualStep);
    discs.move(primalStep, dualStep);
    Ranges.add(0, y.length, dualStep, dy, y);
  }
}
