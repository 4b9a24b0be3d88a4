package org.feederbench.internal.mpc.formulation;

import java.util.List;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.Problems;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;

/**
 * States a problem on the scenario's {@link PowerBase}. The expressions that go in and come out are
 * in MW and MWh, and the objective keeps its unit.
 */
public final class PerUnitBuilder {
  private final ProblemBuilder problem;
  private final double base;
  private final VariableNames names;
  private int rows;
  private int coneEntries;

  /** Variables and constraints that can be added to a problem once for each step. */
  record Part(Problem problem, VariableNames names) {}

  PerUnitBuilder(Scenario scenario) {
    this(scenario.feeder(), PowerBase.of(scenario));
  }

  PerUnitBuilder(Feeder feeder, double base) {
    this(feeder, base, new ProblemBuilder());
  }

  private PerUnitBuilder(Feeder feeder, double base, ProblemBuilder problem) {
    this.problem = problem;
    this.base = base;
    names = new VariableNames(feeder);
  }

  /** Goes on from a problem's constraints, without its objective. */
  public static PerUnitBuilder withConstraintsOf(Problem other, Scenario scenario) {
    PerUnitBuilder builder =
        new PerUnitBuilder(
            scenario.feeder(), PowerBase.of(scenario), Problems.variablesAndRowsOf(other));
    builder.rows = other.rows().size();
    other.cones().forEach(builder::require);
    return builder;
  }

  double base() {
    return base;
  }

  /** The index that the next row gets. */
  int rows() {
    return rows;
  }

  /** The index that the next cone's first entry gets. */
  int coneEntries() {
    return coneEntries;
  }

  /** A voltage, or anything else without a unit of power. */
  public Expression variable(double lower, double upper) {
    return problem.variable(lower, upper);
  }

  Expression binary() {
    return problem.integerVariable(0, 1);
  }

  /** A power or an energy. */
  Expression power(double lower, double upper) {
    return inUnitsOf(base, lower, upper);
  }

  Expression power() {
    return power(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Expression squaredCurrent(double most) {
    return inUnitsOf(base * base, Double.NEGATIVE_INFINITY, most);
  }

  private Expression inUnitsOf(double unit, double lower, double upper) {
    Expression variable = problem.variable(lower / unit, upper / unit);
    return unit == 1 ? variable : variable.times(unit);
  }

  void reserve(int times) {
    problem.reserve(times);
  }

  /** All that has been stated so far. */
  Part asPart() {
    return new Part(problem.build(), names);
  }

  /**
   * As {@link ProblemBuilder#addCopyOf}.
   *
   * @param powers the rows' right sides, in MW
   */
  int addCopyOf(Part part, int step, List<Expression> powers, double[] entryFactors) {
    int first =
        problem.addCopyOf(
            part.problem,
            base == 1 ? powers : powers.stream().map(power -> power.times(1 / base)).toList(),
            entryFactors);
    names.addCopy(first, part.names, step);
    rows += powers.size();
    coneEntries += entryFactors.length;
    return first;
  }

  /** Says what a variable stands for, as exported files will, and returns it. */
  Expression named(String quantity, int bus, int step, Expression variable) {
    if (variable.size() > 0) {
      names.add(variable.variable(0), quantity, bus, step);
    }
    return variable;
  }

  /** A row in voltages or binaries. */
  public void require(Row row) {
    problem.require(row);
    rows++;
  }

  /** A row that compares powers or energies. */
  void requirePower(Row row) {
    require(
        base == 1
            ? row
            : row.terms().times(1 / base).between(row.lower() / base, row.upper() / base));
  }

  /** A cone whose entries are powers. */
  void requirePower(Cone cone) {
    require(
        base == 1
            ? cone
            : Cone.of(
                cone.isRotated(),
                cone.entries().stream().map(entry -> entry.times(1 / base)).toList()));
  }

  private void require(Cone cone) {
    problem.require(cone);
    coneEntries += cone.entries().size();
  }

  public void addToObjective(Expression term) {
    problem.addToObjective(term);
  }

  void addSquareToObjective(double weight, Expression term) {
    problem.addSquareToObjective(weight, term);
  }

  public Problem build() {
    return problem.build().withVariableNames(names);
  }
}
