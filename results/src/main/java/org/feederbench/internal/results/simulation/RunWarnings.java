package org.feederbench.internal.results.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.ir.SolveOptions;

/** Whatever a reader must know before trusting a run's figures. */
record RunWarnings(Run run) {
  List<String> all() {
    List<String> warnings = new ArrayList<>(new ProofSummary(run).warnings());
    warnings.addAll(inexactness());
    admissions(
            "Not admitted, though not proven infeasible",
            admission -> admission.decision() == Admission.Decision.UNDECIDED)
        .ifPresent(warnings::add);
    warnings.addAll(wideGaps());
    warnings.addAll(brokenLimits());
    admissions("Admitted on a plan that is not shown to be exact", run::restsOnInexactPlan)
        .ifPresent(warnings::add);
    admissions(
            "Started after their latest start, since an arrival rounds up to the next step",
            run::startsLate)
        .ifPresent(warnings::add);
    warnings.addAll(new RecoverySummary(run).warnings());
    warnings.addAll(new RealLifeSummary(run).warnings());
    collapse("With", run.controlled()).ifPresent(warnings::add);
    collapse("Without", run.uncontrolled()).ifPresent(warnings::add);
    run.shortfalls()
        .forEach(
            (id, energy) ->
                warnings.add(
                    "The load "
                        + id
                        + " falls "
                        + Units.plain(Units.toKilo(energy))
                        + " kWh short."));
    return warnings;
  }

  private List<String> inexactness() {
    List<String> warnings = new ArrayList<>();
    String model = Wording.model(run.scenario());
    if (run.count(Verdict.INEXACT) > 0) {
      warnings.add(
          model
              + " is not exact at "
              + run.count(Verdict.INEXACT)
              + " of "
              + run.steps().size()
              + " steps, with up to "
              + Wording.evidence(run.scenario(), run.worstPhantomPower(), run.worstMismatch())
              + ": those plans are not physical. Reported voltages and imports come from the AC"
              + " power flow.");
    }
    if (!run.stage1().isExact()) {
      warnings.add(
          "Stage 1 is not shown to be exact, so recursive feasibility holds only for "
              + model.toLowerCase(Locale.ROOT)
              + ".");
    }
    return warnings;
  }

  private List<String> brokenLimits() {
    List<String> warnings = new ArrayList<>();
    Voltages limits = run.scenario().voltages();
    Violation.worst(run.violations().stream())
        .ifPresent(
            worst ->
                warnings.add(
                    "With control, true voltages leave the limits of "
                        + Units.plain(limits.min())
                        + " to "
                        + Units.plain(limits.max())
                        + " p.u., at worst with "
                        + Wording.violation(run.scenario(), worst)
                        + "."));
    overload().ifPresent(warnings::add);
    return warnings;
  }

  Optional<String> overload() {
    List<Overload> overloads = run.overloads();
    return Overload.worst(overloads.stream())
        .map(
            worst ->
                "With control, a line is overloaded at "
                    + Wording.count(overloads.size(), "step")
                    + ", at worst with "
                    + Wording.overload(run.scenario(), worst)
                    + "."
                    + (run.scenario().enforcesRatings()
                        ? ""
                        : " Ratings are limits only with 'ratings: {enforce: true}'."));
  }

  private Optional<String> admissions(String what, Predicate<Admission> test) {
    List<String> ids =
        run.admissions().stream().filter(test).map(admission -> admission.request().id()).toList();
    return ids.isEmpty() ? Optional.empty() : Optional.of(what + ": " + Wording.some(ids) + ".");
  }

  private List<String> wideGaps() {
    List<String> warnings = new ArrayList<>();
    if (run.stage1().tolerance() > SolveOptions.DEFAULT.tolerance()) {
      warnings.add(
          "In stage 1 "
              + run.referenceSolver()
              + " reached an optimality gap of only "
              + Digits.scientific(run.stage1().tolerance())
              + ".");
    }
    long rough =
        run.steps().stream()
            .filter(step -> step.tolerance() > SolveOptions.DEFAULT.tolerance())
            .count();
    if (rough > 0) {
      warnings.add(
          "At "
              + rough
              + " steps "
              + run.solver()
              + " reached only a wider optimality gap than 1e-8; steps.csv gives it.");
    }
    return warnings;
  }

  private static Optional<String> collapse(String control, List<Operation> operations) {
    long steps = operations.stream().filter(operation -> operation.flow().isEmpty()).count();
    return steps == 0
        ? Optional.empty()
        : Optional.of(
            control
                + " control, the power flow has no solution at "
                + steps
                + " of "
                + operations.size()
                + " steps, so there is no peak or voltage range.");
  }
}
