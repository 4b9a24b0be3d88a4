package org.feederbench.internal.mpc.exactness;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feederbench.internal.mpc.exactness.ExactnessCheck.Tested;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Recovery.Method;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.mpc.solving.CheckedSolver;

/**
 * Looks for a plan that is exact, and so feasible in AC: by the least price on losses that works,
 * and by a penalty convex-concave iteration. It keeps the cheaper plan. Both are local, so finding
 * nothing is no proof that there is nothing.
 */
public final class Recoverer {
  // The prices tried are 2 to these powers, in $/MWh.
  private static final int LOWEST_RUNG = -10;
  private static final int HIGHEST_RUNG = 14;

  /** Objectives that differ by no more than this share are equal to a solver. */
  private static final double TIE = 1e-7;

  private final CheckedSolver solver;

  /** Where the last search ended, which is most often where the next one does. */
  private int lastRung;

  /** The plan to follow, with the test of all its steps; the relaxed one if nothing was found. */
  public record Result(Tested plan, Recovery recovery) {}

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
    if (!Attempt.works(attempt) && !exactNow && all > 1) {
      attempt = search(relaxation, relaxed, 1);
    }
    return result(
        relaxation, relaxed, attempt, exactNow ? Method.NOT_FOUND_AHEAD : Method.NOT_FOUND);
  }

  private static Result result(
      Relaxation relaxation, Tested relaxed, Optional<Attempt> attempt, Method failure) {
    double bound = relaxed.answer().objective();
    Exactness before = relaxed.steps().get(0);
    if (Attempt.works(attempt)) {
      Attempt found = attempt.orElseThrow();
      double gap = Math.max(0, found.plan().answer().objective() - bound);
      return new Result(
          found.plan(),
          new Recovery(
              found.method(),
              found.price(),
              bound,
              gap,
              before,
              Optional.empty(),
              Optional.empty()));
    }
    int count = attempt.map(Attempt::count).orElse(relaxed.steps().size());
    List<List<ExactnessFinding>> misses =
        Stream.concat(Stream.of(relaxed), attempt.map(Attempt::plan).stream())
            .map(miss -> relaxation.explain(miss).subList(0, count))
            .toList();
    Optional<Violation> obstacle =
        misses.stream()
            .flatMap(
                miss ->
                    Violation.worst(miss.stream().flatMap(step -> step.violation().stream()))
                        .stream())
            .min(Comparator.comparingDouble(Violation::excess));
    Optional<Overload> overload =
        misses.stream()
            .flatMap(
                miss ->
                    Overload.worst(miss.stream().flatMap(step -> step.overload().stream()))
                        .stream())
            .min(Comparator.comparingDouble(worst -> worst.loading().share()));
    return new Result(
        relaxed, new Recovery(failure, Double.NaN, bound, Double.NaN, before, obstacle, overload));
  }

  /** The cheapest attempt that works, or else the last miss. */
  private Optional<Attempt> search(Relaxation relaxation, Tested relaxed, int count) {
    if (relaxation.scenario().network().linear()) {
      return Optional.empty(); // It has no losses to put a price on.
    }
    ConvexConcave iteration = new ConvexConcave(solver, relaxation, relaxed, count);
    Optional<Attempt> first =
        leastLossPrice(relaxation, count)
            .or(
                () ->
                    iteration.untilExact(
                        ConvexConcave.Schedule.apparentPower(relaxation.scenario().weights())));
    double toBeat =
        first
            .filter(Attempt::works)
            .map(Attempt::objective)
            .map(value -> value - TIE * Math.abs(value) - CheckedSolver.TIGHT.tolerance())
            .orElse(Double.POSITIVE_INFINITY);
    if (toBeat <= relaxed.answer().objective()) {
      return first; // No plan is cheaper than the relaxed one.
    }
    ConvexConcave.Schedule schedule = ConvexConcave.Schedule.REAL_POWER;
    return iteration
        .untilExact(schedule)
        .filter(Attempt::works)
        .map(physical -> iteration.descend(schedule, physical, toBeat))
        .filter(second -> second.objective() < toBeat)
        .or(() -> first);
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
          Attempt.of(
              solver,
              relaxation,
              Penalties.lossPrice(relaxation, count, price),
              Method.LOSS_PRICE,
              price,
              count);
      if (Attempt.works(attempt)) {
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
}
