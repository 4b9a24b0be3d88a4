package org.feederbench.internal.conic;

import java.util.Optional;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * A backend that takes the conic form. All of them get the same presolve, and are timed with it.
 */
public abstract class ConicBackend extends Backend {
  /** May change the form. */
  protected abstract Outcome solveForm(ConicForm form, SolveOptions options, Deadline deadline);

  @Override
  protected final Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    Presolve presolve = new Presolve(problem, options.tolerance());
    Optional<String> contradiction = presolve.run();
    if (contradiction.isPresent()) {
      return Solution.withoutPoint(Status.INFEASIBLE, contradiction.get());
    }
    Translation translation = new Translation(problem, presolve);
    ConicForm form = translation.form();
    Outcome outcome = SolveClock.time(() -> solveForm(form, options, deadline));
    if (outcome.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      // A ray of endless descent means unbounded only if some point is feasible.
      Outcome feasibility = solveForm(translation.form().withoutObjective(), options, deadline);
      Status status =
          switch (feasibility.status()) {
            case OPTIMAL -> Status.UNBOUNDED;
            case INFEASIBLE -> Status.INFEASIBLE;
            default -> Status.INFEASIBLE_OR_UNBOUNDED;
          };
      outcome = Outcome.withoutPoint(status, "", outcome.iterations() + feasibility.iterations());
    }
    Solution answer =
        Solution.withoutPoint(outcome.status(), outcome.message())
            .withIterations(outcome.iterations());
    double[] x = outcome.x();
    return x == null
        ? answer
        : answer.withPoint(
            translation.originalPoint(x), translation.originalObjective(outcome.objective()));
  }
}
