package org.feederbench.internal.feeders.scenario;

import java.util.List;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;

/** Everything that a run needs, in per unit and steps. Requests are in the order of their file. */
public record Scenario(
    String name,
    Feeder feeder,
    Clock clock,
    Profiles profiles,
    Terminal terminal,
    double loadScale,
    double chargingEfficiency,
    Voltages voltages,
    Weights weights,
    List<Capacitor> capacitors,
    List<Battery> batteries,
    List<PvPlant> pv,
    List<Request> requests,
    ControllerOptions controllerOptions,
    Deviation deviation,
    NetworkModel network) {
  /** As the paper has it, with loads that follow their forecast. */
  public Scenario(
      String name,
      Feeder feeder,
      Clock clock,
      Profiles profiles,
      Terminal terminal,
      double loadScale,
      double chargingEfficiency,
      Voltages voltages,
      Weights weights,
      List<Capacitor> capacitors,
      List<Battery> batteries,
      List<PvPlant> pv,
      List<Request> requests) {
    this(
        name,
        feeder,
        clock,
        profiles,
        terminal,
        loadScale,
        chargingEfficiency,
        voltages,
        weights,
        capacitors,
        batteries,
        pv,
        requests,
        ControllerOptions.PAPER,
        Deviation.NONE,
        NetworkModel.PAPER);
  }

  public Scenario {
    capacitors = List.copyOf(capacitors);
    batteries = List.copyOf(batteries);
    pv = List.copyOf(pv);
    requests = List.copyOf(requests);
  }

  /** The factor on every bus's peak load. */
  public double loadFactor(int step) {
    return loadScale * mean(profiles.load(), step) * deviation.load().applyAsDouble(step);
  }

  /** The factor on every PV plant's rating. */
  public double pvFactor(int step) {
    return mean(profiles.pv(), step) * deviation.pv().applyAsDouble(step);
  }

  /** True if load and PV are what they were in the first reference period. */
  public boolean repeatsAt(int step) {
    int twin = step % clock.referenceSteps();
    return Math.abs(loadFactor(step) - loadFactor(twin))
            <= 1e-9 * Math.max(1, Math.abs(loadFactor(step)))
        && Math.abs(pvPower(step) - pvPower(twin)) <= 1e-9 * Math.max(1, Math.abs(pvPower(step)));
  }

  /** The real power that all plants that follow the PV profile have available. */
  public double pvPower(int step) {
    return pv.stream().filter(plant -> !plant.constant()).mapToDouble(PvPlant::rating).sum()
        * pvFactor(step);
  }

  /** In $/MWh. */
  public double price(int step) {
    return mean(profiles.price(), step);
  }

  /** The fixed loads less all the PV that is available. */
  public Draws fixedDraws(int step) {
    Draws draws = new Draws(feeder, loadFactor(step));
    double sun = pvFactor(step);
    pv.forEach(plant -> draws.addReal(plant.bus(), -plant.available(sun)));
    return draws;
  }

  /** The fixed loads less what PV gives without control: all that its inverters pass. */
  public Draws idleDraws(int step) {
    Draws draws = fixedDraws(step);
    double sun = pvFactor(step);
    inverters().forEach(plant -> draws.addReal(plant.bus(), plant.clipped(sun)));
    return draws;
  }

  /** The plants that the controller sets. */
  public List<PvPlant> inverters() {
    return pv.stream().filter(PvPlant::isControlled).toList();
  }

  /** Whether any line's current is limited. */
  public boolean enforcesRatings() {
    return network.enforceRatings() && feeder.hasRatings();
  }

  /** The energy that a shapeable load receives from one step at unit power. */
  public double chargePerStep() {
    return chargingEfficiency * clock.stepHours();
  }

  public boolean hasBatteryAt(int bus) {
    return batteries.stream().anyMatch(battery -> battery.bus() == bus);
  }

  /** The same scenario, ending after this many steps. */
  public Scenario cutAfter(int steps) {
    Clock shorter =
        new Clock(clock.stepHours(), steps, clock.horizonSteps(), clock.referenceSteps());
    return copy(shorter, terminal, voltages, requests, controllerOptions, deviation);
  }

  public Scenario with(Terminal other) {
    return copy(clock, other, voltages, requests, controllerOptions, deviation);
  }

  public Scenario with(Voltages other) {
    return copy(clock, terminal, other, requests, controllerOptions, deviation);
  }

  public Scenario with(ControllerOptions other) {
    return copy(clock, terminal, voltages, requests, other, deviation);
  }

  public Scenario with(Deviation other) {
    return copy(clock, terminal, voltages, requests, controllerOptions, other);
  }

  public Scenario with(NetworkModel other) {
    return copy(feeder, pv, other);
  }

  public Scenario withoutRatingLimits() {
    return with(new NetworkModel(network.linear(), false));
  }

  public Scenario with(Feeder other) {
    return copy(other, pv, network);
  }

  public Scenario withPv(List<PvPlant> other) {
    return copy(feeder, other, network);
  }

  public Scenario withRequests(List<Request> other) {
    return copy(clock, terminal, voltages, other, controllerOptions, deviation);
  }

  private Scenario copy(
      Clock clock,
      Terminal terminal,
      Voltages voltages,
      List<Request> requests,
      ControllerOptions controllerOptions,
      Deviation deviation) {
    return new Scenario(
        name,
        feeder,
        clock,
        profiles,
        terminal,
        loadScale,
        chargingEfficiency,
        voltages,
        weights,
        capacitors,
        batteries,
        pv,
        requests,
        controllerOptions,
        deviation,
        network);
  }

  private Scenario copy(Feeder feeder, List<PvPlant> pv, NetworkModel network) {
    return new Scenario(
        name,
        feeder,
        clock,
        profiles,
        terminal,
        loadScale,
        chargingEfficiency,
        voltages,
        weights,
        capacitors,
        batteries,
        pv,
        requests,
        controllerOptions,
        deviation,
        network);
  }

  /** The requests that arrive before the run ends. */
  public List<Request> requestsInRun() {
    return requests.stream().filter(request -> request.arrival() < clock.runSteps()).toList();
  }

  private double mean(Profile profile, int step) {
    return profile.mean(clock.hours(step), clock.stepHours());
  }
}
