package org.feederbench.internal.mpc.exactness;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Weights;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Problem;

/**
 * The penalty convex-concave iteration, from the relaxed optimum, on its first {@code count} steps.
 */
record ConvexConcave(
    CheckedSolver solver, Relaxation relaxation, ExactnessCheck.Tested relaxed, int count) {
  private static final double HIGHEST_PENALTY = 5e4;
  private static final int MOST_ROUNDS = 25;

  /** At the highest penalty, a round that leaves more than this share of the error has stalled. */
  private static final double STALLED = 0.9;

  /** The most rounds that go into making a physical plan cheaper. */
  private static final int MOST_DESCENTS = 8;

  /** A round that saves less than this share of the objective is the last. */
  private static final double CONVERGED = 1e-6;

  /**
   * How the penalty, in $/MWh, starts and grows while the plan is inexact.
   *
   * @param weight turns a line's invented squared current into power
   */
  record Schedule(double first, double growth, ToDoubleFunction<Line> weight) {
    /** On invented real power, which suits curtailment. Reactance counts where r is near 0. */
    static final Schedule REAL_POWER =
        new Schedule(100, 2, line -> Math.max(line.r(), 0.05 * Math.abs(line.x())));

    /** On invented apparent power, from a low start: it cures some plans that the other can't. */
    static Schedule apparentPower(Weights weights) {
      return new Schedule(
          Math.min(HIGHEST_PENALTY, Math.max(1, weights.loss())),
          5,
          line -> Math.hypot(line.r(), line.x()));
    }
  }

  /** The first round that works, or else the last miss. */
  Optional<Attempt> untilExact(Schedule schedule) {
    Optional<Attempt> last = Optional.empty();
    double penalty = schedule.first;
    for (int round = 0; round < MOST_ROUNDS && !Attempt.works(last); round++) {
      Optional<Attempt> next = round(schedule, penalty, last.map(Attempt::plan).orElse(relaxed));
      boolean gains =
          next.isPresent() && (last.isEmpty() || next.get().error() < STALLED * last.get().error());
      last = next.isPresent() ? next : last;
      if (penalty >= HIGHEST_PENALTY && !gains) {
        break;
      }
      penalty = Math.min(HIGHEST_PENALTY, penalty * schedule.growth);
    }
    return last;
  }

  /**
   * Goes on from a round that works, towards a local optimum. It gives up once its savings, which
   * shrink, can't bring it below the objective to beat.
   */
  Attempt descend(Schedule schedule, Attempt physical, double toBeat) {
    Attempt best = physical;
    for (int left = MOST_DESCENTS - 1; left >= 0; left--) {
      Attempt next = round(schedule, best.price(), best.plan()).filter(Attempt::works).orElse(best);
      double saved = best.objective() - next.objective();
      best = saved > 0 ? next : best;
      if (saved <= CONVERGED * Math.abs(best.objective())
          || best.objective() - left * saved > toBeat) {
        break;
      }
    }
    return best;
  }

  private Optional<Attempt> round(Schedule schedule, double penalty, ExactnessCheck.Tested from) {
    Problem penalised =
        Penalties.convexConcave(relaxation, count, penalty, schedule.weight, from.answer().point());
    return Attempt.of(
        solver, relaxation, penalised, Recovery.Method.CONVEX_CONCAVE, penalty, count);
  }
}
