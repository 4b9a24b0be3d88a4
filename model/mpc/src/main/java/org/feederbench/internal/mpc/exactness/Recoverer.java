package org.feederbench.internal.mpc.exactness;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.mpc.exactness.ExactnessCheck.Tested;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Recovery.Method;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * Looks for a plan that is exact, and so feasible in AC: by the least price on losses that works,
 * and failing that by a penalty convex-concave iteration. Both are local, so finding nothing is no
 * proof that there is nothing.
 */
public final class Recoverer {
  // The prices tried are 2 to these powers, in $/MWh.
  private static final int LOWEST_RUNG = -10;
  private static final int HIGHEST_RUNG = 14;
  private static final double PENALTY_GROWTH = 5;
  private static final double HIGHEST_PENALTY = 5e4;
  private static final int MOST_ROUNDS = 25;

  /** At the highest penalty, a round that leaves more than this share of the error has stalled. */
  private static final double STALLED = 0.9;

  private final CheckedSolver solver;

  /** Where the last search ended, which is most often where the next one does. */
  private int lastRung;

  /** The plan to follow, with the test of all its steps; the relaxed one if nothing was found. */
  public record Result(Tested plan, Recovery recovery) {}

  /** A penalised answer, with its first {@code count} steps as the goal. */
  private record Attempt(Method method, double price, Tested plan, int count) {
    boolean works() {
      return plan.steps().stream().limit(count).allMatch(Exactness::isExact);
    }

    double error() {
      return plan.steps().stream()
          .limit(count)
          .mapToDouble(step -> step.phantomPower() + step.mismatch())
          .sum();
    }
  }

  public Recoverer(CheckedSolver solver) {
    this.solver = solver;
  }

  /** Cures every step or none, as stage 1 needs. */
  public Result recoverWhole(Relaxation relaxation, Tested relaxed) {
    return result(
        relaxation,
        relaxed,
        search(relaxation, relaxed, relaxation.steps().size()),
        Method.NOT_FOUND);
  }

  /** Cures the whole plan if it can, and else the step that is applied. */
  public Result recover(Relaxation relaxation, Tested relaxed) {
    int all = relaxation.steps().size();
    boolean exactNow = relaxed.steps().get(0).isExact();
    Optional<Attempt> attempt = search(relaxation, relaxed, all);
    if (!works(attempt) && !exactNow && all > 1) {
      attempt = search(relaxation, relaxed, 1);
    }
    return result(
        relaxation, relaxed, attempt, exactNow ? Method.NOT_FOUND_AHEAD : Method.NOT_FOUND);
  }

  private static Result result(
      Relaxation relaxation, Tested relaxed, Optional<Attempt> attempt, Method failure) {
    double bound = relaxed.answer().objective();
    Exactness before = relaxed.steps().get(0);
    if (works(attempt)) {
      Attempt found = attempt.orElseThrow();
      double gap = Math.max(0, found.plan().answer().objective() - bound);
      return new Result(
          found.plan(),
          new Recovery(found.method(), found.price(), bound, gap, before, Optional.empty()));
    }
    int count = attempt.map(Attempt::count).orElse(relaxed.steps().size());
    Optional<Violation> obstacle =
        Stream.concat(Stream.of(relaxed), attempt.map(Attempt::plan).stream())
            .flatMap(
                miss ->
                    Violation.worst(
                        relaxation.explain(miss).stream()
                            .limit(count)
                            .flatMap(finding -> finding.violation().stream()))
                        .stream())
            .min(Comparator.comparingDouble(Violation::excess));
    return new Result(
        relaxed, new Recovery(failure, Double.NaN, bound, Double.NaN, before, obstacle));
  }

  /** An attempt that works, or else the last miss. */
  private Optional<Attempt> search(Relaxation relaxation, Tested relaxed, int count) {
    return leastLossPrice(relaxation, count).or(() -> convexConcave(relaxation, relaxed, count));
  }

  /** Ends on a price that works where half of it doesn't. */
  private Optional<Attempt> leastLossPrice(Relaxation relaxation, int count) {
    int fails = LOWEST_RUNG - 1;
    int works = HIGHEST_RUNG + 1;
    Optional<Attempt> least = Optional.empty();
    int rung = lastRung;
    for (int tries = 0; works - fails > 1; tries++) {
      double price = Math.scalb(1.0, rung);
      Optional<Attempt> attempt =
          attempt(
              relaxation,
              Penalties.lossPrice(relaxation, count, price),
              Method.LOSS_PRICE,
              price,
              count);
      if (works(attempt)) {
        works = rung;
        least = attempt;
      } else {
        fails = rung;
      }
      if (tries < 2 && least.isPresent()) {
        rung = works - 1;
      } else if (least.isEmpty()) {
        rung = tries == 0 ? fails + 1 : HIGHEST_RUNG;
      } else {
        rung = Math.floorDiv(fails + works, 2);
      }
    }
    lastRung = least.isPresent() ? works : lastRung;
    return least;
  }

  private Optional<Attempt> convexConcave(Relaxation relaxation, Tested relaxed, int count) {
    Optional<Attempt> last = Optional.empty();
    double penalty = Math.min(HIGHEST_PENALTY, Math.max(1, relaxation.scenario().weights().loss()));
    for (int round = 0; round < MOST_ROUNDS && !works(last); round++) {
      double[] point = last.map(Attempt::plan).orElse(relaxed).answer().point();
      Optional<Attempt> next =
          attempt(
              relaxation,
              Penalties.convexConcave(relaxation, count, penalty, point),
              Method.CONVEX_CONCAVE,
              penalty,
              count);
      boolean gains =
          next.isPresent() && (last.isEmpty() || next.get().error() < STALLED * last.get().error());
      last = next.isPresent() ? next : last;
      if (penalty >= HIGHEST_PENALTY && !gains) {
        break;
      }
      penalty = Math.min(HIGHEST_PENALTY, penalty * PENALTY_GROWTH);
    }
    return last;
  }

  /** Empty if the solver gives no checked answer. The objective is the original one. */
  private Optional<Attempt> attempt(
      Relaxation relaxation, Problem penalised, Method method, double price, int count) {
    Solution tight = solver.solve(penalised, CheckedSolver.TIGHT);
    boolean isTight = tight.status() == Status.OPTIMAL;
    Solution answer = isTight ? tight : solver.solve(penalised, CheckedSolver.NORMAL);
    if (answer.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    List<Exactness> steps = relaxation.measure(answer.point(), relaxation.steps().size());
    return Optional.of(
        new Attempt(
            method,
            price,
            new Tested(
                Problems.answerTo(relaxation.problem(), answer),
                isTight ? steps : steps.stream().map(ExactnessCheck::withDoubt).toList()),
            count));
  }

  private static boolean works(Optional<Attempt> attempt) {
    return attempt.isPresent() && attempt.get().works();
  }
}
