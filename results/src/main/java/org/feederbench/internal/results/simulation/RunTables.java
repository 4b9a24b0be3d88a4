package org.feederbench.internal.results.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Unplugging;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.output.Columns;
import tech.tablesaw.api.Table;

/** The tables that {@code simulate} saves, in the units of the files. */
record RunTables(Run run) {
  /** Something that belongs to a step. */
  private record At<T>(int step, T item) {}

  Table steps() {
    return new Columns<>(run.steps())
        .whole("step", Step::index)
        .number("hour", step -> run.scenario().clock().hours(step.index()))
        .number("objective", Step::objective)
        .number("import_kw", step -> Units.toKilo(step.operation().measure(PowerFlow::imported)))
        .number("loss_kw", step -> Units.toKilo(step.operation().measure(PowerFlow::loss)))
        .number("v_min", step -> step.operation().measure(PowerFlow::lowestVoltage))
        .number("v_max", step -> step.operation().measure(PowerFlow::highestVoltage))
        .number("phantom_kw", step -> Units.toKilo(step.exactness().phantomPower()))
        .number("mismatch_pu", step -> step.exactness().mismatch())
        .text("verdict", step -> step.exactness().verdict().label())
        .number("solve_ms", Step::solveMillis)
        .number(
            "uncontrolled_kw",
            step -> Units.toKilo(run.uncontrolled().get(step.index()).measure(PowerFlow::imported)))
        .number("margin", Step::margin)
        .number("tolerance", Step::tolerance)
        .text("control", step -> step.control().label())
        .number(
            "violation_pu",
            step ->
                step.operation().flow().isEmpty()
                    ? Double.NaN
                    : Violation.at(run.scenario(), step.index(), step.operation())
                        .map(Violation::excess)
                        .orElse(0.0))
        .text("plan_exact", step -> Boolean.toString(!step.plan().isInDoubt()))
        .text(
            "recovery",
            step -> step.recovery().map(recovery -> recovery.method().label()).orElse(""))
        .number("recovery_gap", step -> step.recovery().map(Recovery::gap).orElse(Double.NaN))
        .number(
            "relaxation_gap",
            step ->
                run.scenario().controllerOptions().recover() ? step.relaxationGap() : Double.NaN)
        .number(
            "loading_pct",
            step -> step.operation().loading().map(Loading::percent).orElse(Double.NaN))
        .text(
            "loading_line",
            step ->
                step.operation()
                    .loading()
                    .map(worst -> Wording.line(run.scenario(), worst.line()))
                    .orElse(""))
        .number("curtailed_kw", step -> Units.toKilo(step.operation().power(DeviceKind.PV)))
        .text("proof", step -> step.proof().label())
        .table();
  }

  /** A price is empty where the optimum is not proven. */
  Table prices() {
    Feeder feeder = run.scenario().feeder();
    return byStep(run.steps().size(), step -> IntStream.range(0, feeder.size()).boxed())
        .text("bus", row -> feeder.busName(row.item()))
        .number("price", row -> run.steps().get(row.step()).plan().price(row.item()))
        .text("exact", row -> Boolean.toString(run.steps().get(row.step()).hasPhysicalPrices()))
        .table();
  }

  /** Every rated line at every step. */
  Table loadings() {
    return byStep(
            run.steps().size(),
            step -> run.scenario().feeder().lines().stream().filter(Line::isRated))
        .text("line", row -> Wording.line(run.scenario(), row.item()))
        .number(
            "loading_pct",
            row ->
                run.steps()
                    .get(row.step())
                    .operation()
                    .measure(flow -> flow.loading(row.item()).percent()))
        .table();
  }

  Table voltages() {
    Feeder feeder = run.scenario().feeder();
    return byStep(run.steps().size(), step -> IntStream.range(0, feeder.size()).boxed())
        .text("bus", row -> feeder.busName(row.item()))
        .number(
            "v_pu",
            row ->
                run.steps().get(row.step()).operation().measure(flow -> flow.voltage(row.item())))
        .table();
  }

