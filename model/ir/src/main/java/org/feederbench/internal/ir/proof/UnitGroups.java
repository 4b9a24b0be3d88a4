package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.List;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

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
    ofCone = new int[problem.cones().size()];
    int count = problem.rows().size();
    for (int c = 0; c < ofCone.length; c++) {
      ofCone[c] = count;
      count += problem.cones().get(c).isRotated() ? 3 : 1;
    }
    largest = new double[count];
    limit = new double[count];
    reached = new boolean[count];
    rotated = new int[count];
    Arrays.fill(rotated, -1);
    SparseRows.Builder groups = new SparseRows.Builder();
    problem.rows().forEach(row -> addRow(row, groups));
    problem.cones().forEach(cone -> addCone(cone, groups));
    terms = groups.build();
  }

  static double leastNonzero(double first, double second) {
    return Math.min(
        first == 0 ? Double.POSITIVE_INFINITY : Math.abs(first),
        second == 0 ? Double.POSITIVE_INFINITY : Math.abs(second));
  }

  private void addRow(Row row, SparseRows.Builder groups) {
    int g = groups.rows();
    SplitTerms split = new SplitTerms(problem, row.terms(), point);
    double lower = split.less(row.lower());
    double upper = split.less(row.upper());
    largest[g] = split.largest;
    limit[g] = leastNonzero(lower, upper);
    reached[g] = split.largest >= limit[g] / 2 || lower > 0 || upper < 0;
    addMagnitudes(row.terms(), groups);
    groups.endRow();
  }

  private void addCone(Cone cone, SparseRows.Builder groups) {
    List<Expression> entries = cone.entries();
    int g = groups.rows();
    if (cone.isRotated()) {
      Arrays.fill(rotated, g, g + 3, g);
      Arrays.fill(reached, g, g + 3, true);
      addEntries(entries, 0, 1, groups);
      addEntries(entries, 1, 2, groups);
      addEntries(entries, 2, entries.size(), groups);
    } else {
      reached[g] =
          entries.stream().skip(1).mapToDouble(w -> Math.abs(w.valueAt(point))).sum()
              >= entries.get(0).valueAt(point) / 2;
      addEntries(entries, 0, entries.size(), groups);
    }
  }

  private void addEntries(List<Expression> entries, int from, int to, SparseRows.Builder groups) {
    int g = groups.rows();
    double constant = 0;
    for (int k = from; k < to; k++) {
      Expression entry = entries.get(k);
      SplitTerms split = new SplitTerms(problem, entry, point);
      constant = Math.max(constant, Math.abs(split.less(0)));
      largest[g] = Math.max(largest[g], Math.max(split.largest, constant));
      addMagnitudes(entry, groups);
    }
    limit[g] = leastNonzero(constant, constant);
    groups.endRow();
  }

  private void addMagnitudes(Expression entry, SparseRows.Builder groups) {
    for (int k = 0; k < entry.size(); k++) {
      int j = entry.variable(k);
      if (!problem.isInteger(j) && problem.lower(j) < problem.upper(j)) {
        groups.addUp(j, Math.abs(entry.coefficient(k)), lastEntry);
      }
    }
  }
}
