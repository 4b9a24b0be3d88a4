package org.feederbench.internal.gurobi;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.VariableCones;
import org.feederbench.internal.ir.VariableCones.Product;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** A problem and its options as the arguments of Gurobi's calls. Making it needs no licence. */
record GurobiInput(
    List<Column> columns,
    List<Constraint> constraints,
    List<List<Product>> cones,
    Expression linearObjective,
    List<Product> quadraticObjective,
    int sense,
    Map<String, String> parameters) {

  record Column(double lower, double upper, char type) {}

  record Constraint(Expression terms, char sense, double right) {}

  static GurobiInput of(Problem original, SolveOptions options) {
    Problem problem = VariableCones.restate(original);
    List<Column> columns =
        IntStream.range(0, problem.variableCount())
            .mapToObj(
                j ->
                    new Column(
                        Math.max(-GRB.INFINITY, problem.lower(j)),
                        Math.min(GRB.INFINITY, problem.upper(j)),
                        problem.isInteger(j) ? GRB.INTEGER : GRB.CONTINUOUS))
            .toList();
    // A range becomes two rows: Gurobi's own ranges add variables behind the caller's back.
    List<Constraint> constraints = new ArrayList<>();
    for (Row row : problem.rows()) {
      if (row.lower() == row.upper()) {
        constraints.add(new Constraint(row.terms(), GRB.EQUAL, row.lower()));
        continue;
      }
      if (Double.isFinite(row.lower())) {
        constraints.add(new Constraint(row.terms(), GRB.GREATER_EQUAL, row.lower()));
      }
      if (Double.isFinite(row.upper())) {
        constraints.add(new Constraint(row.terms(), GRB.LESS_EQUAL, row.upper()));
      }
    }
    return new GurobiInput(
        columns,
        constraints,
        problem.cones().stream().map(VariableCones::products).toList(),
        problem.objective().linear(),
        VariableCones.objectiveProducts(problem),
        problem.objective().isMaximised() ? GRB.MAXIMIZE : GRB.MINIMIZE,
        parameters(original, options));
  }

  private static Map<String, String> parameters(Problem problem, SolveOptions options) {
    Map<String, String> parameters = new LinkedHashMap<>();
    // A cone that Gurobi didn't recognise must be an error, not a silent non-convex search.
    parameters.put("NonConvex", "0");
    if (problem.features().isEmpty()) {
      parameters.put("InfUnbdInfo", "1");
    } else if (!problem.cones().isEmpty()
        && !problem.features().contains(Feature.INTEGER_VARIABLES)) {
      parameters.put("QCPDual", "1");
    }
    parameters.put("Threads", Integer.toString(options.threads()));
    for (String name : List.of("BarConvTol", "BarQCPConvTol", "MIPGap", "MIPGapAbs")) {
      parameters.put(name, Double.toString(options.tolerance()));
    }
    // These take only a narrower range.
    for (String name : List.of("FeasibilityTol", "OptimalityTol", "IntFeasTol")) {
      parameters.put(name, Double.toString(Math.max(1e-9, Math.min(1e-2, options.tolerance()))));
    }
    options
        .iterationLimit()
        .ifPresent(
            limit -> {
              parameters.put("BarIterLimit", Integer.toString(limit));
              parameters.put("IterationLimit", Integer.toString(limit));
            });
    parameters.putAll(options.nativeOptions());
    return parameters;
  }

  /** For the next call to optimise: Gurobi's clock starts anew with each, after the loading. */
  static OptionalDouble timeLimit(Deadline deadline) {
    SolveOptions left = deadline.remaining();
    return Double.isInfinite(left.timeLimitSeconds())
            || left.nativeOptions().keySet().stream().anyMatch("TimeLimit"::equalsIgnoreCase)
        ? OptionalDouble.empty()
        : OptionalDouble.of(left.timeLimitSeconds());
  }

  static Status status(int code) {
    return switch (code) {
      case GRB.Status.OPTIMAL -> Status.OPTIMAL;
      case GRB.Status.SUBOPTIMAL -> Status.INACCURATE;
      case GRB.Status.INFEASIBLE -> Status.INFEASIBLE;
      // Gurobi's "unbounded" means a ray, and says nothing of feasibility.
      case GRB.Status.UNBOUNDED, GRB.Status.INF_OR_UNBD -> Status.INFEASIBLE_OR_UNBOUNDED;
      case GRB.Status.TIME_LIMIT -> Status.TIME_LIMIT;
      case GRB.Status.ITERATION_LIMIT, GRB.Status.NODE_LIMIT, GRB.Status.WORK_LIMIT ->
          Status.ITERATION_LIMIT;
      default -> Status.FAILED;
    };
  }
}
