package org.feederbench.internal.ojalgo;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.QuadraticEngine;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/**
 * ojAlgo's LP and MIP solvers, and its ADMM solver for QPs. Its active-set solver is left out: it
 * calls wrong objectives optimal, with cuts or without.
 */
public final class OjAlgoSolver extends Backend implements QuadraticEngine {
  // Below the first, cuts are quick and give multipliers. Beyond the second, ADMM stalls or
  // overruns its time limit.
  private static final int FEWEST_SQUARES = 20;
  private static final int MOST_ADMM_VARIABLES = 2000;

  private static final double LARGEST_TABLEAU = 2e7;

  /** A reduced cost under this share of the objective is the solver's rounding. */
  private static final double LOST_MULTIPLIER = 1e-7;

  static { // Otherwise it prints a notice about the hardware when it first loads.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String version() {
    return String.valueOf(Optimisation.class.getPackage().getImplementationVersion());
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.INTEGER_VARIABLES);
  }

  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    Solution answer = optimise(problem, options, deadline);
    if (answer.status() != Status.INFEASIBLE
        || !problem.features().contains(Feature.INTEGER_VARIABLES)) {
      return answer;
    }
    // The MIP solver says "infeasible" whenever it finds no point: also if unbounded or cut short.
    if (options.iterationLimit().isPresent()) {
      return answer.withStatus(Status.ITERATION_LIMIT, answer.message());
    }
    if (Problems.boundsLimitTheObjective(problem)) {
      return answer;
    }
    Solution any = optimise(Problems.variablesAndRowsOf(problem).build(), options, deadline);
    return any.hasPoint()
        ? Solution.withoutPoint(Status.INFEASIBLE_OR_UNBOUNDED, answer.message())
        : any;
  }

  /** ADMM has one accuracy, which is our default. */
  @Override
  public boolean beatsCuts(Problem problem, SolveOptions options) {
    return problem.variableCount() <= MOST_ADMM_VARIABLES
        && options.tolerance() >= SolveOptions.DEFAULT.tolerance()
        && QuadraticEngine.squares(problem) >= FEWEST_SQUARES;
  }

  @Override
  public Solution solveQuadratic(Problem problem, SolveOptions options) {
    return optimise(problem, options, new Deadline(options));
  }

  private static void setObjective(
      ExpressionsBasedModel model, List<Variable> variables, Objective objective) {
    Expression linear = objective.linear();
    for (int k = 0; k < linear.size(); k++) {
      variables.get(linear.variable(k)).weight(linear.coefficient(k));
    }
    if (objective.isQuadratic()) {
      model.options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
      var quadratic = model.addExpression().weight(1);
      for (int j = 0; j < variables.size(); j++) {
        Expression row = objective.quadraticRow(j);
        for (int k = 0; k < row.size(); k++) {
          quadratic.set(j, row.variable(k), row.coefficient(k));
        }
      }
    }
  }

  private static Solution optimise(Problem problem, SolveOptions options, Deadline deadline) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    // Its dense tableau is two to three times as fast on our problems, where it fits.
    double rows = problem.rows().size();
    model.options.sparse = rows * (rows + problem.variableCount()) > LARGEST_TABLEAU;
    configure(model.options, options);
    Optional<Solution> contradiction = Problems.plainContradiction(problem, options.tolerance());
    if (contradiction.isPresent()) {
      return contradiction.get();
    }
    List<Variable> variables = new ArrayList<>();
    for (int j = 0; j < problem.variableCount(); j++) {
      variables.add(
          limit(
              model.addVariable().integer(problem.isInteger(j)),
              problem.lower(j),
              problem.upper(j)));
    }
    IdentityHashMap<ModelEntity<?>, Integer> rowOf = new IdentityHashMap<>();
    for (int i = 0; i < problem.rows().size(); i++) {
      Row row = problem.rows().get(i);
      if (row.terms().size() > 0) {
        var constraint = limit(model.addExpression(), row.lower(), row.upper());
        rowOf.put(constraint, i);
        for (int k = 0; k < row.terms().size(); k++) {
          constraint.set(variables.get(row.terms().variable(k)), row.terms().coefficient(k));
        }
      }
    }
    setObjective(model, variables, problem.objective());
    // It would stop early at a point that merely suffices, and it adds the limit to the clock.
    model.options.time_abort =
        (long) Math.min(1e12, Math.ceil(1000 * deadline.remaining().timeLimitSeconds()) + 1);
    model.options.time_suffice = model.options.time_abort;
    Optimisation.Result result =
        SolveClock.time(problem.objective().isMaximised() ? model::maximise : model::minimise);
    Status status = status(result.getState(), options, deadline);
    if (!result.getState().isFeasible() || status == Status.INFEASIBLE_OR_UNBOUNDED) {
      return Solution.withoutPoint(status, "ojAlgo's state is " + result.getState());
    }
    double[] point =
        IntStream.range(0, variables.size()).mapToDouble(result::doubleValue).toArray();
    Solution answer = Solution.at(status, point, problem.objective().valueAt(point));
    // Only the LP solver has multipliers.
    if (!problem.features().isEmpty()) {
      return answer;
    }
    Multipliers multipliers = multipliers(result, rowOf, problem.rows().size());
    return areComplete(multipliers, problem, point) ? answer.withCertificate(multipliers) : answer;
  }

  /**
   * Its presolve turns rows into bounds, and loses their multipliers. A reduced cost then leans on
   * a bound that the problem doesn't have there.
   */
  private static boolean areComplete(Multipliers multipliers, Problem problem, double[] point) {
    double[] reduced = multipliers.bounds(problem, point);
    double negligible = LOST_MULTIPLIER * Math.max(1, Math.abs(problem.objective().valueAt(point)));
    return IntStream.range(0, point.length)
        .allMatch(
            j -> {
              double slack =
                  reduced[j] > 0 ? point[j] - problem.lower(j) : problem.upper(j) - point[j];
              return Math.abs(reduced[j]) * Math.min(1, slack) <= negligible;
            });
  }

  /** ojAlgo's are those of a minimisation, with an equation counted as an upper limit. */
  private static Multipliers multipliers(
      Optimisation.Result result, IdentityHashMap<ModelEntity<?>, Integer> rowOf, int rows) {
    double[] y = new double[rows];
    for (var dual : result.getDualValues()) {
      Integer row = rowOf.get(dual.getKey().getKey());
      if (row != null) {
        y[row] +=
            (dual.getKey().getValue() == Optimisation.ConstraintType.LOWER ? 1 : -1)
                * dual.doubleValue();
      }
    }
    return Multipliers.ofOptimum(y, new double[0]);
  }

  /** Limits come first: a search that is cut short can leave any state behind. */
  private static Status status(Optimisation.State state, SolveOptions options, Deadline deadline) {
    if (deadline.hasPassed()) {
      return Status.TIME_LIMIT;
    }
    return switch (state) {
      case OPTIMAL, DISTINCT -> Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.INFEASIBLE_OR_UNBOUNDED;
      default ->
          options.iterationLimit().isPresent()
              ? Status.ITERATION_LIMIT
              : state.isFeasible() ? Status.INACCURATE : Status.FAILED;
    };
  }

  private static <T extends ModelEntity<T>> T limit(T entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(Math.max(lower, upper));
    }
    return entity;
  }

  private static void configure(Optimisation.Options settings, SolveOptions options) {
    int digits = (int) Math.ceil(-Math.log10(options.tolerance()));
    settings.feasibility = NumberContext.of(digits + 4, digits);
    settings.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(options::threads)
            .withGapTolerance(NumberContext.of(digits, digits)));
    options.iterationLimit().ifPresent(limit -> settings.iterations_abort = limit);
    options
        .nativeOptions()
        .forEach(
            (name, value) -> {
              Consumer<Boolean> setter =
                  switch (name) {
                    case "sparse" -> on -> settings.sparse = on;
                    case "experimental" -> on -> settings.experimental = on;
                    case "validate" -> on -> settings.validate = on;
                    case "verbose" ->
                        on -> settings.progress(on ? Optimisation.Solver.class : null);
                    default ->
                        throw UnsupportedException.unknownOption(
                            name, List.of("sparse", "experimental", "validate", "verbose"));
                  };
              if (!value.matches("[01]")) {
                throw UnsupportedException.badOption(name, value);
              }
              setter.accept(value.equals("1"));
            });
  }
}
