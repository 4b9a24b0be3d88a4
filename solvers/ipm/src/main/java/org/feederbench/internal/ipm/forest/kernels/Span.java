package org.feederbench.internal.ipm.forest.kernels;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * Some records for a kernel to work on, in one lane or in the several that begin with it. A kernel
 * goes through them in the direction of its pass, so that memory is read in one direction.
 */
public final class Span {
  final Records records;
  final int from;
  final int to;
  final int lane;
  final double[] totals;

  /**
   * Records of one kind.
   *
   * @param at where each begins in {@code values}
   * @param up where its parent begins
   * @param block where its block begins in {@code blocks}, if it is a further record of one
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Records(double[] values, int[] at, int[] up, double[] blocks, int[] block) {
    /** With neither parents nor blocks. */
    public static Records inRow(int count, int end) {
      int[] at = new int[count];
      Arrays.setAll(at, k -> Fields.address(k, end));
      double[] values = new double[Math.toIntExact(Fields.length(count, end))];
      return new Records(values, at, at, values, at);
    }
  }

  public Span(Records records, int from, int to, int lane, double[] totals) {
    this.records = records;
    this.from = from;
    this.to = to;
    this.lane = lane;
    this.totals = totals;
  }

  public boolean isEmpty() {
    return from == to;
  }

  double[] values() {
    return records.values;
  }

  double[] blocks() {
    return records.blocks;
  }

  int at(int k) {
    return records.at[k] + lane;
  }

  int up(int k) {
    return records.up[k] + lane;
  }

  int block(int k) {
    return records.block[k] + lane;
  }

  /** Adds to one of the totals. */
  static void tally(Span span, int total, double value) {
    span.totals[span.lane + total] += value;
  }

  /** Raises one of the totals to this value. It drops a NaN, which the sums then show. */
  static void raise(Span span, int total, double value) {
    span.totals[span.lane + total] = larger(value, span.totals[span.lane + total]);
  }

  static double larger(double x, double y) {
    return Lanes.ifGreater(x, y, x, y);
  }
}
