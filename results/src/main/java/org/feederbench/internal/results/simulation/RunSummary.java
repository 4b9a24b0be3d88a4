package org.feederbench.internal.results.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.mpc.run.Admission.Decision;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Json;
import tech.tablesaw.api.Table;

/** A run's headline figures, and whatever a reader must know before trusting them. */
public record RunSummary(Run run) {
  public ObjectNode json() {
    RealLifeSummary life = new RealLifeSummary(run);
    RecoverySummary recovery = new RecoverySummary(run);
    ObjectNode json =
        Json.document()
            .put("scenario", run.scenario().name())
            .put("solver", run.solver())
            .put("reference_solver", run.referenceSolver())
            .put("stage1_objective", run.stage1().objective())
            .put("stage1_exact", run.stage1().isExact())
            .put("stage1_steps", run.stage1().exactness().size())
            .put("stage1_exact_steps", run.stage1().exactSteps())
            .put("steps", run.steps().size())
            .put("exact_steps", run.count(Verdict.EXACT))
            .put("undecided_steps", run.count(Verdict.UNDECIDED))
            .put("peak_kw", Json.number(Units.toKilo(Run.peak(run.controlled()))))
            .put("v_min", Json.number(Run.lowestVoltage(run.controlled())))
            .put("v_max", Json.number(Run.highestVoltage(run.controlled())))
            .put("cost", run.cost())
            .put("owed_kwh", Units.toKilo(run.owed()))
            .put("shortfall_kwh", Units.toKilo(life.shortfall()))
            .put("uncontrolled_peak_kw", Json.number(Units.toKilo(Run.peak(run.uncontrolled()))))
            .put("uncontrolled_v_min", Json.number(Run.lowestVoltage(run.uncontrolled())))
            .put("admitted", run.count(Decision.ADMITTED))
            .put("delayed", run.delayed())
            .put("refused", run.count(Decision.REFUSED))
            .put("undecided", run.count(Decision.UNDECIDED))
            .put("violation_steps", run.violations().size())
            .put("fallback_steps", run.fallbacks())
            .put("unplugged", run.unpluggings().size())
            .put("undelivered_kwh", Units.toKilo(life.shortfall() + life.unplugged()))
            .put("recovered_steps", recovery.recovered())
            .put("unrecovered_steps", recovery.count(Recovery.Method.NOT_FOUND))
            .put("recovery_gap", Json.number(recovery.greatestGap()))
            .put("network", run.scenario().network().name())
            .put("max_loading_pct", Json.number(Run.worstLoading(run.controlled())))
            .put("uncontrolled_max_loading_pct", Json.number(Run.worstLoading(run.uncontrolled())))
            .put("overload_steps", run.overloads().size())
            .put("curtailed_kwh", Units.toKilo(run.curtailed()));
    new ProofSummary(run).addTo(json);
    warnings().forEach(json.putArray("warnings")::add);
    return json;
  }

  public Table comparison() {
    record Figure(String name, ToDoubleFunction<List<Operation>> value, int decimals) {}
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                new Figure("peak import, kW", operations -> Units.toKilo(Run.peak(operations)), 1),
                new Figure("lowest voltage, p.u.", Run::lowestVoltage, 4),
                new Figure("highest voltage, p.u.", Run::highestVoltage, 4)));
    if (run.scenario().feeder().hasRatings()) {
      figures.add(new Figure("worst loading, %", Run::worstLoading, 1));
    }
    if (!run.scenario().inverters().isEmpty()) {
      figures.add(
          new Figure(
              "PV curtailed, kWh",
              operations -> Units.toKilo(Run.curtailed(run.scenario(), operations)),
              1));
    }
    return new Columns<>(figures)
        .text("figure", Figure::name)
        .text(
            "with control",
            figure -> Digits.fixed(figure.value.applyAsDouble(run.controlled()), figure.decimals))
        .text(
            "without",
            figure -> Digits.fixed(figure.value.applyAsDouble(run.uncontrolled()), figure.decimals))
        .table();
  }

  public List<String> statements() {
    String cost =
        "Shapeable energy cost "
            + Digits.fixed(run.cost(), 2)
            + " in the prices' currency, with "
            + Digits.fixed(Units.toKilo(run.owed()), 1)
            + " kWh still owed at the end.";
    return Stream.of(
            List.of(requests(), cost, exactness()),
            new ProofSummary(run).statements(),
            new RecoverySummary(run).statements(),
            new RealLifeSummary(run).statements())
        .flatMap(List::stream)
        .toList();
  }

  public String requests() {
    long late = run.count(Decision.AFTER_THE_RUN);
    return "Requests: "
        + run.count(Decision.ADMITTED)
        + " admitted ("
        + run.delayed()
        + " with a delay), "
        + run.count(Decision.REFUSED)
        + " refused, "
        + run.count(Decision.UNDECIDED)
        + " undecided"
        + (late > 0 ? ", " + late + " after the run." : ".");
  }

  public String exactness() {
    long undecided = run.count(Verdict.UNDECIDED);
    return Wording.model(run.scenario())
        + " is exact at "
        + run.count(Verdict.EXACT)
        + " of "
        + run.steps().size()
        + " applied steps"
        + (undecided > 0 ? " (" + undecided + " undecided)" : "")
        + " and at "
        + run.stage1().exactSteps()
        + " of "
        + run.stage1().exactness().size()
        + " steps of stage 1.";
  }

  /** Those of the warnings that the exactness test doesn't speak of. */
  public List<String> caveats() {
    return new RunWarnings(run).overload().stream().toList();
  }

  /** Refuted claims, and what is not proven. */
  public List<String> proofWarnings() {
    return new ProofSummary(run).warnings();
  }

  public List<String> warnings() {
    return new RunWarnings(run).all();
  }
}
