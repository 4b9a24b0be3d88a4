package org.feederbench.internal.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBQuadExpr;
import com.gurobi.gurobi.GRBVar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.VariableCones.Product;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** The only code that needs a licence. It decides nothing that {@link GurobiInput} could. */
final class GurobiCalls {
  private @Nullable GRBEnv environment;

  /** Checks out a licence, which is too slow to do for each solve. */
  private GRBEnv open() throws GRBException {
    if (environment == null) {
      GRBEnv opened = new GRBEnv(true);
      try {
        opened.set(GRB.IntParam.OutputFlag, 0);
        opened.start();
      } catch (GRBException e) {
        opened.dispose();
        throw e;
      }
      environment = opened;
    }
    return environment;
  }

  /** Fails without a licence, and keeps none: the solves may be another process's. */
  synchronized void tryLicence() throws GRBException {
    open();
    release();
  }

  /** An open environment holds a seat, or a job on a server. The next solve opens another. */
  synchronized void release() {
    try {
      if (environment != null) {
        environment.dispose();
      }
    } catch (GRBException e) {
      throw new IllegalStateException("Gurobi can't hand its licence back: " + e.getMessage(), e);
    } finally {
      environment = null;
    }
  }

  /** One at a time: an environment is not thread-safe. */
  synchronized Solution solve(Problem problem, GurobiInput input, Deadline deadline)
      throws GRBException {
    GRBModel model = new GRBModel(open());
    try {
      for (Map.Entry<String, String> parameter : input.parameters().entrySet()) {
        model.set(parameter.getKey(), parameter.getValue());
      }
      GRBVar[] x = load(model, input);
      optimise(model, deadline);
      if (model.get(GRB.IntAttr.Status) == GRB.Status.INF_OR_UNBD) {
        // Admission needs to know which.
        model.set(GRB.IntParam.DualReductions, 0);
        model.set(GRB.IntParam.BarHomogeneous, 1);
        optimise(model, deadline);
      }
      int code = model.get(GRB.IntAttr.Status);
      Solution answer =
          Solution.withoutPoint(
                  GurobiInput.status(code),
                  code == GRB.Status.OPTIMAL ? "" : "Gurobi's status is " + code)
              .withIterations(
                  model.get(GRB.IntAttr.BarIterCount) + (int) model.get(GRB.DoubleAttr.IterCount));
      if (model.get(GRB.IntAttr.SolCount) > 0) {
        answer =
            answer.withPoint(
                x.length == 0 ? new double[0] : model.get(GRB.DoubleAttr.X, x),
                model.get(GRB.DoubleAttr.ObjVal));
      }
      Solution found = Problems.answerTo(problem, answer);
      return certificate(problem, model, answer).map(found::withCertificate).orElse(found);
    } finally {
      model.dispose();
    }
  }

  /** Gurobi has none for a MIP, and rays only for an LP. */
  private static Optional<Certificate> certificate(
      Problem problem, GRBModel model, Solution answer) {
    try {
      if (problem.features().contains(Feature.INTEGER_VARIABLES)) {
        return Optional.empty();
      }
      if (answer.hasPoint()) {
        return Optional.of(
            GurobiDuals.ofOptimum(
                problem,
                answer.point(),
                model.getConstrs().length == 0
                    ? new double[0]
                    : model.get(GRB.DoubleAttr.Pi, model.getConstrs()),
                model.getQConstrs().length == 0
                    ? new double[0]
                    : model.get(GRB.DoubleAttr.QCPi, model.getQConstrs())));
      }
      if (!problem.features().isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          answer.status() == Status.INFEASIBLE
              ? GurobiDuals.ofInfeasibility(
                  problem, model.get(GRB.DoubleAttr.FarkasDual, model.getConstrs()))
              : ImprovingRay.along(model.get(GRB.DoubleAttr.UnbdRay, model.getVars())));
    } catch (GRBException e) {
      // It has none when a limit stopped it, or when its barrier's duals were too rough.
      return Optional.empty();
    }
  }

  private static GRBVar[] load(GRBModel model, GurobiInput input) throws GRBException {
    GRBVar[] x = new GRBVar[input.columns().size()];
    for (int j = 0; j < x.length; j++) {
      GurobiInput.Column column = input.columns().get(j);
      x[j] = model.addVar(column.lower(), column.upper(), 0, column.type(), "");
    }
    for (GurobiInput.Constraint constraint : input.constraints()) {
      model.addConstr(linear(constraint.terms(), x), constraint.sense(), constraint.right(), "");
    }
    for (List<Product> cone : input.cones()) {
      model.addQConstr(quadratic(cone, x), GRB.LESS_EQUAL, 0, "");
    }
    GRBQuadExpr objective = quadratic(input.quadraticObjective(), x);
    objective.add(linear(input.linearObjective(), x));
    model.setObjective(objective, input.sense());
    return x;
  }

  private static GRBLinExpr linear(Expression expression, GRBVar[] x) {
    GRBLinExpr sum = new GRBLinExpr();
    sum.addConstant(expression.constant());
    for (int k = 0; k < expression.size(); k++) {
      sum.addTerm(expression.coefficient(k), x[expression.variable(k)]);
    }
    return sum;
  }

  private static GRBQuadExpr quadratic(List<Product> products, GRBVar[] x) {
    GRBQuadExpr sum = new GRBQuadExpr();
    products.forEach(
        product -> sum.addTerm(product.coefficient(), x[product.left()], x[product.right()]));
    return sum;
  }

  private static void optimise(GRBModel model, Deadline deadline) throws GRBException {
    // Gurobi puts off the loading until now.
    model.update();
    OptionalDouble seconds = GurobiInput.timeLimit(deadline);
    if (seconds.isPresent()) {
      model.set(GRB.DoubleParam.TimeLimit, seconds.getAsDouble());
    }
    Optional<GRBException> failure =
        SolveClock.time(
            () -> {
              try {
                model.optimize();
                return Optional.empty();
              } catch (GRBException e) {
                return Optional.of(e);
              }
            });
    if (failure.isPresent()) {
      throw failure.get();
    }
  }
}
