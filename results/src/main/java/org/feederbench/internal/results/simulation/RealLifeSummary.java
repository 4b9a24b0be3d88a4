package org.feederbench.internal.results.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.RealLife;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Unplugging;
import org.feederbench.internal.results.output.Digits;

/** What forecast error and early unplugging did to a run. */
public record RealLifeSummary(Run run) {
  double unplugged() {
    return run.unpluggings().stream().mapToDouble(Unplugging::undelivered).sum();
  }

  double shortfall() {
    return run.shortfalls().values().stream().mapToDouble(Double::doubleValue).sum();
  }

  public List<String> statements() {
    RealLife life = run.scenario().controllerOptions().realLife();
    return !life.voidsGuarantee()
        ? List.of()
        : List.of(
            "Real life (seed "
                + life.seed()
                + ") voids the paper's guarantee: "
                + Wording.count(run.violations().size(), "step")
                + " broke a voltage limit, "
                + run.fallbacks()
                + " needed the fallback, "
                + Wording.count(run.unpluggings().size(), "load")
                + " unplugged early, forgoing "
                + Digits.fixed(Units.toKilo(unplugged()), 1)
                + " kWh, and others fell "
                + Digits.fixed(Units.toKilo(shortfall()), 1)
                + " kWh short."
                + (life.hasForecastError()
                    ? " Exactness is judged at the loads that the controller expected."
                    : ""));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    hours(Step.Control.SOFT)
        .ifPresent(
            hours ->
                warnings.add(
                    "Stage 2 had no solution, and its limits were softened, at hours "
                        + hours
                        + "."));
    hours(Step.Control.IDLE)
        .ifPresent(
            hours ->
                warnings.add(
                    "Not even soft limits gave a plan, so batteries and shapeable loads stood"
                        + " still, at hours "
                        + hours
                        + "."));
    return warnings;
  }

  private Optional<String> hours(Step.Control control) {
    List<String> hours =
        run.steps().stream()
            .filter(step -> step.control() == control)
            .map(step -> Units.plain(run.scenario().clock().hours(step.index())))
            .toList();
    return hours.isEmpty() ? Optional.empty() : Optional.of(Wording.some(hours));
  }
}
