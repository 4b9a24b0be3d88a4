package org.feederbench.internal.ir.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * A size for each variable and constraint at a point, in its own unit, against which an error there
 * can be judged.
 *
 * <p>Usually that is just the value, or the largest term. But where the value should be zero, a
 * solver leaves noise, and noise can't be told from a small number by itself. So sizes spread from
 * the limits that the point reaches, through the coefficients, always by the smallest candidate. A
 * part of the problem that reaches no limit takes its sizes from those that it doesn't reach, and
 * one that has no limit but 0 has no unit to go by, and takes 1.
 */
final class Sizes {
  /** Terms that share a unit: a row, a plain cone, or the a, the b or the w of a rotated one. */
  private final List<Group> groups = new ArrayList<>();

  private final Problem problem;
  private final double[] point;
  private final SparseRows byGroup;
  private final SparseRows byVariable;
  private final double[] variableSize;
  private final double[] groupSize;

  /** Each cone's first group. */
  private final int[] coneGroup;

  /**
   * Terms of one unit.
   *
   * @param terms the magnitude of each continuous variable's coefficient
   * @param largest the largest term at the point
   * @param limit the least limit or constant other than 0, if any
   * @param reached whether the point comes near that limit
   * @param rotated the first group of its rotated cone, or −1
   */
  private record Group(
      Expression terms, double largest, double limit, boolean reached, int rotated) {}

  Sizes(Problem problem, double[] point) {
    this.problem = problem;
    this.point = point;
    problem.rows().forEach(this::addRow);
    coneGroup = new int[problem.cones().size()];
    for (int c = 0; c < coneGroup.length; c++) {
      coneGroup[c] = groups.size();
      addCone(problem.cones().get(c), c);
    }
    byGroup = SparseRows.of(groups.stream().map(Group::terms).toList());
    byVariable = byGroup.transposed(point.length);
    variableSize = new double[point.length];
    groupSize = new double[groups.size()];
    spreadFromLimits(true);
    spreadFromLimits(false);
    for (int j = 0; j < point.length; j++) {
      if (variableSize[j] == 0) {
        variableSize[j] = Math.max(1, Math.abs(point[j]));
        spread(List.of(j), new LinkedHashMap<>());
      }
    }
  }

  double ofVariable(int variable) {
    return variableSize[variable];
  }

  double[] ofVariables() {
    return variableSize;
  }

  double ofRow(int row) {
    return ofGroup(row);
  }

  /** Part 0 of a plain cone is all of it; parts 0, 1 and 2 of a rotated one are a, b and w. */
  double ofCone(int cone, int part) {
    return ofGroup(coneGroup[cone] + part);
  }

  private double ofGroup(int g) {
    double least = byGroup.start[g] == byGroup.start[g + 1] ? 0 : groupSize[g];
    for (int k = byGroup.start[g]; k < byGroup.start[g + 1]; k++) {
      least = Math.min(least, byGroup.value[k] * variableSize[byGroup.index[k]]);
    }
    return Math.max(groups.get(g).largest, least);
  }

  private void addRow(Row row) {
    SplitTerms terms = new SplitTerms(problem, row.terms(), point);
    double lower = terms.less(row.lower());
    double upper = terms.less(row.upper());
    double limit = leastNonzero(lower, upper);
    boolean reached = terms.largest >= limit / 2 || lower > 0 || upper < 0;
    groups.add(new Group(terms.magnitudes, terms.largest, limit, reached, -1));
  }

  private void addCone(Cone cone, int index) {
    List<Expression> entries = cone.entries();
    if (cone.isRotated()) {
      addEntries(entries.subList(0, 1), true, coneGroup[index]);
      addEntries(entries.subList(1, 2), true, coneGroup[index]);
      addEntries(entries.subList(2, entries.size()), true, coneGroup[index]);
    } else {
      double radius = entries.get(0).valueAt(point);
      boolean reached =
          entries.stream().skip(1).mapToDouble(w -> Math.abs(w.valueAt(point))).sum() >= radius / 2;
      addEntries(entries, reached, -1);
    }
  }

  private void addEntries(List<Expression> entries, boolean reached, int rotated) {
    List<Expression> magnitudes = new ArrayList<>();
    double largest = 0;
    double constant = 0;
    for (Expression entry : entries) {
      SplitTerms terms = new SplitTerms(problem, entry, point);
      magnitudes.add(terms.magnitudes);
      largest = Math.max(largest, terms.largest);
      constant = Math.max(constant, Math.abs(terms.less(0)));
    }
    groups.add(
        new Group(
            Expression.sum(magnitudes),
            Math.max(largest, constant),
            leastNonzero(constant, constant),
            reached,
            rotated));
  }

