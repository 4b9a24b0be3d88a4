package org.feederbench.internal.ipm.forest.schur;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.Bundle;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.kernels.InverseKernels;
import org.feederbench.internal.ipm.forest.kernels.Span;
import org.feederbench.internal.ipm.forest.structure.Shapes;

/**
 * Σ and F on the paths from the roots to the tied leaves. Σ starts afresh at each cut, as if the
 * unknowns above it were held. F leads to the nearest place above that is not skipped.
 */
public final class TreeInverses {
  final double[] values;

  /** Where each tree's records begin, in its lane. The first is all zeros. */
  final int[] base;

  /** By {@code 2 leaf + kind}, each tied leaf's φ in its own block. */
  final double[] columns;

  /** By bundle: the blocks on its paths, parents first, and their records here. */
  private final Span[] paths;

  private final Span[] inverses;

  /** Of those records, the ones whose parent is skipped. */
  private final Span[] belowSkipped;

  private final InverseKernels kernels;

  TreeInverses(FrontPlan plan, BlockIterate blocks, InverseKernels kernels) {
    this.kernels = kernels;
    Shapes shapes = plan.dissection.shapes;
    base = new int[shapes.shape.length];
    columns = new double[2 * plan.dissection.leaves.length];
    int[][] places = new int[shapes.trees.length][];
    Arrays.setAll(
        places,
        s ->
            IntStream.range(shapes.start[s], shapes.start[s + 1])
                .filter(place -> plan.dissection.onPath[place])
                .toArray());
    int length = 0;
    for (Bundle bundle : blocks.bundles) {
      for (int lane = 0; lane < bundle.trees.length; lane++) {
        base[bundle.trees[lane]] = length + lane;
      }
      length += (places[bundle.shape].length + 1) * Fields.INVERSE_SIZE;
    }
    values = new double[length];
    paths = new Span[blocks.bundles.size()];
    inverses = new Span[paths.length];
    belowSkipped = new Span[paths.length];
    for (int b = 0; b < paths.length; b++) {
      Bundle bundle = blocks.bundles.get(b);
      int[] own = places[bundle.shape];
      int zeros = base[bundle.trees[0]];
      int[] block = new int[own.length];
      int[] blockUp = new int[own.length];
      int[] at = new int[own.length];
      int[] up = new int[own.length];
      for (int k = 0; k < own.length; k++) {
        block[k] = bundle.records.at()[own[k] - shapes.start[bundle.shape]];
        blockUp[k] = bundle.records.up()[own[k] - shapes.start[bundle.shape]];
        at[k] = zeros + plan.record[own[k]];
        up[k] = zeros + (plan.isHead[own[k]] ? 0 : plan.record[shapes.parent[own[k]]]);
      }
      paths[b] =
          bundle.spanOf(new Span.Records(blocks.values, block, blockUp, blocks.values, block));
      inverses[b] = bundle.spanOf(new Span.Records(values, at, up, blocks.values, block));
      int[] below =
          IntStream.range(0, own.length)
              .filter(k -> plan.isSkipped[shapes.parent[own[k]]])
              .toArray();
      belowSkipped[b] =
          bundle.spanOf(
              new Span.Records(values, pick(at, below), pick(up, below), values, pick(at, below)));
    }
  }

  private static int[] pick(int[] all, int[] indices) {
    int[] picked = new int[indices.length];
    Arrays.setAll(picked, k -> all[indices[k]]);
    return picked;
  }

  /** The blocks on a bundle's paths, parents first. */
  public Span paths(int bundle) {
    return paths[bundle];
  }

  /** Finds Σ and F in a bundle that has just been factored. */
  public void invert(int bundle) {
    kernels.multiplyOut(inverses[bundle]);
    kernels.inherit(inverses[bundle]);
    kernels.skipParent(belowSkipped[bundle]);
  }
}
