package org.feederbench.internal.ipm.forest.iterate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.kernels.RecordMemory;
import org.feederbench.internal.ipm.forest.kernels.Span;
import org.feederbench.internal.ipm.forest.structure.Forest;

/** Up to four trees of one shape, one in each lane of the same records. */
public final class Bundle {
  /**
   * Short enough for the second cache, and long enough for the processor to fetch ahead. It sets
   * the order of sums, so it must not depend on the kernels' stride.
   */
  private static final int LONGEST_SPAN = 64;

  public final int shape;
  public final int[] trees;

  /** The blocks from the root down. */
  public final Span[] blocks;

  /** Each of those spans in parts, none of which holds both a block and its parent. */
  public final Span[][] levels;

  /** The caps of each of those spans. */
  public final Span[] caps;

  public final double[] totals = new double[Fields.TOTALS_SIZE];
  public final Span.Records records;
  final Span.Records capRecords;
  private final int stride;

  /** How often a kernel's stride goes into the trees. */
  private final int times;

  /**
   * Its records begin with the one numbered {@code first}, which is of zeros for the root's parent.
   */
  Bundle(Forest forest, int shape, int[] trees, RecordMemory memory, int first, int stride) {
    this.shape = shape;
    this.trees = trees;
    this.stride = stride;
    times = (trees.length + stride - 1) / stride;
    int root = forest.from(trees[0]);
    int count = forest.to(trees[0]) - root;
    int[] at = new int[count];
    int[] up = new int[count];
    int[] capsBefore = new int[count + 1];
    for (int k = 0; k < count; k++) {
      at[k] = memory.origin + Fields.address(first + k + 1, Fields.BLOCK_END);
      up[k] =
          memory.origin
              + Fields.address(first + forest.parent[root + k] - root + 1, Fields.BLOCK_END);
      capsBefore[k + 1] = capsBefore[k] + (Double.isFinite(forest.lUpper[root + k]) ? 1 : 0);
    }
    records = new Span.Records(memory.values, at, up, memory.values, at);
    capRecords = capRecords(records, capsBefore);
    Span.Records allBlocks = records.repeated(times, stride);
    Span.Records allCaps = capRecords.repeated(times, stride);
    blocks = new Span[(count + LONGEST_SPAN - 1) / LONGEST_SPAN];
    levels = new Span[blocks.length][];
    caps = new Span[blocks.length];
    for (int k = 0; k < blocks.length; k++) {
      int from = k * LONGEST_SPAN;
      int to = Math.min(count, from + LONGEST_SPAN);
      blocks[k] = new Span(allBlocks, from * times, to * times, totals);
      levels[k] = levels(allBlocks, from, to);
      caps[k] = new Span(allCaps, capsBefore[from] * times, capsBefore[to] * times, totals);
    }
  }

  private Span[] levels(Span.Records allBlocks, int start, int end) {
    List<Span> parts = new ArrayList<>();
    for (int from = start, to = start + 1; from < end; from = to++) {
      while (to < end && records.up()[to] < records.at()[from]) {
        to++;
      }
      parts.add(new Span(allBlocks, from * times, to * times, totals));
    }
    return parts.toArray(new Span[0]);
  }

  private static Span.Records capRecords(Span.Records blocks, int[] capsBefore) {
    int count = capsBefore[capsBefore.length - 1];
    int[] up = new int[count];
    int[] block = new int[count];
    for (int k = 0; k < blocks.at().length; k++) {
      if (capsBefore[k + 1] > capsBefore[k]) {
        up[capsBefore[k]] = blocks.up()[k];
        block[capsBefore[k]] = blocks.at()[k];
      }
    }
    Span.Records own = Span.Records.inRow(count, Fields.CAP_END);
    return new Span.Records(own.values(), own.at(), up, blocks.values(), block);
  }

  /** All of these records, in the bundle's lanes. */
  public Span spanOf(Span.Records all) {
    return new Span(all.repeated(times, stride), totals);
  }

  /** How far below the root's slot a cap's block lies. */
  int capOffset(int cap) {
    return Arrays.binarySearch(records.at(), capRecords.block()[cap]);
  }
}
