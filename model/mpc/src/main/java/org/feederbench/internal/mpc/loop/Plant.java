package org.feederbench.internal.mpc.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.SetPoint;

/** Turns a plan into set-points that the devices can follow, and moves the state on by one step. */
final class Plant {
  private static final double REPORTED_SHORTFALL = Units.fromKilo(0.001);

  private final Scenario scenario;
  private final Map<String, Double> trimmed = new LinkedHashMap<>();

  Plant(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Stage 1's set-points at a step. */
  Operation operate(int step, GridStep plan, Reference reference, double[] point) {
    List<SetPoint> setPoints = new ArrayList<>();
    for (int b = 0; b < scenario.batteries().size(); b++) {
      setPoints.add(battery(b, reference.power(b, step), reference.energy(b, step)));
    }
    setPoints.addAll(capacitors(plan, point));
    return Operation.of(scenario, step, setPoints);
  }

  /** The first step of a stage 2 plan, clipped to what each device can do. */
  Operation operate(State state, Stage2 plan, double[] point) {
    List<SetPoint> setPoints = new ArrayList<>();
    double hours = scenario.clock().stepHours();
    for (int b = 0; b < scenario.batteries().size(); b++) {
      Battery battery = scenario.batteries().get(b);
      double energy = state.batteryEnergy().get(b);
      double power =
          clip(
              plan.now().batteryPower().get(b).valueAt(point),
              (battery.minEnergy() - energy) / hours,
              (battery.capacity() - energy) / hours);
      setPoints.add(battery(b, clip(power, -battery.power(), battery.power()), energy));
    }
    setPoints.addAll(capacitors(plan.now(), point));
    for (int i = 0; i < state.charging().size(); i++) {
      State.Charging charging = state.charging().get(i);
      Shapeable load = charging.load();
      double power =
          clip(
              plan.chargingPower().get(i).valueAt(point),
              0,
              Math.min(load.power(), charging.owed() / scenario.chargePerStep()));
      double received = load.energy() - charging.owed() - trimmed.getOrDefault(load.id(), 0.0);
      setPoints.add(new SetPoint(DeviceKind.SHAPEABLE, load.id(), load.bus(), power, 0, received));
    }
    state
        .scheduled()
        .forEach(scheduled -> running(scenario, scheduled, state.step()).ifPresent(setPoints::add));
    return Operation.of(scenario, state.step(), setPoints);
  }

  /** A deferrable load's set-point; empty before it starts and after it ends. */
  static Optional<SetPoint> running(Scenario scenario, State.Scheduled scheduled, int step) {
    Deferrable load = scheduled.load();
    int elapsed = step - load.arrival() - scheduled.delay();
    if (elapsed < 0 || elapsed >= load.profile().size()) {
      return Optional.empty();
    }
    double energy =
        scenario.clock().stepHours()
            * load.profile().stream().limit(elapsed).mapToDouble(Double::doubleValue).sum();
    return Optional.of(
        new SetPoint(
            DeviceKind.DEFERRABLE, load.id(), load.bus(), scheduled.power(step), 0, energy));
  }

  State advance(State state, Operation operation) {
    int next = state.step() + 1;
    List<Double> batteryEnergy = new ArrayList<>();
    List<State.Charging> stillCharging = new ArrayList<>();
    Iterator<State.Charging> loads = state.charging().iterator();
    for (SetPoint setPoint : operation.setPoints()) {
      if (setPoint.kind() == DeviceKind.BATTERY) {
        Battery battery = scenario.batteries().get(batteryEnergy.size());
        double energy = setPoint.energy() + scenario.clock().stepHours() * setPoint.power();
        batteryEnergy.add(clip(energy, battery.minEnergy(), battery.capacity()));
      } else if (setPoint.kind() == DeviceKind.SHAPEABLE) {
        State.Charging charging = loads.next();
        Shapeable load = charging.load();
        double owed = Math.max(0, charging.owed() - scenario.chargePerStep() * setPoint.power());
        // Solver tolerance can leave more owed than there is time for, and the next step
        // infeasible.
        double deliverable =
            Math.min(
                owed,
                scenario.chargePerStep() * load.power() * Math.max(0, load.departure() - next));
        trimmed.merge(load.id(), owed - deliverable, Double::sum);
        if (next < load.departure()) {
          stillCharging.add(new State.Charging(load, deliverable));
        }
      }
    }
    List<State.Scheduled> unfinished =
        state.scheduled().stream()
            .filter(scheduled -> next < scheduled.load().end(scheduled.delay()))
            .toList();
    return new State(next, batteryEnergy, stillCharging, unfinished, state.latestEnd());
  }

  Map<String, Double> shortfalls() {
    Map<String, Double> shortfalls = new LinkedHashMap<>(trimmed);
    shortfalls.values().removeIf(energy -> energy <= REPORTED_SHORTFALL);
    return Collections.unmodifiableMap(shortfalls);
  }

  private SetPoint battery(int b, double power, double energy) {
    int bus = scenario.batteries().get(b).bus();
    return new SetPoint(DeviceKind.BATTERY, scenario.feeder().busName(bus), bus, power, 0, energy);
  }

  private List<SetPoint> capacitors(GridStep plan, double[] point) {
    List<SetPoint> setPoints = new ArrayList<>();
    for (int c = 0; c < scenario.capacitors().size(); c++) {
      Capacitor capacitor = scenario.capacitors().get(c);
      double supplied =
          clip(plan.capacitorPower().get(c).valueAt(point), capacitor.min(), capacitor.max());
      setPoints.add(
          new SetPoint(
              DeviceKind.CAPACITOR,
              scenario.feeder().busName(capacitor.bus()),
              capacitor.bus(),
              0,
              supplied,
              0));
    }
    return setPoints;
  }

  private static double clip(double value, double lower, double upper) {
    return Math.max(lower, Math.min(upper, value));
  }
}
