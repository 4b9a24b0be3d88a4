package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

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
  private final Problem problem;
  private final double[] point;
  private final UnitGroups groups;
  private final SparseRows byGroup;
  private final SparseRows byVariable;
  private final double[] variableSize;
  private final double[] groupSize;
  private final Candidates variables;
  private final Candidates newGroups;

  /** The variables or the groups in the order that they are reached, each with its least offer. */
  private static final class Candidates {
    final int[] order;
    final double[] least;
    final boolean[] offered;
    int count;

    /** So many have passed their sizes on. */
    int done;

    Candidates(int capacity) {
      order = new int[capacity];
      least = new double[capacity];
      offered = new boolean[capacity];
    }

    void offer(int index, double size) {
      if (offered[index]) {
        least[index] = Math.min(least[index], size);
      } else {
        offered[index] = true;
        least[index] = size;
        order[count++] = index;
      }
    }
  }

  Sizes(Problem problem, double[] point) {
    this.problem = problem;
    this.point = point;
    groups = new UnitGroups(problem, point);
    byGroup = groups.terms;
    byVariable = byGroup.transposed(point.length);
    variableSize = new double[point.length];
    groupSize = new double[byGroup.rows()];
    variables = new Candidates(variableSize.length);
    newGroups = new Candidates(groupSize.length);
    double[] limits = variableLimits();
    spreadFromLimits(limits, true);
    spreadFromLimits(limits, false);
    for (int j = 0; j < point.length; j++) {
      if (variableSize[j] == 0) {
        start(j, 1);
        spread();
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
    return ofGroup(groups.ofCone[cone] + part);
  }

  private double ofGroup(int g) {
    double least = byGroup.start[g] == byGroup.start[g + 1] ? 0 : groupSize[g];
    for (int k = byGroup.start[g]; k < byGroup.start[g + 1]; k++) {
      least = Math.min(least, byGroup.value[k] * variableSize[byGroup.index[k]]);
    }
    return Math.max(groups.largest[g], least);
  }

  /** The place where a variable's own parabola in the objective turns acts as a limit too. */
  private double[] variableLimits() {
    double[] limits = new double[point.length];
    Arrays.setAll(limits, j -> UnitGroups.leastNonzero(problem.lower(j), problem.upper(j)));
    Expression linear = problem.objective().linear();
    for (int k = 0; k < linear.size(); k++) {
      int j = linear.variable(k);
      Expression square = problem.objective().quadraticRow(j);
      if (square.size() > 0 && square.variable(0) == j) {
        limits[j] =
            Math.min(limits[j], Math.abs(linear.coefficient(k) / (2 * square.coefficient(0))));
      }
    }
    return limits;
  }

  private void spreadFromLimits(double[] limits, boolean onlyReached) {
    for (int j = 0; j < point.length; j++) {
      if (variableSize[j] == 0
          && Double.isFinite(limits[j])
          && (!onlyReached || Math.abs(point[j]) >= limits[j] / 2)) {
        start(j, limits[j]);
      }
    }
    for (int g = 0; g < groupSize.length; g++) {
      if (groupSize[g] == 0
          && Double.isFinite(groups.limit[g])
          && (!onlyReached || groups.reached[g])) {
        newGroups.offer(g, groups.limit[g]);
      }
    }
    spread();
  }

  private void start(int j, double size) {
    variableSize[j] = Math.max(Double.MIN_NORMAL, Math.max(size, Math.abs(point[j])));
    variables.offer(j, size);
  }

  /** Breadth first, so that each size comes from the nearest limits. */
  private void spread() {
    while (variables.done < variables.count || newGroups.done < newGroups.count) {
      while (variables.done < variables.count) {
        offerToGroups(variables.order[variables.done++]);
      }
      int end = newGroups.count;
      for (int n = newGroups.done; n < end; n++) {
        sizeGroup(newGroups.order[n]);
      }
      for (int n = newGroups.done; n < end; n++) {
        completeCone(groups.rotated[newGroups.order[n]]);
      }
      while (newGroups.done < newGroups.count) {
        offerToVariables(newGroups.order[newGroups.done++]);
      }
      for (int n = variables.done; n < variables.count; n++) {
        sizeVariable(variables.order[n]);
      }
    }
  }

  private void offerToGroups(int j) {
    for (int k = byVariable.start[j]; k < byVariable.start[j + 1]; k++) {
      if (groupSize[byVariable.index[k]] == 0) {
        newGroups.offer(byVariable.index[k], byVariable.value[k] * variableSize[j]);
      }
    }
  }

  private void sizeGroup(int g) {
    groupSize[g] = Math.max(Double.MIN_VALUE, Math.max(newGroups.least[g], groups.largest[g]));
  }

  /** Two of a rotated cone's sizes give the third, as {@code a b = w²}. */
  private void completeCone(int first) {
    if (first < 0) {
      return;
    }
    double a = groupSize[first];
    double b = groupSize[first + 1];
    double w = groupSize[first + 2];
    double[] implied = {w * w / b, w * w / a, Math.sqrt(a * b)};
    for (int part = 0; part < 3; part++) {
      if (groupSize[first + part] == 0 && implied[part] > 0 && Double.isFinite(implied[part])) {
        newGroups.offer(first + part, implied[part]);
        sizeGroup(first + part);
      }
    }
  }

  private void offerToVariables(int g) {
    for (int k = byGroup.start[g]; k < byGroup.start[g + 1]; k++) {
      if (variableSize[byGroup.index[k]] == 0) {
        variables.offer(byGroup.index[k], groupSize[g] / byGroup.value[k]);
      }
    }
  }

  private void sizeVariable(int j) {
    double widest = Math.max(Math.abs(problem.lower(j)), Math.abs(problem.upper(j)));
    variableSize[j] =
        Math.max(
            Double.MIN_NORMAL, Math.max(Math.abs(point[j]), Math.min(variables.least[j], widest)));
  }
}
