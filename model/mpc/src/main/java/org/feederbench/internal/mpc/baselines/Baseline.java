package org.feederbench.internal.mpc.baselines;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.SetPoint;

/**
 * How one way of serving a scenario's requests fared. Energies are as the loads receive them.
 *
 * @param name as in files
 * @param scenario with the true loads, and the requests that this controller was given
 * @param delays of the requests that were served, by id, in steps
 * @param exactSteps empty for a controller that uses no relaxation
 * @param notes what a reader must know before comparing it
 */
public record Baseline(
    String name,
    Scenario scenario,
    List<Operation> operations,
    Map<String, Integer> delays,
    OptionalInt exactSteps,
    List<String> notes) {
  public double cost() {
    return Run.cost(scenario, operations);
  }

  public double delivered(DeviceKind kind) {
    double perPower =
        kind == DeviceKind.SHAPEABLE ? scenario.chargePerStep() : scenario.clock().stepHours();
    return perPower * operations.stream().mapToDouble(operation -> operation.power(kind)).sum();
  }

  /** What shapeable loads that are plugged in at the end have yet to receive, and still can. */
  public double owed() {
    int end = operations.size();
    return shapeable()
        .filter(
            load ->
                delays.containsKey(load.id())
                    && scenario.controllerOptions().realLife().unplugStep(load) > end)
        .mapToDouble(
            load ->
                Math.max(
                    0,
                    Math.min(
                        load.energy() - received(load),
                        scenario.chargePerStep() * load.power() * (load.departure() - end))))
        .sum();
  }

  /** What shapeable loads asked for and will never get: refused, unplugged or cut short. */
  public double unserved() {
    return Math.max(
        0,
        shapeable().mapToDouble(Shapeable::energy).sum()
            - delivered(DeviceKind.SHAPEABLE)
            - owed());
  }

  public int notAdmitted() {
    return scenario.requestsInRun().size() - delays.size();
  }

  public int delayed() {
    return (int) delays.values().stream().filter(delay -> delay > 0).count();
  }

  public double totalDelayHours() {
    return scenario.clock().hours(delays.values().stream().mapToInt(Integer::intValue).sum());
  }

  private Stream<Shapeable> shapeable() {
    return scenario.requestsInRun().stream()
        .filter(Shapeable.class::isInstance)
        .map(Shapeable.class::cast);
  }

  private double received(Shapeable load) {
    return scenario.chargePerStep()
        * operations.stream()
            .flatMap(operation -> operation.setPoints().stream())
            .filter(
                device -> device.kind() == DeviceKind.SHAPEABLE && device.id().equals(load.id()))
            .mapToDouble(SetPoint::power)
            .sum();
  }
}
