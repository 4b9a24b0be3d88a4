package org.feederbench.internal.ipm.forest.kernels;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * Some records for a kernel to work on. It goes through them in the direction of its pass, so that
 * memory is read in one direction.
 */
public final class Span {
  final Records records;
  final int from;
  final int to;
  final double[] totals;

  /** An address in the first lane. */
  final int origin;

  /**
   * Records of one kind. An address has its lane in it, and stands for as many as a kernel covers.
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

    /** Each record so many times in a row, {@code stride} lanes further on each time. */
    public Records repeated(int times, int stride) {
      return times == 1
          ? this
          : new Records(
              values,
              repeated(at, times, stride),
              repeated(up, times, stride),
              blocks,
              repeated(block, times, stride));
    }

    private static int[] repeated(int[] addresses, int times, int stride) {
      int[] all = new int[addresses.length * times];
      Arrays.setAll(all, k -> addresses[k / times] + k % times * stride);
      return all;
    }
  }

  public Span(Records records, int from, int to, double[] totals) {
    this.records = records;
    this.from = from;
    this.to = to;
    this.totals = totals;
    origin = records.at.length == 0 ? 0 : records.at[0];
  }

  /** All of the records. */
  public Span(Records records, double[] totals) {
    this(records, 0, records.at.length, totals);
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
    return records.at[k];
  }

  int up(int k) {
    return records.up[k];
  }

  int block(int k) {
    return records.block[k];
  }

  /** Where a total lies for the lane of this address. */
  static int inLane(Span span, int i, int total) {
    return Lanes.laneAt(i - span.origin) + total;
  }

  /** Adds to one of the totals. */
  static void tally(Span span, int i, int total, double value) {
    span.totals[inLane(span, i, total)] += value;
  }

  /** Raises one of the totals to this value. It drops a NaN, which the sums then show. */
  static void raise(Span span, int i, int total, double value) {
    span.totals[inLane(span, i, total)] = larger(value, span.totals[inLane(span, i, total)]);
  }

  /** Each is held against the total, which a plain loop can predict, and not against the other. */
  static void raise(Span span, int i, int total, double x, double y) {
    span.totals[inLane(span, i, total)] = larger(x, larger(y, span.totals[inLane(span, i, total)]));
  }

  static void raise(Span span, int i, int total, double x, double y, double z) {
    span.totals[inLane(span, i, total)] =
        larger(x, larger(y, larger(z, span.totals[inLane(span, i, total)])));
  }

  static double larger(double x, double y) {
    return Lanes.ifGreater(x, y, x, y);
  }
}
