package org.feederbench.internal.results.exactness;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.exactness.ExactnessCheck;
import org.feederbench.internal.mpc.exactness.Theorem;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.exactness.Sweep.Point;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.simulation.RealLifeSummary;
import org.feederbench.internal.results.simulation.RecoverySummary;
import org.feederbench.internal.results.simulation.RunSummary;
import org.feederbench.internal.results.simulation.Wording;
import tech.tablesaw.api.Table;

/** A sweep's verdict, in a table, in words and in JSON. */
public record ExactnessSummary(Sweep sweep) {
  /** One row for each point. */
  public Table table() {
    return sweep
        .table(sweep.points(), point -> point)
        .text("exact in stage 1", point -> share(point.stage1()))
        .text("applied", point -> share(point.applied()))
        .text("planned", point -> share(point.planned()))
        .text(
            "worst applied phantom, kW",
            point -> Digits.fixed(Units.toKilo(Sweep.worstPhantom(point.applied())), 2))
        .text(
            "mismatch, p.u.",
            point -> Digits.scientific(point.run().map(Run::worstMismatch).orElse(Double.NaN)))
        .text("C1 margin", point -> margin(point.theorem()))
        .text("theorem applies", point -> point.theorem().applies() ? "yes" : "no")
        .table();
  }

  public List<String> statements() {
    List<String> statements = new ArrayList<>();
    boolean recovers =
        sweep.points().stream().anyMatch(point -> point.scenario().controllerOptions().recover());
    statements.add(
        sweep.isExact()
            ? (recovers ? "With recovery, the plans are" : "The relaxation is")
                + " exact in stage 1, at every applied step and at every planned step."
            : sweep.axes().isEmpty()
                ? "Not every step is exact."
                : "Every step is exact at "
                    + sweep.points().stream().filter(Point::isExact).count()
                    + " of "
                    + sweep.points().size()
                    + " points.");
    sweep.points().stream()
        .filter(point -> point.run().isEmpty())
        .forEach(point -> statements.add("At " + sweep.name(point) + ", " + point.failure() + "."));
    sweep
        .worst()
        .ifPresent(
            point -> {
              if (!sweep.axes().isEmpty()) {
                statements.add(
                    "The rest is about the point with the most phantom power, "
                        + sweep.name(point)
                        + ".");
              }
              statements.addAll(details(point));
            });
    return statements;
  }

  /** For every point, the claims that were refuted and the optima that are not proven. */
  public List<String> warnings() {
    return sweep.points().stream()
        .flatMap(
            point ->
                proofWarnings(point).stream()
                    .map(
                        warning ->
                            sweep.axes().isEmpty()
                                ? warning
                                : "At " + sweep.name(point) + ": " + warning))
        .toList();
  }

  private static List<String> proofWarnings(Point point) {
    return point.run().map(run -> new RunSummary(run).proofWarnings()).orElse(List.of());
  }

  public ObjectNode json() {
    ObjectNode json =
        Json.document()
            .put("scenario", sweep.points().get(0).scenario().name())
            .put("exact", sweep.isExact());
    ArrayNode points = json.putArray("points");
    for (Point point : sweep.points()) {
      ObjectNode item = points.addObject();
      ObjectNode settings = item.putObject("settings");
      IntStream.range(0, sweep.axes().size())
          .forEach(a -> settings.put(sweep.axes().get(a).key(), point.values().get(a)));
      item.put("exact", point.isExact())
          .put("failure", point.run().isPresent() ? null : point.failure())
          .put("stage1_steps", point.stage1().size())
          .put("stage1_exact_steps", Sweep.exact(point.stage1()))
          .put("steps", point.applied().size())
          .put("exact_steps", Sweep.exact(point.applied()))
          .put("planned_steps", point.planned().size())
          .put("planned_exact_steps", Sweep.exact(point.planned()))
          .put("worst_phantom_kw", Json.number(Units.toKilo(Sweep.worstPhantom(point.applied()))))
          .put(
              "worst_mismatch_pu",
              Json.number(point.run().map(Run::worstMismatch).orElse(Double.NaN)))
          .put("c1_holds", point.theorem().c1Holds())
          .put("c1_margin", Json.number(point.theorem().c1Margin()))
          .put("theorem_applies", point.theorem().applies())
          .put("proven", point.run().map(Run::isProven).orElse(false))
          .put("refuted_claims", point.run().map(run -> run.refutations().size()).orElse(0));
      proofWarnings(point).forEach(item.putArray("warnings")::add);
      point.theorem().obstacles().forEach(item.putArray("theorem_obstacles")::add);
      point.admittedOnInexactPlans().forEach(item.putArray("admitted_on_inexact_plans")::add);
      details(point).forEach(item.putArray("findings")::add);
    }
    return json;
  }