  Table devices() {
    return byStep(
            run.steps().size(), step -> run.steps().get(step).operation().setPoints().stream())
        .text("kind", row -> row.item().kind().label())
        .text("id", row -> row.item().id())
        .text("bus", row -> busName(row.item().bus()))
        .number("kw", row -> Units.toKilo(row.item().power()))
        .number("kvar", row -> Units.toKilo(row.item().reactive()))
        .number("kwh", row -> Units.toKilo(row.item().energy()))
        .table();
  }

  Table reference() {
    Reference reference = run.stage1().reference();
    List<Battery> batteries = run.scenario().batteries();
    return byStep(
            run.scenario().clock().referenceSteps(),
            step -> IntStream.range(0, batteries.size()).boxed())
        .text("bus", row -> busName(batteries.get(row.item()).bus()))
        .number("kw", row -> Units.toKilo(reference.power(row.item(), row.step())))
        .number("kwh", row -> Units.toKilo(reference.energy(row.item(), row.step())))
        .table();
  }

  Table admissions() {
    return new Columns<>(run.admissions())
        .text("id", row -> row.request().id())
        .text("kind", row -> row.request().kind())
        .text("bus", row -> busName(row.request().bus()))
        .number("arrival_h", row -> row.request().arrivalHours())
        .text("admitted", row -> Boolean.toString(row.isAdmitted()))
        .number(
            "delay_h",
            row -> row.isAdmitted() ? run.scenario().clock().hours(row.delay()) : Double.NaN)
        .text("reason", row -> Wording.reason(run, row))
        .number("offer_kwh", row -> row.offer().kwh().orElse(Double.NaN))
        .number(
            "offer_departure_h",
            row ->
                row.offer().departure().stream()
                    .mapToDouble(run.scenario().clock()::hours)
                    .findFirst()
                    .orElse(Double.NaN))
        .text(
            "blocked_by",
            row -> row.blockedBy().stream().map(Limit::label).collect(Collectors.joining("|")))
        .table();
  }

  /** What became of each admitted request. */
  Table deliveries() {
    return new Columns<>(run.admissions().stream().filter(Admission::isAdmitted).toList())
        .text("id", row -> row.request().id())
        .text("plan_exact", row -> Boolean.toString(!run.restsOnInexactPlan(row)))
        .number(
            "unplugged_h",
            row ->
                unplugging(row)
                    .map(left -> run.scenario().clock().hours(left.step()))
                    .orElse(Double.NaN))
        .number(
            "undelivered_kwh",
            row ->
                Units.toKilo(
                    unplugging(row).map(Unplugging::undelivered).orElse(0.0)
                        + run.shortfalls().getOrDefault(row.request().id(), 0.0)))
        .table();
  }

  Table schedules() {
    record Entry(String id, int ahead, double power) {}
    return byStep(
            run.steps().size(),
            step ->
                run.steps().get(step).plan().charging().entrySet().stream()
                    .flatMap(
                        plan ->
                            IntStream.range(0, plan.getValue().size())
                                .mapToObj(
                                    i -> new Entry(plan.getKey(), i, plan.getValue().get(i)))))
        .text("id", row -> row.item().id())
        .whole("planned_step", row -> row.step() + row.item().ahead())
        .number("kw", row -> Units.toKilo(row.item().power()))
        .table();
  }

  private Optional<Unplugging> unplugging(Admission admission) {
    return run.unpluggings().stream()
        .filter(left -> left.request().equals(admission.request()))
        .findFirst();
  }

  private String busName(int bus) {
    return run.scenario().feeder().busName(bus);
  }

  private static <T> Columns<At<T>> byStep(int steps, IntFunction<Stream<T>> items) {
    List<At<T>> rows =
        IntStream.range(0, steps)
            .boxed()
            .flatMap(step -> items.apply(step).map(item -> new At<>(step, item)))
            .toList();
    return new Columns<>(rows).whole("step", At::step);
  }
}
