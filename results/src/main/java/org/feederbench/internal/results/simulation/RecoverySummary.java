package org.feederbench.internal.results.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Recovery.Method;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.output.Digits;

/** What recovery cured in a run, at what cost, and where it found nothing. */
public record RecoverySummary(Run run) {
  private Stream<Recovery> attempts() {
    return run.steps().stream().flatMap(step -> step.recovery().stream());
  }

  long count(Method method) {
    return attempts().filter(recovery -> recovery.method() == method).count();
  }

  long recovered() {
    return attempts().filter(Recovery::isFound).count();
  }

  double greatestGap() {
    return attempts().filter(Recovery::isFound).mapToDouble(Recovery::gap).max().orElse(Double.NaN);
  }

  public List<String> statements() {
    List<String> statements = new ArrayList<>();
    if (run.scenario().controllerOptions().recover() && attempts().findAny().isEmpty()) {
      statements.add("No step needed recovery.");
    }
    if (recovered() > 0) {
      statements.add(
          "Recovery cured "
              + Wording.count(recovered(), "step")
              + ": "
              + count(Method.LOSS_PRICE)
              + " by a price on losses"
              + (count(Method.LOSS_PRICE) == 0
                  ? ""
                  : " of at most "
                      + Units.plain(
                          attempts()
                              .filter(recovery -> recovery.method() == Method.LOSS_PRICE)
                              .mapToDouble(Recovery::price)
                              .max()
                              .orElseThrow())
                      + " more per MWh")
              + ", and "
              + count(Method.CONVEX_CONCAVE)
              + " by the convex-concave iteration. No recovered plan's objective is more than "
              + Units.plain(greatestGap())
              + " above the relaxed optimum of its step"
              + greatestRelativeGap()
              + ".");
    }
    run.stage1()
        .recovery()
        .filter(Recovery::isFound)
        .ifPresent(
            recovery ->
                statements.add(
                    "Recovery cured stage 1, at "
                        + Units.plain(recovery.gap())
                        + " above its relaxed optimum."));
    return statements;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    failure(
            Method.NOT_FOUND,
            "no AC-feasible set-points at %d, where the relaxed ones were applied")
        .ifPresent(warnings::add);
    failure(
            Method.NOT_FOUND_AHEAD,
            "no exact plan for the whole horizon at %d whose own set-points were exact")
        .ifPresent(warnings::add);
    run.stage1()
        .recovery()
        .filter(recovery -> !recovery.isFound())
        .ifPresent(
            recovery ->
                warnings.add("Recovery found no exact stage 1" + obstacle(List.of(recovery))));
    return warnings;
  }

  private Optional<String> failure(Method method, String what) {
    return count(method) == 0
        ? Optional.empty()
        : Optional.of(
            "Recovery found "
                + what.replace("%d", Wording.count(count(method), "step"))
                + obstacle(attempts().filter(recovery -> recovery.method() == method).toList()));
  }

  private String greatestRelativeGap() {
    return attempts().mapToDouble(Recovery::relativeGap).filter(Double::isFinite).max().stream()
        .mapToObj(
            gap -> "; the relaxation's gap is at most " + Digits.significant(100 * gap) + " %")
        .findFirst()
        .orElse("");
  }

  private String obstacle(List<Recovery> failed) {
    Scenario scenario = run.scenario();
    if (scenario.network().linear()) {
      return "; it needs the losses that 'network: linear' leaves out.";
    }
    String broken =
        Stream.concat(
                Violation.worst(failed.stream().flatMap(recovery -> recovery.obstacle().stream()))
                    .map(worst -> Wording.violation(scenario, worst))
                    .stream(),
                Overload.worst(failed.stream().flatMap(recovery -> recovery.overload().stream()))
                    .map(worst -> Wording.overload(scenario, worst))
                    .stream())
            .collect(Collectors.joining(", and "));
    return broken.isEmpty() ? "." : "; at worst its nearest miss leaves " + broken + ".";
  }
}
