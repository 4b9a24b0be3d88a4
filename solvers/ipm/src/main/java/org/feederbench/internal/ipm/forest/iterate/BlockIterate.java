package org.feederbench.internal.ipm.forest.iterate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.kernels.RecordMemory;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.Shapes;

/** The blocks' records: their numbers, their present values, and the factors of their trees. */
public final class BlockIterate {
  /** The share of its bound above which a cap's w does not start. */
  private static final double HIGHEST_START = 0.75;

  public final double[] values;

  /** Where each slot's record begins, in its tree's lane. */
  public final int[] address;

  public final List<Bundle> bundles = new ArrayList<>();
  private final Forest forest;

  public BlockIterate(Forest forest, Shapes shapes, RecordMemory memory, int stride) {
    this.forest = forest;
    values = memory.values;
    address = new int[forest.slots];
    int record = 0;
    for (int shape = 0; shape < shapes.trees.length; shape++) {
      int[] all = shapes.trees[shape];
      int size = forest.to(all[0]) - forest.treeStart[all[0]];
      for (int first = 0; first < all.length; first += Lanes.WIDTH) {
        int[] trees = Arrays.copyOfRange(all, first, Math.min(all.length, first + Lanes.WIDTH));
        bundles.add(new Bundle(forest, shape, trees, memory, record, stride));
        for (int k = 0; k < size; k++, record++) {
          for (int lane = 0; lane < trees.length; lane++) {
            fill(
                forest.treeStart[trees[lane]] + k,
                memory.origin + Fields.address(record, Fields.BLOCK_END) + lane);
          }
        }
      }
    }
  }

  /** How many numbers the records take. */
  public static long length(Shapes shapes) {
    long records = 0;
    for (int shape = 0; shape < shapes.trees.length; shape++) {
      records +=
          (shapes.start[shape + 1] - shapes.start[shape] + 1L)
              * (Lanes.padded(shapes.trees[shape].length) / Lanes.WIDTH);
    }
    return Fields.length(records, Fields.BLOCK_END);
  }

  private void fill(int slot, int i) {
    address[slot] = i;
    values[i + Fields.COST] = forest.v.cost[slot];
    values[i + Fields.CURVATURE] = forest.v.curvature[slot];
    values[i + Fields.SIDE_SLOPE] = forest.sideSlope[slot];
    values[i + Fields.P_ROW_L] = forest.pRowL[slot];
    values[i + Fields.Q_ROW_L] = forest.qRowL[slot];
    values[i + Fields.V_ROW_L] = forest.vRowL[slot];
    values[i + Fields.V_ROW_P] = forest.vRowP[slot];
    values[i + Fields.V_ROW_Q] = forest.vRowQ[slot];
    values[i + Fields.V_ROW_PARENT] = forest.vRowParent[slot];
    values[i + Fields.P_ROW_V] = forest.pRowV[slot];
    values[i + Fields.Q_ROW_V] = forest.qRowV[slot];
    values[i + Fields.SIDE_CONSTANT] = forest.sideConstant[slot];
    values[i + Fields.P_RIGHT] = forest.pRight[slot];
    values[i + Fields.Q_RIGHT] = forest.qRight[slot];
    values[i + Fields.V_RIGHT] = forest.vRight[slot];
    values[i + Fields.L_COST] = forest.lCost[slot];
    values[i + Fields.P_COST] = forest.pCost[slot];
    values[i + Fields.Q_COST] = forest.qCost[slot];
  }

  public double get(int field, int slot) {
    return values[address[slot] + field];
  }

  /** By kind and slot, from the field of a: the equations' multipliers, or their steps. */
  public double[][] byKind(int field) {
    double[][] y = new double[3][forest.slots];
    for (int slot = 0; slot < forest.slots; slot++) {
      int i = address[slot] + field;
      y[Blocks.P][slot] = values[i];
      y[Blocks.Q][slot] = values[i + Fields.FIELD];
      y[Blocks.V][slot] = values[i + 2 * Fields.FIELD];
    }
    return y;
  }

  public int capCount() {
    return bundles.stream()
        .mapToInt(bundle -> bundle.trees.length * bundle.capRecords.at().length)
        .sum();
  }

  /** The caps' multipliers or their steps by slot, without those of a sign that no cap can have. */
  public double[] capsBySlot(int field) {
    double[] spread = new double[forest.slots];
    forEachCap((r, i, slot) -> spread[slot] = Math.max(0, r[i + field]));
    return spread;
  }

  /** Starts each cap's w near its l, on the central path for μ. */
  public void startCaps(double mu) {
    forEachCap(
        (r, i, slot) -> {
          double upper = forest.lUpper[slot];
          BoxRecords.start(
              r,
              i,
              Math.min(get(Fields.L, slot), HIGHEST_START * upper),
              Double.NEGATIVE_INFINITY,
              upper,
              mu);
          r[i + Fields.E] = r[i + Fields.UPPER + Fields.DUAL];
        });
  }

  private interface CapAction {
    void on(double[] records, int address, int slot);
  }

  private void forEachCap(CapAction action) {
    for (Bundle bundle : bundles) {
      int[] at = bundle.capRecords.at();
      for (int cap = 0; cap < at.length; cap++) {
        for (int lane = 0; lane < bundle.trees.length; lane++) {
          action.on(
              bundle.capRecords.values(),
              at[cap] + lane,
              forest.from(bundle.trees[lane]) + bundle.capOffset(cap));
        }
      }
    }
  }
}
