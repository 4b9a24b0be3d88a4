package org.feederbench.ir;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * An immutable, solver-neutral problem: bounded and integer variables, linear rows, second-order
 * cones and a convex quadratic objective. Make one with {@link ProblemBuilder}.
 */
public final class Problem {
  private final double[] lower;
  private final double[] upper;

  /** Ends with the last integer variable. */
  private final boolean[] integer;

  private final List<Row> rows;
  private final List<Cone> cones;
  private final Objective objective;
  private final Set<Feature> continuousFeatures;
  private final IntFunction<String> names;

  Problem(
      double[] lower,
      double[] upper,
      boolean[] integer,
      List<Row> rows,
      List<Cone> cones,
      Objective objective,
      Set<Feature> continuousFeatures,
      IntFunction<String> names) {
    this.lower = lower;
    this.upper = upper;
    this.integer = integer;
    this.rows = rows;
    this.cones = cones;
    this.objective = objective;
    this.continuousFeatures = continuousFeatures;
    this.names = names;
  }

  public int variableCount() {
    return lower.length;
  }

  /** Negative infinity where there is no lower bound. */
  public double lower(int variable) {
    return lower[variable];
  }

  /** Positive infinity where there is no upper bound. */
  public double upper(int variable) {
    return upper[variable];
  }

  public boolean isInteger(int variable) {
    return variable < integer.length && integer[variable];
  }

  void addVariablesTo(Intervals bounds, BitSet integers) {
    for (int j = 0; j < integer.length; j++) {
      integers.set(bounds.size() + j, integer[j]);
    }
    bounds.addAll(lower, upper);
  }

  /** Such as {@code x12}, unless the problem was given names. */
  public String variableName(int variable) {
    return names.apply(Objects.checkIndex(variable, lower.length));
  }

  public List<Row> rows() {
    return rows;
  }

  public List<Cone> cones() {
    return cones;
  }

  public Objective objective() {
    return objective;
  }

  /** What a solver must be able to do to take this problem. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(continuousFeatures);
    if (integer.length > 0) {
      features.add(Feature.INTEGER_VARIABLES);
    }
    return features;
  }

  /** The same problem with every variable continuous. */
  public Problem relaxed() {
    return new Problem(
        lower, upper, new boolean[0], rows, cones, objective, continuousFeatures, names);
  }

  /** The same problem with other cones on the same variables. */
  public Problem withCones(List<Cone> newCones) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (objective.isQuadratic()) {
      features.add(Feature.QUADRATIC_OBJECTIVE);
    }
    for (int c = 0; c < newCones.size(); c++) {
      features.add(newCones.get(c).isRotated() ? Feature.ROTATED_CONES : Feature.PLAIN_CONES);
      for (Expression entry : newCones.get(c).entries()) {
        entry.check(lower.length, "cone", c);
      }
    }
    return new Problem(
        lower, upper, integer, rows, List.copyOf(newCones), objective, features, names);
  }

  /** The same problem with other bounds on its variables. */
  public Problem withBounds(double[] newLower, double[] newUpper) {
    if (newLower.length != lower.length || newUpper.length != lower.length) {
      throw new IllegalArgumentException("give a bound for each of " + lower.length + " variables");
    }
    for (int j = 0; j < lower.length; j++) {
      Intervals.check(newLower[j], newUpper[j], "variable", j);
    }
    return new Problem(
        newLower.clone(),
        newUpper.clone(),
        integer,
        rows,
        cones,
        objective,
        continuousFeatures,
        names);
  }

  /** The same problem with a name for each variable's index. Names reach files, and no solver. */
  public Problem withVariableNames(IntFunction<String> newNames) {
    return new Problem(lower, upper, integer, rows, cones, objective, continuousFeatures, newNames);
  }
}
