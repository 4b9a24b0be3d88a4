package org.feederbench.internal.conic;

import java.util.Optional;
import java.util.OptionalInt;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.scaling.NaturalSizes;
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

  /** A library gets the problem in the units that it was stated in, and scales it as it likes. */
  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    NaturalSizes stated = NaturalSizes.asStated(problem);
    return solveIn(stated, stated, problem, options, deadline);
  }

  /**
   * Solves with each quantity divided by its size, and answers in the problem's own units.
   *
   * @param natural the sizes that {@link ConicForm#units} reports
   */
  protected final Solution solveIn(
      NaturalSizes sizes,
      NaturalSizes natural,
      Problem problem,
      SolveOptions options,
      Deadline deadline) {
    Presolve presolve = new Presolve(problem, options.tolerance());
    Optional<Solution> contradiction = presolve.run();
    if (contradiction.isPresent()) {
      return contradiction.get();
    }
    Translation translation = new Translation(problem, presolve, sizes, natural);
    OptionalInt fractional = translation.fractionalFixedVariable(options.tolerance());
    if (fractional.isPresent()) {
      return Solution.withoutPoint(
          Status.INFEASIBLE, "variable " + fractional.getAsInt() + " can't be a whole number");
    }
    ConicForm form = translation.form();
    Outcome outcome = SolveClock.time(() -> solveForm(form, options, deadline));
    if (outcome.status() != Status.INFEASIBLE_OR_UNBOUNDED) {
      return translation.answer(outcome);
    }
    // A ray of endless descent means unbounded only if some point is feasible.
    Solution any =
        translation.answer(solveForm(translation.form().withoutObjective(), options, deadline));
    Solution answer = translation.answer(outcome).withStatus(outcome.status(), "");
    if (any.status() == Status.OPTIMAL) {
      double[] point = any.point();
      answer =
          answer
              .withStatus(Status.UNBOUNDED, "")
              .withPoint(point, problem.objective().valueAt(point));
    }
    return (any.status() == Status.INFEASIBLE ? any : answer)
        .withIterations(outcome.iterations() + any.iterations());
  }
}
