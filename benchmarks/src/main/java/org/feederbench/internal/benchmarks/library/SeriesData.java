package org.feederbench.internal.benchmarks.library;

import static org.feederbench.internal.benchmarks.library.JsonRows.each;
import static org.feederbench.internal.benchmarks.library.JsonRows.eachRow;
import static org.feederbench.internal.benchmarks.library.JsonRows.row;
import static org.feederbench.internal.benchmarks.library.JsonRows.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;

/** All that it takes to state a series' problems. Nothing is solved to state them. */
public record SeriesData(Scenario scenario, Reference reference, List<Snapshot> snapshots) {
  private static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  public Snapshot snapshot(String name) {
    return snapshots.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  public Problem problem(Snapshot snapshot) {
    return snapshot.problem(scenario, reference);
  }

  /** The series as it is after being stored. */
  public SeriesData rounded() {
    return of(json());
  }

  public void write(Path file) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      JSON.writeValue(out, json());
    }
  }

  static SeriesData read(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return of(JSON.readTree(in));
    }
  }

  private JsonNode json() {
    ObjectNode json = JSON.createObjectNode().put("format", FORMAT);
    json.set("scenario", ScenarioJson.write(scenario));
    json.set("reference_power", byBattery(reference::power));
    json.set("reference_energy", byBattery(reference::energy));
    json.set("snapshots", rows(snapshots, this::json));
    return json;
  }

  private JsonNode byBattery(ToDoubleBiFunction<Integer, Integer> value) {
    return rows(
        IntStream.range(0, scenario.batteries().size()).boxed().toList(),
        b ->
            row(
                IntStream.range(0, scenario.clock().referenceSteps())
                    .mapToDouble(t -> value.applyAsDouble(b, t))
                    .toArray()));
  }

  /** A load goes by its place among the scenario's requests. */
  private JsonNode json(Snapshot snapshot) {
    List<Request> requests = scenario.requests();
    State state = snapshot.state();
    ObjectNode json = JSON.createObjectNode();
    json.put("name", snapshot.name())
        .put("problem", snapshot.kind().name())
        .put("step", state.step())
        .put("latest_end", state.latestEnd());
    json.set("energy", row(state.batteryEnergy()));
    json.set(
        "charging",
        rows(state.charging(), each -> row(requests.indexOf(each.load()), each.owed())));
    json.set(
        "scheduled",
        rows(state.scheduled(), each -> row(requests.indexOf(each.load()), each.delay())));
    snapshot.request().ifPresent(load -> json.put("request", requests.indexOf(load)));
    return json;
  }

  private static SeriesData of(JsonNode json) {
    Scenario scenario = ScenarioJson.read(json.get("scenario"));
    return new SeriesData(
        scenario,
        new Reference(
            scenario.clock().referenceSteps(),
            matrix(json.get("reference_power")),
            matrix(json.get("reference_energy"))),
        each(json.get("snapshots"), snapshot -> readSnapshot(snapshot, scenario.requests())));
  }

  private static double[][] matrix(JsonNode rows) {
    return each(rows, JsonRows::numbers).toArray(double[][]::new);
  }

  private static Snapshot readSnapshot(JsonNode json, List<Request> requests) {
    return new Snapshot(
        json.get("name").asText(),
        ProblemKind.valueOf(json.get("problem").asText()),
        new State(
            json.get("step").asInt(),
            JsonRows.list(json.get("energy")),
            eachRow(
                json.get("charging"),
                row -> new State.Charging((Shapeable) requests.get((int) row[0]), row[1])),
            eachRow(
                json.get("scheduled"),
                row -> new State.Scheduled((Deferrable) requests.get((int) row[0]), (int) row[1])),
            json.get("latest_end").asInt()),
        Optional.ofNullable(json.get("request"))
            .map(index -> (Deferrable) requests.get(index.asInt())));
  }
}
