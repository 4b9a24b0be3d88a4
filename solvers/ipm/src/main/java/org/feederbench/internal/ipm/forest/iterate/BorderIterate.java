package org.feederbench.internal.ipm.forest.iterate;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.kernels.BoxKernels;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.kernels.Span;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.feederbench.internal.ipm.forest.structure.Border;

/**
 * The present values of the border's variables and multipliers, and their terms in the trees'
 * equations. Four variables share a record.
 */
public final class BorderIterate {
  public final double[] values;
  public final double[] y;
  public final double[] dy;
  public final DiscIterate discs;
  private final Border border;
  private final BoxKernels kernels;
  private final Span span;
  private final double[] totals = new double[Fields.TOTALS_SIZE];
  private final double[] shortfall;
  private final double[] largestTerm;
  private final double[] blocks;
  private final Leaves leaves;
  private final Leaves tied;

  /** The entries of the border's equations: each one's variable by its address, row and value. */
  private final int[] entryAt;

  private final int[] entryRow;
  private final double[] entryValue;

  /** Each leaf's address, that of its block shifted to its kind of equation, and its weight. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Leaves(int[] at, int[] block, double[] weight) {
    static Leaves of(Border border, BlockIterate blocks, int[] variables) {
      int count = variables.length;
      Leaves leaves = new Leaves(new int[count], new int[count], new double[count]);
      for (int k = 0; k < count; k++) {
        leaves.at[k] = address(variables[k]);
        leaves.block[k] = equationAt(border, blocks, variables[k]);
        leaves.weight[k] = border.weight()[variables[k]];
      }
      return leaves;
    }
  }

  public BorderIterate(Border border, BlockIterate blocks, Kernels kernels) {
    this.border = border;
    this.kernels = kernels.boxes();
    this.blocks = blocks.values;
    int count = border.boxes().size();
    Span.Records records =
        Span.Records.inRow(Lanes.padded(count) / Lanes.WIDTH, Fields.VARIABLE_END);
    values = records.values();
    span = new Span(records.repeated(Lanes.WIDTH / kernels.stride(), kernels.stride()), totals);
    SparseMatrix columns = border.columns();
    entryRow = columns.column;
    entryValue = columns.value;
    entryAt = new int[entryRow.length];
    for (int j = 0; j < count; j++) {
      values[address(j) + Fields.COST] = border.boxes().cost[j];
      values[address(j) + Fields.CURVATURE] = border.boxes().curvature[j];
      Arrays.fill(entryAt, columns.start[j], columns.start[j + 1], address(j));
    }
    for (int j = count; j < Lanes.padded(count); j++) {
      // Free and in no equation, it adds nothing to any total.
      BoxRecords.start(
          values, address(j), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }
    int[] all = new int[border.leaves()];
    Arrays.setAll(all, j -> j);
    leaves = Leaves.of(border, blocks, all);
    tied = Leaves.of(border, blocks, border.tiedLeaves());
    discs = new DiscIterate(border, values, blocks);
    y = new double[border.rows()];
    dy = new double[y.length];
    shortfall = new double[y.length];
    largestTerm = new double[y.length];
  }

  /** Where a variable's record begins, in its lane. */
  public static int address(int variable) {
    return Fields.address(variable / Lanes.WIDTH, Fields.VARIABLE_END) + variable % Lanes.WIDTH;
  }

  /** A leaf's block, shifted so that a field for a stands for the one for the leaf's equation. */
  static int equationAt(Border border, BlockIterate blocks, int leaf) {
    int equation = border.equation()[leaf];
    return blocks.address[equation >> 1] + (equation & 1) * Fields.FIELD;
  }

  public double get(int field, int variable) {
    return values[address(variable) + field];
  }

  public void start(int j, double value, double mu) {
    BoxRecords.start(
        values, address(j), value, border.boxes().lower[j], border.boxes().upper[j], mu);
  }

  /** Adds a reduced cost to the dual of the bound that it pushes towards, if there is one. */
  public void priceBound(int j, double reducedCost) {
    int side = address(j) + (reducedCost > 0 ? Fields.LOWER : Fields.UPPER);
    values[side + Fields.DUAL] += values[side + Fields.SIGN] * reducedCost;
  }

