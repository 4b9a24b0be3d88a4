package org.feederbench.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.results.output.Json;

/**
 * A feeder with its devices, profiles and requests, as a scenario file describes it.
 *
 * <p>Each {@code with} method sets a key as {@code --set} does and reads the files again, so they
 * must still be there. It throws an {@link IllegalArgumentException} if the result is not valid.
 */
public final class Scenario {
  final ScenarioSource source;
  final org.feederbench.internal.feeders.scenario.Scenario data;
  private final Set<String> notes = new LinkedHashSet<>();

  private Scenario(ScenarioSource source) {
    this.source = source;
    // The logger is shared, and another thread may be reading another scenario.
    Thread reader = Thread.currentThread();
    Consumer<String> listener =
        note -> {
          if (Thread.currentThread().equals(reader)) {
            notes.add(note);
          }
        };
    data =
        Failures.translated(
            () ->
                Notes.overhear(
                    listener, () -> ScenarioReader.read(source.fileOrName(), source.settings())));
  }

  /**
   * Reads a YAML file, or else the bundled scenario of this name.
   *
   * @param settings changes that are checked together, such as {@code weights.loss=1}
   * @throws IllegalArgumentException if the scenario or its files are not valid
   */
  public static Scenario read(String fileOrName, String... settings) {
    return new Scenario(new ScenarioSource(fileOrName, List.of(settings)));
  }

  /** The name of its file, without the extension. */
  public String name() {
    return data.name();
  }

  /** The buses' names, the substation first. */
  public List<String> buses() {
    return data.feeder().buses().stream().map(Bus::name).toList();
  }

  /** The number of steps in the run. */
  public int steps() {
    return data.clock().runSteps();
  }

  /** The length of a step. */
  public double stepHours() {
    return data.clock().stepHours();
  }

  /** In the order of their file, with those that arrive after the run. */
  public List<LoadRequest> requests() {
    return data.requests().stream()
        .map(request -> new LoadRequest(request, data.feeder()))
        .toList();
  }

  /** How each of its {@code series} was read; empty if it has none. */
  public List<SeriesReading> series() {
    return data.profiles().readings().stream().map(SeriesReading::new).toList();
  }

  /** What the readers assumed or left out, which is no error but may matter. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Sets any key, such as {@code real_life.load_error}, to a value in YAML. */
  public Scenario with(String key, String yaml) {
    return new Scenario(source.with(key, yaml));
  }

  private Scenario set(String key, Object value) {
    return with(key, value.toString());
  }

  /** Sets the factor on every fixed load. */
  public Scenario withLoadScale(double factor) {
    return set("load_scale", factor);
  }

  /** Sets the length of the run, a whole number of steps. */
  public Scenario withDurationHours(double hours) {
    return set("duration_hours", hours);
  }

  /** Sets stage 2's horizon, a whole number of steps. */
  public Scenario withHorizonHours(double hours) {
    return set("horizon_hours", hours);
  }

  /** Sets the limits on every bus but the sources. */
  public Scenario withVoltageLimits(double min, double max) {
    return new Scenario(source.with("voltage.min", min).with("voltage.max", max));
  }

  /** Sets the weight on losses in stage 2's objective. */
  public Scenario withLossWeight(double weight) {
    return set("weights.loss", weight);
  }

  /** Sets the weight on voltage deviations in stage 2's objective. */
  public Scenario withVoltageWeight(double weight) {
    return set("weights.voltage", weight);
  }

  /** Whether the horizon stretches until every admitted load is done. */
  public Scenario withExtendedHorizon(boolean extended) {
    return with("terminal", extended ? "extended" : "paper");
  }

  /** Whether the deferrable requests of a step are decided in one problem. */
  public Scenario withJointAdmission(boolean joint) {
    return with("admission", joint ? "joint" : "sequential");
  }

  /** Whether a plan that is not exact is replaced by one that is feasible in AC, where found. */
  public Scenario withRecovery(boolean recover) {
    return set("recover", recover);
  }

  /**
   * Puts a battery at a bus, in place of any that is there.
   *
   * @param minSoc the share of its capacity that it keeps, from 0 to 1
   */
  public Scenario withBattery(String bus, double kw, double kwh, double minSoc) {
    ObjectNode battery = at(bus).put("kw", kw).put("kwh", kwh).put("min_soc", minSoc);
    return new Scenario(
        Failures.translated(
            () ->
                source.adding(
                    "batteries", battery, old -> old.path("bus").asText().equals(bus.strip()))));
  }

  /** Adds a capacitor that supplies from 0 to this much. */
  public Scenario withCapacitor(String bus, double kvar) {
    return adding("capacitors", at(bus).put("kvar", kvar));
  }

  /** Adds a PV plant that supplies its rating times the PV profile. */
  public Scenario withPv(String bus, double kw) {
    return adding("pv", at(bus).put("kw", kw));
  }

  /** Takes the requests from this table, in place of all that it has. */
  public Scenario withRequests(Path table) {
    return new Scenario(
        noRequests().with("requests", ScenarioSource.quoted(table.toAbsolutePath().toString())));
  }

  /** Drops every request. */
  public Scenario withoutRequests() {
    return new Scenario(noRequests());
  }

  /** Adds a load that draws any power up to {@code kw}, and needs {@code kwh} by its departure. */
  public Scenario withShapeableRequest(
      String id, String bus, double arrivalHours, double departureHours, double kw, double kwh) {
    return adding(
        "extra_requests",
        request(id, "shapeable", bus, arrivalHours, kw)
            .put("departure_h", departureHours)
            .put("energy_kwh", kwh));
  }

  /** Adds a load that may start late, and then draws {@code kw} without a break. */
  public Scenario withDeferrableRequest(
      String id,
      String bus,
      double arrivalHours,
      double durationHours,
      double kw,
      double maxDelayHours) {
    return adding(
        "extra_requests",
        request(id, "deferrable", bus, arrivalHours, kw)
            .put("duration_h", durationHours)
            .put("max_delay_h", maxDelayHours));
  }

  private ScenarioSource noRequests() {
    return source
        .with("requests", "null")
        .with("extra_requests", "null")
        .with("charging", "null")
        .with("real_life.unplug", "null");
  }

  private Scenario adding(String key, ObjectNode item) {
    return new Scenario(Failures.translated(() -> source.adding(key, item, old -> false)));
  }

  private static ObjectNode at(String bus) {
    return Json.object().put("bus", bus);
  }

  private static ObjectNode request(String id, String kind, String bus, double arrival, double kw) {
    return at(bus).put("id", id).put("kind", kind).put("arrival_h", arrival).put("power_kw", kw);
  }

  @Override
  public String toString() {
    return name() + (source.settings().isEmpty() ? "" : " " + source.settings());
  }
}
