package org.feederbench.internal.mpc.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.formulation.Inverter;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.run.Unplugging;

/** Turns a plan into set-points that the devices can follow, and moves the state on by one step. */
public final class Plant {
  private static final double REPORTED_SHORTFALL = Units.fromKilo(0.001);

  private final Scenario scenario;
  private final List<Unplugging> unpluggings = new ArrayList<>();
  private final Map<String, Double> trimmed = new LinkedHashMap<>();

  public Plant(Scenario scenario) {
    this.scenario = scenario;
  }

  /** From a point of stage 1, the set-points at each of its steps. */
  public Function<double[], IntFunction<List<SetPoint>>> setPointsOf(Stage1 stage1) {
    return point -> {
      Reference reference = new Reference(scenario, stage1, point);
      return step -> setPoints(step, stage1.steps().get(step), reference, point);
    };
  }

  /** The same for the plan that is made in this state. */
  public Function<double[], IntFunction<List<SetPoint>>> setPointsOf(State state, Stage2 plan) {
    return point ->
        step ->
            step == state.step()
                ? setPoints(state, plan, point)
                : planned(state, plan, point, step);
  }

  /** Stage 1's set-points at a step. */
  private List<SetPoint> setPoints(int step, GridStep plan, Reference reference, double[] point) {
    List<SetPoint> setPoints = new ArrayList<>();
    for (int b = 0; b < scenario.batteries().size(); b++) {
      setPoints.add(battery(b, reference.power(b, step), reference.energy(b, step)));
    }
    setPoints.addAll(capacitorsAndInverters(plan, point));
    return setPoints;
  }

  /** A stage 2 plan at the state's step, clipped to what each device can do. */
  List<SetPoint> setPoints(State state, Stage2 plan, double[] point) {
    GridStep now = plan.steps().get(state.step() - plan.start());
    return clipped(
        state,
        b -> now.batteryPower().get(b).valueAt(point),
        capacitorsAndInverters(now, point),
        load -> plan.chargingPower(load, state.step()).valueAt(point));
  }

  /** Without a plan: only deferrable loads, which can't be stopped, draw power. */
  List<SetPoint> idle(State state) {
    List<SetPoint> devices = capacitors(c -> 0);
    devices.addAll(SetPoint.idleInverters(scenario, state.step()));
    return clipped(state, b -> 0, devices, load -> 0);
  }

  /** A later step of the plan made in this state, for a power flow: the energies are left out. */
  List<SetPoint> planned(State state, Stage2 plan, double[] point, int step) {
    GridStep then = plan.steps().get(step - plan.start());
    List<SetPoint> setPoints = new ArrayList<>();
    for (int b = 0; b < scenario.batteries().size(); b++) {
      setPoints.add(battery(b, then.batteryPower().get(b).valueAt(point), Double.NaN));
    }
    setPoints.addAll(capacitorsAndInverters(then, point));
    for (State.Charging charging : state.charging()) {
      setPoints.add(
          SetPoint.charging(
              charging.load(),
              plan.chargingPower(charging.load(), step).valueAt(point),
              Double.NaN));
    }
    state
        .scheduled()
        .forEach(
            scheduled -> SetPoint.running(scenario, scheduled, step).ifPresent(setPoints::add));
    return setPoints;
  }

  /** The feeder at these set-points, under the true loads. */
  public Operation operate(State state, List<SetPoint> setPoints) {
    // A plant may have more or less sun than the plan expected.
    Iterator<PvPlant> plants = scenario.inverters().iterator();
    double sun = scenario.pvFactor(state.step());
    List<SetPoint> followed = new ArrayList<>();
    for (SetPoint wanted : setPoints) {
      if (wanted.kind() == DeviceKind.PV) {
        PvPlant plant = plants.next();
        followed.add(
            SetPoint.inverter(
                scenario.feeder(), plant, plant.available(sun), wanted.power(), wanted.reactive()));
      } else {
        followed.add(wanted);
      }
    }
    return Operation.of(scenario, state.step(), followed);
  }

  private List<SetPoint> clipped(
      State state,
      IntToDoubleFunction batteryPower,
      List<SetPoint> capacitorsAndInverters,
      ToDoubleFunction<Shapeable> chargingPower) {
    List<SetPoint> setPoints = new ArrayList<>();
    double hours = scenario.clock().stepHours();
    for (int b = 0; b < scenario.batteries().size(); b++) {
      Battery battery = scenario.batteries().get(b);
      double energy = state.batteryEnergy().get(b);
      double power =
          clip(
              batteryPower.applyAsDouble(b),
              (battery.minEnergy() - energy) / hours,
              (battery.capacity() - energy) / hours);
      setPoints.add(battery(b, clip(power, -battery.power(), battery.power()), energy));
    }
    setPoints.addAll(capacitorsAndInverters);
    for (State.Charging charging : state.charging()) {
      Shapeable load = charging.load();
      double power =
          clip(
              chargingPower.applyAsDouble(load),
              0,
              Math.min(load.power(), charging.owed() / scenario.chargePerStep()));
      setPoints.add(
          SetPoint.charging(
              load, power, load.energy() - charging.owed() - trimmed.getOrDefault(load.id(), 0.0)));
    }
    state
        .scheduled()
        .forEach(
            scheduled ->
                SetPoint.running(scenario, scheduled, state.step()).ifPresent(setPoints::add));
    return setPoints;
  }

  public State advance(State state, Operation operation) {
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
        if (next < load.departure() && !unplugs(load, next, () -> deliverable)) {
          stillCharging.add(new State.Charging(load, deliverable));
        }
      }
    }
    List<State.Scheduled> unfinished = new ArrayList<>();
    for (State.Scheduled scheduled : state.scheduled()) {
      int end = scheduled.load().end(scheduled.delay());
      if (next < end
          && !unplugs(
              scheduled.load(),
              next,
              () ->
                  scenario.clock().stepHours()
                      * IntStream.range(next, end).mapToDouble(scheduled::power).sum())) {
        unfinished.add(scheduled);
      }
    }
    return new State(next, batteryEnergy, stillCharging, unfinished, state.latestEnd());
  }

  /** Records the load's leaving, if it leaves at this step. */
  private boolean unplugs(Request request, int step, DoubleSupplier undelivered) {
    boolean leaves = step >= scenario.controllerOptions().realLife().unplugStep(request);
    if (leaves) {
      unpluggings.add(new Unplugging(request, step, undelivered.getAsDouble()));
    }
    return leaves;
  }

  List<Unplugging> unpluggings() {
    return List.copyOf(unpluggings);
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

  private List<SetPoint> capacitorsAndInverters(GridStep plan, double[] point) {
    List<SetPoint> setPoints = capacitors(c -> plan.capacitorPower().get(c).valueAt(point));
    for (Inverter inverter : plan.inverters()) {
      setPoints.add(
          SetPoint.inverter(
              scenario.feeder(),
              inverter.plant(),
              inverter.available(),
              inverter.curtailed().valueAt(point),
              inverter.reactive().valueAt(point)));
    }
    return setPoints;
  }

  private List<SetPoint> capacitors(IntToDoubleFunction power) {
    List<SetPoint> setPoints = new ArrayList<>();
    for (int c = 0; c < scenario.capacitors().size(); c++) {
      Capacitor capacitor = scenario.capacitors().get(c);
      double supplied = clip(power.applyAsDouble(c), capacitor.min(), capacitor.max());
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