  /** Takes the step, and the leaves' terms from their blocks' shortfalls. */
  public void move(double primalStep, double dualStep) {
    kernels.move(span, primalStep, dualStep);
    discs.move(primalStep, dualStep);
    for (int i = 0; i < y.length; i++) {
      y[i] += dualStep * dy[i];
    }
    draw(Fields.X);
  }

  /** Takes each leaf's weight times this field from the sum for its equation. */
  private void draw(int field) {
    for (int k = 0; k < leaves.at.length; k++) {
      blocks[leaves.block[k] + Fields.SUM_A] -= leaves.weight[k] * values[leaves.at[k] + field];
    }
  }

  /** Adds the blocks' part of {@code A'y} or {@code A'dy} to the pulls. */
  private void pullByBlocks(Leaves which, int field) {
    for (int k = 0; k < which.at.length; k++) {
      values[which.at[k] + Fields.PULL] += which.weight[k] * blocks[which.block[k] + field];
    }
  }

  public void measure(PassTotals total) {
    System.arraycopy(border.right(), 0, shortfall, 0, y.length);
    Arrays.fill(largestTerm, 1);
    for (int k = 0; k < entryAt.length; k++) {
      int i = entryRow[k];
      double term = entryValue[k] * values[entryAt[k] + Fields.X];
      values[entryAt[k] + Fields.PULL] += entryValue[k] * y[i];
      shortfall[i] -= term;
      largestTerm[i] = PassTotals.larger(largestTerm[i], term);
    }
    pullByBlocks(leaves, Fields.A);
    discs.measure(total);
    kernels.measure(span);
    total.take(totals, Lanes.WIDTH);
    for (int i = 0; i < y.length; i++) {
      total.primalError = PassTotals.larger(total.primalError, shortfall[i] / largestTerm[i]);
      total.pricedInfeasibility -= y[i] * shortfall[i];
    }
  }

  /** Inverts the Hessians, and adds the leaves' to their blocks' K. */
  public void invert(double leastHessian) {
    kernels.invert(span, leastHessian);
    discs.invert();
    for (int k = 0; k < leaves.at.length; k++) {
      blocks[leaves.block[k] + Fields.SUM_AA] +=
          leaves.weight[k] * leaves.weight[k] * values[leaves.at[k] + Fields.COMPLIANCE];
    }
  }

  /** Adds to the blocks' right-hand sides what the leaves would do if no multiplier moved. */
  public void addRight() {
    stepUnderPulls();
    draw(Fields.DX);
  }

  private void stepUnderPulls() {
    discs.holdForces();
    kernels.findStep(span);
    discs.findStep();
  }

  /**
   * Puts in {@link #dy} what the border's equations would be off by if their multipliers stood
   * still.
   */
  public void aimMultipliers() {
    pullByBlocks(tied, Fields.DA);
    stepUnderPulls();
    for (int i = 0; i < dy.length; i++) {
      dy[i] = -shortfall[i];
    }
    for (int k = 0; k < entryAt.length; k++) {
      dy[entryRow[k]] += entryValue[k] * values[entryAt[k] + Fields.DX];
    }
  }

  /** Adds what {@link #dy} changes in the blocks' right-hand sides. */
  public void addTies() {
    for (int k = 0; k < entryAt.length; k++) {
      values[entryAt[k] + Fields.PULL] += entryValue[k] * dy[entryRow[k]];
    }
    for (int k = 0; k < tied.at.length; k++) {
      int i = tied.at[k];
      blocks[tied.block[k] + Fields.SUM_A] +=
          tied.weight[k] * values[i + Fields.COMPLIANCE] * values[i + Fields.PULL];
    }
  }

  /** Finds the step, once the blocks have theirs. */
  public void findStep() {
    pullByBlocks(leaves, Fields.DA);
    stepUnderPulls();
  }

  public void predict(PassTotals total) {
    kernels.predict(span);
    total.take(totals, Lanes.WIDTH);
    discs.predict(total);
  }

  public void correct(CentringTarget centring) {
    kernels.correct(span, centring.target(), centring.trust(), centring.kept());
    discs.correct(centring);
  }

  public void limit(PassTotals total) {
    kernels.limit(span);
    total.take(totals, Lanes.WIDTH);
    discs.limit(total);
  }
}
