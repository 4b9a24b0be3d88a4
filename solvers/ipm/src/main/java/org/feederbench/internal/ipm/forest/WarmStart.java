package org.feederbench.internal.ipm.forest;

import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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

  private @Nullable Optimum last;

  /** Where the blocks cost nothing, the multipliers vanish and say nothing of the next problem. */
  void remember(Optimum optimum) {
    Forest forest = optimum.forest();
    if (!isZero(forest.lCost) || !isZero(forest.v.curvature)) {
      last = optimum;
    }
  }

  private static boolean isZero(double[] costs) {
    return Arrays.stream(costs).allMatch(cost -> cost == 0);
  }

  /** The last optimum, if all trees have one size and the first ones cost the same. */
  Optional<Optimum> suiting(Forest forest) {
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
  static void approach(Optimum earlier, Forest forest, Border border, ForestNewton newton) {
    StructureMatching matching = new StructureMatching(forest, border, earlier);
    BlockIterate now = newton.blocks;
    BlockIterate then = earlier.blocks();
    for (int tree = 0; tree < forest.trees(); tree++) {
      int offset = earlier.forest().from(matching.tree[tree]) - forest.from(tree);
      for (int i = forest.from(tree); i < forest.to(tree); i++) {
        int at = now.address[i];
        int from = then.address[i + offset];
        approach(now.values, at + Fields.L, then.values, from + Fields.L, 4, PRIMAL_SHARE);
        approach(now.values, at + Fields.Z_L, then.values, from + Fields.Z_L, 4, DUAL_SHARE);
        approach(now.values, at + Fields.A, then.values, from + Fields.A, 3, DUAL_SHARE);
        approachBox(now.values, at, then.values, from, forest.v.lower[i], forest.v.upper[i]);
      }
    }
    for (int i = 0; i < border.rows(); i++) {
      if (matching.row[i] != NONE) {
        newton.outer.y[i] = DUAL_SHARE * earlier.outer().y[matching.row[i]];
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
            earlier.outer().values,
            BorderIterate.address(k),
            border.boxes().lower[j],
            border.boxes().upper[j]);
      }
    }
  }

  /** For so many consecutive fields. */
  private static void approach(
      double[] now, int i, double[] then, int k, int fields, double share) {
    for (int field = 0; field < fields * Fields.FIELD; field += Fields.FIELD) {
      now[i + field] += share * (then[k + field] - now[i + field]);
    }
  }

  private static void approachBox(
      double[] now, int i, double[] then, int k, double lower, double upper) {
    double move =
        PRIMAL_SHARE * (Math.max(lower, Math.min(upper, then[k + Fields.X])) - now[i + Fields.X]);
    now[i + Fields.X] += move;
    for (int side = Fields.LOWER; side <= Fields.UPPER; side += Fields.UPPER - Fields.LOWER) {
      now[i + side + Fields.SLACK] += now[i + side + Fields.SIGN] * move;
      approach(now, i + side + Fields.DUAL, then, k + side + Fields.DUAL, 1, DUAL_SHARE);
    }
  }
}
