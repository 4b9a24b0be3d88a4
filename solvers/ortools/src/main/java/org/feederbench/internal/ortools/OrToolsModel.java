package org.feederbench.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPVariable;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.LinearModel;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** A problem inside an MPSolver, which keeps its basis from one round of cuts to the next. */
final class OrToolsModel implements LinearModel {

  /** The system counts processor time in ticks of 10 ms. */
  private static final double CLOCK_ERROR_SECONDS = 0.02;

  private final Engine engine;
  private final Problem problem;
  private final Optional<Solution> contradiction;
  private final String refusal;
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPVariable[] variables;
  private final List<MPConstraint> constraints = new ArrayList<>();
  private boolean outOfTime;

  OrToolsModel(Engine engine, Problem problem, SolveOptions options) {
    if (options.iterationLimit().isPresent()) {
      throw new UnsupportedException(
          "OR-Tools has no common limit on iterations; use the engine's native option");
    }
    Map<String, String> nativeOptions = new TreeMap<>(options.nativeOptions());
    boolean verbose = "1".equals(nativeOptions.remove("verbose"));
    // Finer than ours, or the engine would take a violated cut as met.
    double tolerance = Math.max(engine.finestTolerance(), options.tolerance() / 10);
    String engineParameters = engine.parameters(tolerance, nativeOptions);
    this.engine = engine;
    this.problem = problem;
    refusal = engine.id + " refuses the problem, or one of the options " + nativeOptions;
    contradiction = Problems.plainContradiction(problem, options.tolerance());
    solver = MPSolver.createSolver(engine.id);
    parameters = new MPSolverParameters();
    parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, options.tolerance());
    if (engine != Engine.CBC) {
      parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, tolerance);
    }
    if (engine != Engine.CBC && engine != Engine.SCIP) {
      parameters.setDoubleParam(DoubleParam.DUAL_TOLERANCE, tolerance);
    }
    // HiGHS reads its parameters only when it solves; the others say at once.
    if (!engineParameters.isEmpty()
        && !solver.setSolverSpecificParametersAsString(engineParameters)
        && engine != Engine.HIGHS_LP
        && engine != Engine.HIGHS_MIP) {
      close();
      throw new UnsupportedException(refusal);
    }
    if (verbose) {
      solver.enableOutput();
    }
    variables = new MPVariable[problem.variableCount()];
    Arrays.setAll(
        variables,
        j ->
            solver.makeVar(
                problem.lower(j),
                Math.max(problem.lower(j), problem.upper(j)),
                problem.isInteger(j),
                ""));
    problem.rows().forEach(this::add);
    if (problem.rows().stream().allMatch(row -> row.terms().size() == 0)) {
      // CLP fails on an empty matrix, so it gets a row that says nothing.
      solver.makeConstraint(0, 1).setCoefficient(solver.makeNumVar(0, 1, ""), 1);
    }
    setObjective(1);
    solver.objective().setOptimizationDirection(problem.objective().isMaximised());
  }

  private void setObjective(double factor) {
    Expression objective = problem.objective().linear();
    for (int k = 0; k < objective.size(); k++) {
      solver
          .objective()
          .setCoefficient(variables[objective.variable(k)], factor * objective.coefficient(k));
    }
  }

  @Override
  public void add(Row row) {
    MPConstraint constraint =
        solver.makeConstraint(row.lower(), Math.max(row.lower(), row.upper()));
    constraints.add(constraint);
    for (int k = 0; k < row.terms().size(); k++) {
      constraint.setCoefficient(variables[row.terms().variable(k)], row.terms().coefficient(k));
    }
  }

  @Override
  public Solution solve(Deadline deadline) {
    if (contradiction.isPresent()) {
      return contradiction.get();
    }

    MPSolver.ResultStatus result = run(deadline);
    if (result == MPSolver.ResultStatus.INFEASIBLE && !Problems.boundsLimitTheObjective(problem)) {
      // OR-Tools also says "infeasible" for an engine's "infeasible or unbounded".
      setObjective(0);
      result = run(deadline);
      result = result == MPSolver.ResultStatus.OPTIMAL ? MPSolver.ResultStatus.UNBOUNDED : result;
      setObjective(1);
    }
    boolean hasPoint =
        result == MPSolver.ResultStatus.OPTIMAL || result == MPSolver.ResultStatus.FEASIBLE;
    Status status = status(result);
    if (!hasPoint) {
      return Solution.withoutPoint(status, "OR-Tools' status is " + result);
    }
    double[] point = Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
    Solution answer = Solution.at(status, point, problem.objective().valueAt(point));
    if (!engine.hasMultipliers()) {
      return answer;
    }
    double sense = problem.objective().isMaximised() ? -1 : 1;
    double[] y = constraints.stream().mapToDouble(row -> sense * row.dualValue()).toArray();
    return answer.withCertificate(Multipliers.ofOptimum(y, new double[0]));
  }

  /** An engine that is cut short can leave any status behind, even "invalid". */
  private Status status(MPSolver.ResultStatus result) {
    if (outOfTime && result != MPSolver.ResultStatus.OPTIMAL) {
      return Status.TIME_LIMIT;
    }
    return switch (result) {
      case OPTIMAL -> Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.INFEASIBLE_OR_UNBOUNDED;
      case MODEL_INVALID -> throw new UnsupportedException(refusal);
      case FEASIBLE -> Status.INACCURATE;
      default -> Status.FAILED;
    };
  }

  private MPSolver.ResultStatus run(Deadline deadline) {
    double seconds = deadline.remaining().timeLimitSeconds();
    if (seconds < 1e9) {
      solver.setTimeLimit((long) Math.ceil(1000 * seconds) + 1);
    }
    double before = processorSeconds();
    try {
      return SolveClock.time(() -> solver.solve(parameters));
    } catch (IllegalArgumentException e) {
      // The Java binding has no name for the status "invalid parameters".
      return MPSolver.ResultStatus.MODEL_INVALID;
    } finally {
      outOfTime =
          deadline.hasPassed()
              || (engine.limitsProcessorTime()
                  && processorSeconds() - before + CLOCK_ERROR_SECONDS >= seconds);
    }
  }

  private static double processorSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
