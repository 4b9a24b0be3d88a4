package org.feederbench.internal.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * OR-Tools' first-order solver, for QPs without products of two variables. It is the only engine in
 * the Java binding that solves them well: HiGHS is handed the linear terms alone.
 */
final class Pdlp {
  /** It never gives up by itself. */
  private static final int MOST_ITERATIONS = 200_000;

  private Pdlp() {}

  static boolean takes(Problem problem) {
    return IntStream.range(0, problem.variableCount())
        .allMatch(
            j -> {
              Expression row = problem.objective().quadraticRow(j);
              return row.size() == 0 || (row.size() == 1 && row.variable(0) == j);
            });
  }

  static Solution solve(Problem problem, SolveOptions options) {
    if (!takes(problem)) {
      return Solution.withoutPoint(Status.UNSUPPORTED, "PDLP takes no product of two variables");
    }
    Deadline deadline = new Deadline(options);
    Optional<Solution> contradiction = Problems.plainContradiction(problem, options.tolerance());
    if (contradiction.isPresent()) {
      return contradiction.get();
    }
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder()
            .setModel(model(problem))
            .setSolverType(MPModelRequest.SolverType.PDLP_LINEAR_PROGRAMMING)
            .setSolverSpecificParameters(
                "num_threads: "
                    + options.threads()
                    + " termination_criteria { iteration_limit: "
                    + MOST_ITERATIONS
                    + " simple_optimality_criteria { eps_optimal_absolute: "
                    + options.tolerance()
                    + " eps_optimal_relative: "
                    + options.tolerance()
                    + " } }");
    if (Double.isFinite(options.timeLimitSeconds())) {
      request.setSolverTimeLimitSeconds(deadline.remaining().timeLimitSeconds() + 1e-3);
    }
    MPSolutionResponse response = SolveClock.time(() -> MPSolver.solveWithProto(request.build()));
    if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      return Solution.withoutPoint(
          status(response, deadline), "PDLP's status is " + response.getStatus());
    }
    double[] point = response.getVariableValueList().stream().mapToDouble(value -> value).toArray();
    double[] y = response.getDualValueList().stream().mapToDouble(value -> value).toArray();
    return Solution.at(Status.OPTIMAL, point, problem.objective().valueAt(point))
        .withCertificate(Multipliers.ofOptimum(y, new double[0]));
  }

  private static Status status(MPSolutionResponse response, Deadline deadline) {
    return switch (response.getStatus()) {
      case MPSOLVER_INFEASIBLE -> Status.INFEASIBLE;
      case MPSOLVER_NOT_SOLVED -> deadline.hasPassed() ? Status.TIME_LIMIT : Status.ITERATION_LIMIT;
      default -> Status.FAILED;
    };
  }

  /** As a minimisation, whose multipliers are ours. */
  private static MPModelProto model(Problem problem) {
    Objective objective = problem.objective();
    double sense = objective.isMaximised() ? -1 : 1;
    MPModelProto.Builder model = MPModelProto.newBuilder();
    for (int j = 0; j < problem.variableCount(); j++) {
      model
          .addVariableBuilder()
          .setLowerBound(problem.lower(j))
          .setUpperBound(Math.max(problem.lower(j), problem.upper(j)));
      if (objective.quadraticRow(j).size() > 0) {
        model
            .getQuadraticObjectiveBuilder()
            .addQvar1Index(j)
            .addQvar2Index(j)
            .addCoefficient(sense * objective.quadraticRow(j).coefficient(0));
      }
    }
    Expression linear = objective.linear();
    for (int k = 0; k < linear.size(); k++) {
      model
          .getVariableBuilder(linear.variable(k))
          .setObjectiveCoefficient(sense * linear.coefficient(k));
    }
    for (Row row : problem.rows()) {
      MPConstraintProto.Builder constraint =
          model
              .addConstraintBuilder()
              .setLowerBound(row.lower())
              .setUpperBound(Math.max(row.lower(), row.upper()));
      for (int k = 0; k < row.terms().size(); k++) {
        constraint.addVarIndex(row.terms().variable(k)).addCoefficient(row.terms().coefficient(k));
      }
    }
    return model.build();
  }
}
