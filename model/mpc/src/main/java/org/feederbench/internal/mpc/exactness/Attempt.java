package org.feederbench.internal.mpc.exactness;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * A penalised answer, with its first {@code count} steps as the goal.
 *
 * @param plan with the objective of the problem itself
 */
record Attempt(Recovery.Method method, double price, ExactnessCheck.Tested plan, int count) {
  /** Empty if the solver gives no checked answer. */
  static Optional<Attempt> of(
      CheckedSolver solver,
      Relaxation relaxation,
      Problem penalised,
      Recovery.Method method,
      double price,
      int count) {
    Answer tight = solver.answer(penalised, CheckedSolver.TIGHT);
    boolean isTight = tight.isOptimal() && tight.tolerance() <= CheckedSolver.TIGHT.tolerance();
    Solution answer =
        (tight.isOptimal() ? tight : solver.answer(penalised, CheckedSolver.NORMAL)).solution();
    if (answer.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    List<Exactness> steps = relaxation.measure(answer.point(), relaxation.steps().size());
    return Optional.of(
        new Attempt(
            method,
            price,
            new ExactnessCheck.Tested(
                Problems.answerTo(relaxation.problem(), answer),
                isTight ? steps : steps.stream().map(relaxation.check()::withDoubt).toList()),
            count));
  }

  static boolean works(Optional<Attempt> attempt) {
    return attempt.isPresent() && attempt.get().works();
  }

  boolean works() {
    return plan.steps().stream().limit(count).allMatch(Exactness::isExact);
  }

  double objective() {
    return plan.answer().objective();
  }

  double error() {
    return plan.steps().stream()
        .limit(count)
        .mapToDouble(step -> step.phantomPower() + step.mismatch())
        .sum();
  }
}
