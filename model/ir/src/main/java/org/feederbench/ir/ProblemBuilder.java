package org.feederbench.ir;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.internal.ir.packed.PackedRows;

/**
 * States a {@link Problem}. The objective starts at 0 and is minimised unless {@link #maximise} is
 * called. A number that isn't finite, or a variable that wasn't added, is refused at once.
 */
public final class ProblemBuilder {
  private final Intervals bounds = new Intervals();
  private final BitSet integer = new BitSet();
  private final PackedExpressions rowTerms = new PackedExpressions();
  private final Intervals rowLimits = new Intervals();
  private final PackedExpressions coneEntries = new PackedExpressions();
  private int[] coneStart = new int[17];
  private int coneCount;
  private boolean[] rotated = new boolean[16];
  private final ObjectiveTerms objectiveTerms = new ObjectiveTerms();
  private boolean maximise;

  /** Adds a variable without bounds. */
  public Expression variable() {
    return variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Adds a variable. A missing bound is infinite; crossed bounds make the problem infeasible. */
  public Expression variable(double lower, double upper) {
    bounds.add(lower, upper, "variable");
    return Expression.ofVariable(bounds.size() - 1);
  }

  public Expression integerVariable(double lower, double upper) {
    return variable(lower, upper, true);
  }

  public Expression variable(double lower, double upper, boolean isInteger) {
    Expression variable = variable(lower, upper);
    if (isInteger) {
      integer.set(variable.variable(0));
    }
    return variable;
  }

  /**
   * Makes room for this multiple of the variables and constraints stated so far, for example after
   * the first of many steps. It only saves copying.
   */
  public void reserve(int times) {
    bounds.reserve(times);
    rowTerms.reserve(times);
    rowLimits.reserve(times);
    coneEntries.reserve(times);
  }

  public void require(Row row) {
    row.terms().check(bounds.size(), "row", rowTerms.size());
    rowLimits.add(row.lower(), row.upper(), "row");
    rowTerms.add(row.terms());
  }

  public void require(Cone cone) {
    List<Expression> entries = cone.entries();
    for (int k = 0; k < entries.size(); k++) {
      entries.get(k).check(bounds.size(), "cone", coneCount);
    }
    for (int k = 0; k < entries.size(); k++) {
      coneEntries.add(entries.get(k));
    }
    endCone(cone.isRotated(), entries.size());
  }

  private void endCone(boolean isRotated, int entries) {
    if (coneCount == rotated.length) {
      rotated = Arrays.copyOf(rotated, 2 * coneCount);
      coneStart = Arrays.copyOf(coneStart, 2 * coneCount + 1);
    }
    rotated[coneCount] = isRotated;
    coneStart[coneCount + 1] = coneStart[coneCount] + entries;
    coneCount++;
  }

  /**
   * Adds a copy of another problem's variables and constraints, such as one step of a horizon. That
   * is faster than stating them again. Its objective is left out.
   *
   * @param rightSides for each of its rows, what is added to both limits: a constant, or an
   *     expression in this problem's variables so far
   * @param entryFactors for each entry of each of its cones, what that entry is multiplied by
   * @return the index of the copy's first variable; see {@link Expression#shifted}
   */
  public int addCopyOf(Problem part, List<Expression> rightSides, double[] entryFactors) {
    PackedRows rows = PackedRows.of(part);
    PackedCones cones = PackedCones.of(part);
    checkRightSides(rows, rightSides);
    int first = bounds.size();
    if (entryFactors.length != cones.entryCount()
        || !coneEntries.addMultiples(cones, first, entryFactors)) {
      throw new IllegalArgumentException(
          "give a factor for each of the cones' "
              + cones.entryCount()
              + " entries, that leaves it finite");
    }
    for (int c = 0; c < cones.count(); c++) {
      endCone(cones.isRotated(c), cones.end(c) - cones.start(c));
    }
    part.addVariablesTo(bounds, integer);
    for (int i = 0; i < rows.count(); i++) {
      double right = rightSides.get(i).constant();
      rowLimits.add(rows.lower(i) + right, rows.upper(i) + right, "row");
    }
    rowTerms.addDifferences(rows, first, rightSides);
    return first;
  }

  private void checkRightSides(PackedRows rows, List<Expression> rightSides) {
    if (rightSides.size() != rows.count()) {
      throw new IllegalArgumentException("give a right side for each of " + rows.count() + " rows");
    }
    for (int i = 0; i < rows.count(); i++) {
      Expression right = rightSides.get(i);
      right.check(bounds.size(), "the right side of row", i);
      Intervals.check(
          rows.lower(i) + right.constant(), rows.upper(i) + right.constant(), "the copy of row", i);
    }
  }

  public void addToObjective(Expression term) {
    term.check(bounds.size(), "objective term", objectiveTerms.count());
    objectiveTerms.reserve(bounds.size());
    objectiveTerms.add(term);
  }

  /** Adds {@code weight · left · right} to the objective. */
  public void addProductToObjective(double weight, Expression left, Expression right) {
    Expression weighted = left.times(weight);
    weighted.check(bounds.size(), "objective term", objectiveTerms.count());
    right.check(bounds.size(), "objective term", objectiveTerms.count());
    objectiveTerms.reserve(bounds.size());
    objectiveTerms.addProduct(weighted, right);
  }

  /** Adds {@code weight · base²} to the objective. */
  public void addSquareToObjective(double weight, Expression base) {
    addProductToObjective(weight, base, base);
  }

  /** Adds another problem's objective, and takes its sense. */
  public void copyObjectiveOf(Problem other) {
    maximise = other.objective().isMaximised();
    addToObjective(other.objective().linear());
    for (int i = 0; i < other.variableCount() && other.objective().isQuadratic(); i++) {
      addProductToObjective(1, Expression.ofVariable(i), other.objective().quadraticRow(i));
    }
  }

  public void maximise() {
    maximise = true;
  }

  public Problem build() {
    Objective objective = objectiveTerms.build(maximise, bounds.size());
    boolean[] isInteger = new boolean[integer.length()];
    integer.stream().forEach(j -> isInteger[j] = true);
    ConeList cones =
        new ConeList(
            coneEntries,
            Arrays.copyOf(coneStart, coneCount + 1),
            Arrays.copyOf(rotated, coneCount));
    int rotatedCount = cones.packed().rotatedCount();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (objective.isQuadratic()) {
      features.add(Feature.QUADRATIC_OBJECTIVE);
    }
    if (rotatedCount > 0) {
      features.add(Feature.ROTATED_CONES);
    }
    if (rotatedCount < coneCount) {
      features.add(Feature.PLAIN_CONES);
    }
    return new Problem(
        bounds.lower(),
        bounds.upper(),
        isInteger,
        new RowList(rowTerms, rowLimits),
        cones,
        objective,
        features,
        variable -> "x" + variable);
  }
}
