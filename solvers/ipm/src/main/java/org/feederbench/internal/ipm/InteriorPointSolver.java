package org.feederbench.internal.ipm;

import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Version;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** The embedded solver, {@code ipm}: a sparse primal-dual interior-point method in pure Java. */
public final class InteriorPointSolver implements Solver {
  private static final int DEFAULT_ITERATION_LIMIT = 200;

  @Override
  public String name() {
    return "ipm";
  }

  @Override
  public String version() {
    return Version.current();
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES, Feature.ROTATED_CONES, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    if (!features().containsAll(problem.features())) {
      return Solution.withoutPoint(Status.UNSUPPORTED, "integer variables need a bridge");
    }
    Presolve presolve = new Presolve(problem, options.tolerance());
    Optional<String> contradiction = presolve.run();
    if (contradiction.isPresent()) {
      return Solution.withoutPoint(Status.INFEASIBLE, contradiction.get());
    }
    Translation translation = new Translation(problem, presolve);
    ConicForm form = translation.form();
    if (!Convexity.isPositiveSemidefinite(form.p)) {
      return Solution.withoutPoint(Status.UNSUPPORTED, "the objective is not convex");
    }
    Outcome outcome = run(form, options, deadline);
    if (outcome.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      // A ray of endless descent means unbounded only if some point is feasible.
      Outcome feasibility = run(translation.form().withoutObjective(), options, deadline);
      Status status =
          switch (feasibility.status()) {
            case OPTIMAL -> Status.UNBOUNDED;
            case INFEASIBLE -> Status.INFEASIBLE;
            default -> Status.INFEASIBLE_OR_UNBOUNDED;
          };
      return Solution.withoutPoint(status, "")
          .withIterations(outcome.iterations() + feasibility.iterations());
    }
    double[] x = outcome.x();
    if (x == null) {
      return Solution.withoutPoint(outcome.status(), outcome.message())
          .withIterations(outcome.iterations());
    }
    return Solution.at(
            outcome.status(),
            translation.originalPoint(x),
            translation.originalObjective(outcome.objective()))
        .withStatus(outcome.status(), outcome.message())
        .withIterations(outcome.iterations());
  }

  private static Outcome run(ConicForm form, SolveOptions options, Deadline deadline) {
    Equilibration scaling = Equilibration.applyTo(form);
    int iterationLimit = options.iterationLimit().orElse(DEFAULT_ITERATION_LIMIT);
    Termination termination =
        new Termination(form, scaling, options.tolerance(), iterationLimit, deadline);
    return new PredictorCorrector(form, new SparseKkt(form)).run(termination);
  }
}
