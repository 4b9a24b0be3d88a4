package org.feederbench.internal.benchmarks.library;

import static org.feederbench.internal.benchmarks.library.JsonRows.each;
import static org.feederbench.internal.benchmarks.library.JsonRows.eachRow;
import static org.feederbench.internal.benchmarks.library.JsonRows.numbers;
import static org.feederbench.internal.benchmarks.library.JsonRows.row;
import static org.feederbench.internal.benchmarks.library.JsonRows.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.scenario.Weights;

/**
 * A scenario as plain numbers, in per unit and steps. With these stored, no change to a reader, to
 * the generator or to the bundled data can reach an instance.
 */
public final class ScenarioJson {
  private ScenarioJson() {}

  /** The scenario as it is after being stored. */
  public static Scenario rounded(Scenario scenario) {
    return read(write(scenario));
  }

  static ObjectNode write(Scenario scenario) {
    Clock clock = scenario.clock();
    Voltages v = scenario.voltages();
    Weights w = scenario.weights();
    Profiles profiles = scenario.profiles();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", scenario.name())
        .put("terminal", scenario.terminal().name())
        .put("linear", scenario.network().linear())
        .put("ratings", scenario.network().enforceRatings());
    json.set("feeder", write(scenario.feeder()));
    json.set(
        "clock",
        row(clock.stepHours(), clock.runSteps(), clock.horizonSteps(), clock.referenceSteps()));
    json.set(
        "profiles",
        rows(
            List.of(profiles.load(), profiles.pv(), profiles.price()),
            profile -> write(profile, clock)));
    json.set("factors", row(scenario.loadScale(), scenario.chargingEfficiency()));
    json.set("voltages", row(v.substation(), v.nominal(), v.min(), v.max()));
    json.set(
        "weights",
        row(
            w.control(),
            w.referenceVoltage(),
            w.referenceLoss(),
            w.voltage(),
            w.loss(),
            w.curtailment()));
    json.set("capacitors", rows(scenario.capacitors(), c -> row(c.bus(), c.min(), c.max())));
    json.set(
        "batteries",
        rows(scenario.batteries(), b -> row(b.bus(), b.power(), b.minEnergy(), b.capacity())));
    json.set(
        "pv",
        rows(
            scenario.pv(),
            p -> row(p.bus(), p.rating(), p.curtail() ? 1 : 0, p.kva(), p.constant() ? 1 : 0)));
    json.set("requests", rows(scenario.requests(), ScenarioJson::write));
    return json;
  }

  static Scenario read(JsonNode json) {
    double[] time = numbers(json.get("clock"));
    Clock clock = new Clock(time[0], (int) time[1], (int) time[2], (int) time[3]);
    List<Profile> profiles =
        eachRow(
            json.get("profiles"), values -> Profile.ofPieces(values, clock.hours(values.length)));
    double[] factors = numbers(json.get("factors"));
    double[] v = numbers(json.get("voltages"));
    double[] w = numbers(json.get("weights"));
    return new Scenario(
            json.get("name").asText(),
            feeder(json.get("feeder")),
            clock,
            new Profiles(profiles.get(0), profiles.get(1), profiles.get(2)),
            Terminal.valueOf(json.get("terminal").asText()),
            factors[0],
            factors[1],
            new Voltages(v[0], v[1], v[2], v[3]),
            new Weights(w[0], w[1], w[2], w[3], w[4], w[5]),
            eachRow(json.get("capacitors"), c -> new Capacitor((int) c[0], c[1], c[2])),
            eachRow(json.get("batteries"), b -> new Battery((int) b[0], b[1], b[2], b[3])),
            eachRow(json.get("pv"), p -> new PvPlant((int) p[0], p[1], p[2] == 1, p[3], p[4] == 1)),
            each(json.get("requests"), request -> request(request, clock)))
        .with(new NetworkModel(json.get("linear").asBoolean(), json.get("ratings").asBoolean()));
  }

  /** One reference period, which then repeats. */
  private static JsonNode write(Profile profile, Clock clock) {
    return row(
        IntStream.range(0, clock.referenceSteps())
            .mapToDouble(t -> profile.mean(clock.hours(t), clock.stepHours()))
            .toArray());
  }

  private static JsonNode write(Feeder feeder) {
    if (feeder.hasTapsOrShunts()
        || feeder.buses().stream().anyMatch(bus -> !bus.generation().isNone())) {
      throw new IllegalArgumentException(
          "the library's format has no taps, shunts or static generators");
    }
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("name", feeder.name());
    json.set("set_points", row(feeder.setPoints()));
    json.set("buses", rows(feeder.buses(), bus -> row(bus.p(), bus.q()).add(bus.name())));
    json.set(
        "lines",
        rows(
            feeder.lines(),
            line -> row(line.parent(), line.bus(), line.r(), line.x(), line.rating())));
    return json;
  }

  private static Feeder feeder(JsonNode json) {
    return new Feeder(
        json.get("name").asText(),
        each(
            json.get("buses"),
            bus ->
                new Bus(bus.get(2).asText(), bus.get(0).doubleValue(), bus.get(1).doubleValue())),
        eachRow(
            json.get("lines"),
            line -> new Line((int) line[0], (int) line[1], line[2], line[3], 1, line[4])),
        JsonRows.list(json.get("set_points")));
  }

  private static JsonNode write(Request request) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", request.id()).put("bus", request.bus()).put("arrival", request.arrival());
    if (request instanceof Shapeable load) {
      json.set("shapeable", row(load.departure(), load.power(), load.energy()));
    } else if (request instanceof Deferrable load) {
      json.put("max_delay", load.maxDelay()).set("profile", row(load.profile()));
    }
    return json;
  }

  private static Request request(JsonNode json, Clock clock) {
    String id = json.get("id").asText();
    int bus = json.get("bus").asInt();
    int arrival = json.get("arrival").asInt();
    if (json.has("shapeable")) {
      double[] load = numbers(json.get("shapeable"));
      return new Shapeable(id, bus, clock.hours(arrival), arrival, (int) load[0], load[1], load[2]);
    }
    return new Deferrable(
        id,
        bus,
        clock.hours(arrival),
        arrival,
        json.get("max_delay").asInt(),
        JsonRows.list(json.get("profile")));
  }
}
