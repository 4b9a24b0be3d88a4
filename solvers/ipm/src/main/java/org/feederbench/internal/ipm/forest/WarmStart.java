package org.feederbench.internal.ipm.forest;

import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BoxIterate;
import org.feederbench.internal.ipm.forest.iterate.ConeVectors;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Boxes;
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
        approach(now.x, i, then.x, i + offset, PRIMAL_SHARE);
        approach(now.z, i, then.z, i + offset, DUAL_SHARE);
        approach(now.v, i, then.v, i + offset, forest.v);
        for (int kind = 0; kind < now.y.length; kind++) {
          now.y[kind][i] = DUAL_SHARE * then.y[kind][i + offset];
        }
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
        approach(newton.outer.variables, j, earlier.outer().variables, k, border.boxes());
      }
    }
  }

  private static void approach(ConeVectors now, int i, ConeVectors then, int k, double share) {
    now.l[i] += share * (then.l[k] - now.l[i]);
    now.s[i] += share * (then.s[k] - now.s[i]);
    now.p[i] += share * (then.p[k] - now.p[i]);
    now.q[i] += share * (then.q[k] - now.q[i]);
  }

  private static void approach(BoxIterate now, int i, BoxIterate then, int k, Boxes boxes) {
    double target = Math.max(boxes.lower[i], Math.min(boxes.upper[i], then.x[k]));
    double move = PRIMAL_SHARE * (target - now.x[i]);
    now.x[i] += move;
    now.lower.slack[i] += now.lower.sign[i] * move;
    now.upper.slack[i] += now.upper.sign[i] * move;
    now.lower.dual[i] += DUAL_SHARE * (then.lower.dual[k] - now.lower.dual[i]);
    now.upper.dual[i] += DUAL_SHARE * (then.upper.dual[k] - now.upper.dual[i]);
  }
}
