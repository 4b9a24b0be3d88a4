package org.feederbench.ir;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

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
  private final List<Integer> coneEnds = new ArrayList<>();
  private final BitSet rotated = new BitSet();
  private final List<Expression> linear = new ArrayList<>();
  private final Map<Integer, List<Expression>> quadratic = new HashMap<>();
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
    integer.set(variable.variable(0), isInteger);
    return variable;
  }

  public void require(Row row) {
    check(row.terms(), "row", rowTerms.size());
    rowLimits.add(row.lower(), row.upper(), "row");
    rowTerms.add(row.terms());
  }

  public void require(Cone cone) {
    cone.entries().forEach(entry -> check(entry, "cone", coneEnds.size()));
    cone.entries().forEach(coneEntries::add);
    rotated.set(coneEnds.size(), cone.isRotated());
    coneEnds.add(coneEntries.size());
  }

  public void addToObjective(Expression term) {
    check(term, "objective term", linear.size());
    linear.add(term);
  }

  /** Adds {@code weight · left · right} to the objective. */
  public void addProductToObjective(double weight, Expression left, Expression right) {
    check(left.times(weight), "objective term", linear.size());
    check(right, "objective term", linear.size());
    for (int a = 0; a < left.size(); a++) {
      for (int b = 0; b < right.size(); b++) {
        int i = left.variable(a);
        int j = right.variable(b);
        double product = weight * left.coefficient(a) * right.coefficient(b);
        quadratic
            .computeIfAbsent(Math.min(i, j), unused -> new ArrayList<>())
            .add(Expression.ofVariable(Math.max(i, j)).times(product));
      }
    }
    if (left.constant() != 0 || right.constant() != 0) {
      Expression leftTerms = left.plus(-left.constant());
      linear.add(right.times(weight * left.constant()).plus(weight * right.constant(), leftTerms));
    }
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
    PackedExpressions quadraticRows = new PackedExpressions();
    for (int i = 0; i < bounds.size(); i++) {
      quadraticRows.add(Expression.sum(quadratic.getOrDefault(i, List.of())));
    }
    Objective objective = new Objective(maximise, Expression.sum(linear), quadraticRows);
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (objective.isQuadratic()) {
      features.add(Feature.QUADRATIC_OBJECTIVE);
    }
    if (!rotated.isEmpty()) {
      features.add(Feature.ROTATED_CONES);
    }
    if (rotated.cardinality() < coneEnds.size()) {
      features.add(Feature.PLAIN_CONES);
    }
    return new Problem(
        bounds.lower(),
        bounds.upper(),
        (BitSet) integer.clone(),
        rows(),
        cones(),
        objective,
        features);
  }

  private List<Row> rows() {
    PackedExpressions terms = rowTerms.snapshot();
    double[] lower = rowLimits.lower();
    double[] upper = rowLimits.upper();
    return view(lower.length, i -> new Row(terms.get(i), lower[i], upper[i]));
  }

  private List<Cone> cones() {
    PackedExpressions entries = coneEntries.snapshot();
    int[] ends = coneEnds.stream().mapToInt(Integer::intValue).toArray();
    BitSet isRotated = (BitSet) rotated.clone();
    return view(
        ends.length,
        c -> {
          int start = c == 0 ? 0 : ends[c - 1];
          return Cone.of(isRotated.get(c), view(ends[c] - start, i -> entries.get(start + i)));
        });
  }

  private static <T> List<T> view(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private void check(Expression expression, String kind, int index) {
    expression.check(bounds.size(), kind, index);
  }
}