  private static double leastNonzero(double first, double second) {
    return Math.min(
        first == 0 ? Double.POSITIVE_INFINITY : Math.abs(first),
        second == 0 ? Double.POSITIVE_INFINITY : Math.abs(second));
  }

  private void spreadFromLimits(boolean onlyReached) {
    List<Integer> sized = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      double limit = Math.min(leastNonzero(problem.lower(j), problem.upper(j)), vertex(j));
      if (variableSize[j] == 0
          && Double.isFinite(limit)
          && (!onlyReached || Math.abs(point[j]) >= limit / 2)) {
        variableSize[j] = Math.max(limit, Math.abs(point[j]));
        sized.add(j);
      }
    }
    Map<Integer, Double> candidates = new LinkedHashMap<>();
    for (int g = 0; g < groupSize.length; g++) {
      Group group = groups.get(g);
      if (groupSize[g] == 0 && Double.isFinite(group.limit) && (!onlyReached || group.reached)) {
        candidates.put(g, group.limit);
      }
    }
    spread(sized, candidates);
  }

  /** Where a variable's own parabola in the objective turns. It acts as a limit does. */
  private double vertex(int j) {
    Expression square = problem.objective().quadraticRow(j);
    if (square.size() == 0 || square.variable(0) != j) {
      return Double.POSITIVE_INFINITY;
    }
    Expression linear = problem.objective().linear();
    int from = 0;
    for (int to = linear.size(); from < to; ) {
      int middle = (from + to) >>> 1;
      if (linear.variable(middle) < j) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from < linear.size() && linear.variable(from) == j
        ? Math.abs(linear.coefficient(from) / (2 * square.coefficient(0)))
        : Double.POSITIVE_INFINITY;
  }

  /** Breadth first, so that each size comes from the nearest limits. */
  private void spread(List<Integer> firstVariables, Map<Integer, Double> candidates) {
    Collection<Integer> variables = firstVariables;
    while (!variables.isEmpty() || !candidates.isEmpty()) {
      for (int j : variables) {
        for (int k = byVariable.start[j]; k < byVariable.start[j + 1]; k++) {
          if (groupSize[byVariable.index[k]] == 0) {
            candidates.merge(byVariable.index[k], byVariable.value[k] * variableSize[j], Math::min);
          }
        }
      }
      candidates.forEach((g, size) -> groupSize[g] = Math.max(size, groups.get(g).largest));
      List<Integer> sized = new ArrayList<>(candidates.keySet());
      candidates.keySet().forEach(g -> completeCone(groups.get(g).rotated, sized));
      candidates.clear();
      variables = sizeVariablesOf(sized);
    }
  }

  /** Two of a rotated cone's sizes give the third, as {@code a b = w²}. */
  private void completeCone(int first, List<Integer> sized) {
    if (first < 0) {
      return;
    }
    double a = groupSize[first];
    double b = groupSize[first + 1];
    double w = groupSize[first + 2];
    double[] implied = {w * w / b, w * w / a, Math.sqrt(a * b)};
    for (int part = 0; part < 3; part++) {
      if (groupSize[first + part] == 0 && implied[part] > 0 && Double.isFinite(implied[part])) {
        groupSize[first + part] = Math.max(implied[part], groups.get(first + part).largest);
        sized.add(first + part);
      }
    }
  }

  private Set<Integer> sizeVariablesOf(List<Integer> sizedGroups) {
    Map<Integer, Double> candidates = new LinkedHashMap<>();
    for (int g : sizedGroups) {
      for (int k = byGroup.start[g]; k < byGroup.start[g + 1]; k++) {
        if (variableSize[byGroup.index[k]] == 0) {
          candidates.merge(byGroup.index[k], groupSize[g] / byGroup.value[k], Math::min);
        }
      }
    }
    candidates.forEach(
        (j, size) -> {
          double widest = Math.max(Math.abs(problem.lower(j)), Math.abs(problem.upper(j)));
          variableSize[j] =
              Math.max(Double.MIN_NORMAL, Math.max(Math.abs(point[j]), Math.min(size, widest)));
        });
    return candidates.keySet();
  }
}
