package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.ir.Problem;

/**
 * A problem's terms at a point, in groups that share a unit: a row, a plain cone, or the a, the b
 * or the w of a rotated one. The rows come first.
 */
final class UnitGroups {
  /** By group, the magnitude of the coefficient of each continuous variable that can move. */
  final SparseRows terms;

  /** The largest term at the point. */
  final double[] largest;

  /** The least limit or constant other than 0; infinite if there is none. */
  final double[] limit;

  /** Whether the point comes near that limit. */
  final boolean[] reached;

  /** The first group of its rotated cone, or −1. */
  final int[] rotated;

  /** Each cone's first group. */
  final int[] ofCone;

  private final Problem problem;
  private final double[] point;

  /** For {@link SparseRows.Builder#addUp}, since a cone's entries may share a variable. */
  private final int[] lastEntry;

  UnitGroups(Problem problem, double[] point) {
    this.problem = problem;
    this.point = point;
    lastEntry = new int[point.length];
    PackedRows rows = PackedRows.of(problem);
    PackedCones cones = PackedCones.of(problem);
    ofCone = new int[cones.count()];
    int count = rows.count();
    for (int c = 0; c < ofCone.length; c++) {
      ofCone[c] = count;
      count += cones.isRotated(c) ? 3 : 1;
    }
    largest = new double[count];
    limit = new double[count];
    reached = new boolean[count];
    rotated = new int[count];
    Arrays.fill(rotated, -1);
    SparseRows.Builder groups = new SparseRows.Builder(count, rows.termCount() + cones.termCount());
    for (int i = 0; i < rows.count(); i++) {
      addRow(rows, i, groups);
    }
    for (int c = 0; c < cones.count(); c++) {
      addCone(cones, c, groups);
    }
    terms = groups.build();
  }

  static double leastNonzero(double first, double second) {
    return Math.min(
        first == 0 ? Double.POSITIVE_INFINITY : Math.abs(first),
        second == 0 ? Double.POSITIVE_INFINITY : Math.abs(second));
  }

  private void addRow(PackedRows rows, int g, SparseRows.Builder groups) {
    SplitTerms split = new SplitTerms(problem, rows.terms, g, point);
    double lower = split.less(rows.lower(g));
    double upper = split.less(rows.upper(g));
    largest[g] = split.largest;
    limit[g] = leastNonzero(lower, upper);
    reached[g] = split.largest >= limit[g] / 2 || lower > 0 || upper < 0;
    addMagnitudes(rows.terms, g, groups);
    groups.endRow();
  }

  private void addCone(PackedCones cones, int c, SparseRows.Builder groups) {
    PackedTerms entries = cones.entries;
    int first = cones.start(c);
    int g = groups.rows();
    if (cones.isRotated(c)) {
      Arrays.fill(rotated, g, g + 3, g);
      Arrays.fill(reached, g, g + 3, true);
      addEntries(entries, first, first + 1, groups);
      addEntries(entries, first + 1, first + 2, groups);
      addEntries(entries, first + 2, cones.end(c), groups);
    } else {
      reached[g] =
          IntStream.range(first + 1, cones.end(c))
                  .mapToDouble(w -> Math.abs(entries.valueAt(w, point)))
                  .sum()
              >= entries.valueAt(first, point) / 2;
      addEntries(entries, first, cones.end(c), groups);
    }
  }

  private void addEntries(PackedTerms entries, int from, int to, SparseRows.Builder groups) {
    int g = groups.rows();
    double constant = 0;
    for (int k = from; k < to; k++) {
      SplitTerms split = new SplitTerms(problem, entries, k, point);
      constant = Math.max(constant, Math.abs(split.less(0)));
      largest[g] = Math.max(largest[g], Math.max(split.largest, constant));
      addMagnitudes(entries, k, groups);
    }
    limit[g] = leastNonzero(constant, constant);
    groups.endRow();
  }

  private void addMagnitudes(PackedTerms all, int expression, SparseRows.Builder groups) {
    for (int k = all.start(expression); k < all.end(expression); k++) {
      int j = all.variable(k);
      if (!problem.isInteger(j) && problem.lower(j) < problem.upper(j)) {
        groups.addUp(j, Math.abs(all.coefficient(k)), lastEntry);
      }
    }
  }
}
