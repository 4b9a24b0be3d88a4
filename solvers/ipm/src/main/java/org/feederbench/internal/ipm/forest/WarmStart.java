package org.feederbench.internal.ipm.forest;

import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Disc;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last optimum, and moves the next starting point part of the way to it, as Skajaa,
 * Andersen and Ye propose. Only the start changes, so the answer meets the same tests.
 */
public final class WarmStart {
  // Chosen for the fewest iterations over closed loops. Prices change less than set-points do.
  private static final double PRIMAL_SHARE = 0.8;
  private static final double DUAL_SHARE = 0.99;

  private static final int[] PRIMALS = {Fields.L, Fields.S, Fields.P, Fields.Q};
  private static final int[] DUALS = {
    Fields.Z_L, Fields.Z_S, Fields.Z_P, Fields.Z_Q, Fields.A, Fields.B, Fields.C
  };
  private static final int[] BOX = {
    Fields.X, Fields.LOWER + Fields.DUAL, Fields.UPPER + Fields.DUAL
  };
  private static final int[] KEPT =
      Stream.of(BOX, PRIMALS, DUALS).flatMapToInt(Arrays::stream).toArray();

  /**
   * What is kept of an optimum, since its records go to the next solve.
   *
   * @param blocks by slot, the {@link #KEPT} fields
   * @param variables by the border's variable, the {@link #BOX} fields
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Earlier(Forest forest, Border border, double[] blocks, double[] variables, double[] y) {}

  private @Nullable Earlier last;

  /** Where the blocks cost nothing, the multipliers vanish and say nothing of the next problem. */
  void remember(Optimum optimum) {
    Forest forest = optimum.forest();
    if (!isZero(forest.lCost) || !isZero(forest.v.curvature)) {
      last =
          new Earlier(
              forest,
              optimum.border(),
              copy(
                  optimum.blocks().values,
                  slot -> optimum.blocks().address[slot],
                  forest.slots,
                  KEPT),
              copy(
                  optimum.outer().values,
                  BorderIterate::address,
                  optimum.border().boxes().size(),
                  BOX),
              optimum.outer().y);
    }
  }

  private static double[] copy(double[] values, IntUnaryOperator address, int count, int[] fields) {
    double[] kept = new double[count * fields.length];
    for (int k = 0, next = 0; k < count; k++) {
      int at = address.applyAsInt(k);
      for (int field : fields) {
        kept[next++] = values[at + field];
      }
    }
    return kept;
  }

  private static boolean isZero(double[] costs) {
    for (double cost : costs) {
      if (cost != 0) {
        return false;
      }
    }
    return true;
  }

  /** The last optimum, if all trees have one size and the first ones cost the same. */
  Optional<Earlier> suiting(Forest forest) {
    int size = forest.to(0);
    return Optional.ofNullable(last)
        .filter(
            earlier ->
                hasTreesOf(size, forest)
                    && hasTreesOf(size, earlier.forest())
                    && Arrays.equals(forest.lCost, 0, size, earlier.forest().lCost, 0, size)
                    && Arrays.equals(
                        forest.v.curvature, 0, size, earlier.forest().v.curvature, 0, size));
  }

  private static boolean hasTreesOf(int size, Forest forest) {
    return IntStream.range(0, forest.trees())
        .allMatch(tree -> forest.to(tree) == (tree + 1) * size);
  }

  /** Takes the cold {@link StartingPoint}, whose share keeps the new one off the boundary. */
  static void approach(Earlier earlier, Forest forest, Border border, ForestNewton newton) {
    StructureMatching matching = new StructureMatching(forest, border, earlier);
    BlockIterate now = newton.blocks;
    double[] then = earlier.blocks();
    for (int tree = 0; tree < forest.trees(); tree++) {
      int offset = earlier.forest().from(matching.tree[tree]) - forest.from(tree);
      for (int i = forest.from(tree); i < forest.to(tree); i++) {
        int at = now.address[i];
        int from = (i + offset) * KEPT.length;
        approachBox(now.values, at, then, from, forest.v.lower[i], forest.v.upper[i]);
        from += BOX.length;
        approach(now.values, at, PRIMALS, then, from, PRIMAL_SHARE);
        approach(now.values, at, DUALS, then, from + PRIMALS.length, DUAL_SHARE);
      }
    }
    for (int i = 0; i < border.rows(); i++) {
      if (matching.row[i] != NONE) {
        newton.outer.y[i] = DUAL_SHARE * earlier.y()[matching.row[i]];
      }
    }
    // The earlier point may lie outside a disc.
    for (Disc disc : border.discs()) {
      matching.variable[disc.p().variable()] = NONE;
      matching.variable[disc.q().variable()] = NONE;
    }
    for (int j = 0; j < border.boxes().size(); j++) {
      int k = matching.variable[j];
      if (k != NONE) {
        approachBox(
            newton.outer.values,
            BorderIterate.address(j),
            earlier.variables(),
            k * BOX.length,
            border.boxes().lower[j],
            border.boxes().upper[j]);
      }
    }
  }

  private static void approach(
      double[] now, int i, int[] fields, double[] then, int k, double share) {
    for (int n = 0; n < fields.length; n++) {
      now[i + fields[n]] += share * (then[k + n] - now[i + fields[n]]);
    }
  }

  private static void approachBox(
      double[] now, int i, double[] then, int k, double lower, double upper) {
    double move = PRIMAL_SHARE * (Math.max(lower, Math.min(upper, then[k])) - now[i + Fields.X]);
    now[i + Fields.X] += move;
    approachSide(now, i + Fields.LOWER, move, then[k + 1]);
    approachSide(now, i + Fields.UPPER, move, then[k + 2]);
  }

  private static void approachSide(double[] now, int i, double move, double dual) {
    now[i + Fields.SLACK] += now[i + Fields.SIGN] * move;
    now[i + Fields.DUAL] += DUAL_SHARE * (dual - now[i + Fields.DUAL]);
  }
}