  private static List<String> details(Point point) {
    List<String> details = new ArrayList<>();
    details.addAll(failures("Stage 1", point.scenario(), point.stage1()));
    details.addAll(failures("Applied", point.scenario(), point.applied()));
    details.addAll(failures("Planned", point.scenario(), point.planned()));
    if (!point.admittedOnInexactPlans().isEmpty()) {
      details.add(
          "Admitted on a plan that is not shown to be exact: "
              + Wording.some(point.admittedOnInexactPlans())
              + ".");
    }
    point
        .run()
        .ifPresent(
            run -> {
              details.addAll(new RecoverySummary(run).statements());
              details.addAll(new RecoverySummary(run).warnings());
              details.addAll(new RealLifeSummary(run).statements());
              details.addAll(new RunSummary(run).caveats());
            });
    Theorem theorem = point.theorem();
    details.add(
        "Condition C1 "
            + (theorem.c1Holds() ? "holds" : "fails")
            + "; its margin, the greatest factor on PV and capacitors at which it holds, is "
            + margin(theorem)
            + ". "
            + (theorem.applies()
                ? "The theorem of Gan, Li, Topcu and Low applies, so both stages are exact when"
                    + " solved exactly."
                : "The theorem of Gan, Li, Topcu and Low does not apply: "
                    + String.join("; ", theorem.obstacles())
                    + "."));
    return details;
  }

  /** A few sentences for each cause. */
  private static List<String> failures(
      String what, Scenario scenario, List<ExactnessFinding> findings) {
    List<String> sentences = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      List<ExactnessFinding> failed =
          findings.stream().filter(finding -> finding.cause().equals(Optional.of(cause))).toList();
      if (!failed.isEmpty()) {
        sentences.add(
            what
                + ": at "
                + failed.size()
                + " of "
                + findings.size()
                + " steps "
                + cause.words()
                + ". "
                + worstOf(scenario, failed)
                + Violation.worst(failed.stream().flatMap(finding -> finding.violation().stream()))
                    .map(
                        worst -> " The power flow puts " + Wording.violation(scenario, worst) + ".")
                    .orElse("")
                + Overload.worst(failed.stream().flatMap(finding -> finding.overload().stream()))
                    .map(worst -> " The power flow puts " + Wording.overload(scenario, worst) + ".")
                    .orElse(""));
      }
    }
    return sentences;
  }

  /** By phantom power, or by the voltage mismatch where that alone fails the test. */
  private static String worstOf(Scenario scenario, List<ExactnessFinding> failed) {
    boolean phantom = Sweep.worstPhantom(failed) > ExactnessCheck.phantomLimit(scenario.feeder());
    ExactnessFinding worst =
        Collections.max(
            failed,
            Comparator.comparingDouble(
                finding ->
                    phantom ? finding.exactness().phantomPower() : finding.exactness().mismatch()));
    return Wording.stop(
        "The worst, at hour "
            + Units.plain(scenario.clock().hours(worst.step()))
            + ", has "
            + Wording.evidence(
                scenario, worst.exactness().phantomPower(), worst.exactness().mismatch())
            + worst
                .worstLine()
                .map(line -> "; the model errs most on line " + Wording.line(scenario, line))
                .orElse(""));
  }

  private static String share(List<ExactnessFinding> findings) {
    return findings.isEmpty() ? Digits.NONE : Sweep.exact(findings) + "/" + findings.size();
  }

  private static String margin(Theorem theorem) {
    return Double.isInfinite(theorem.c1Margin())
        ? "unlimited"
        : Digits.fixed(theorem.c1Margin(), 4);
  }
}
