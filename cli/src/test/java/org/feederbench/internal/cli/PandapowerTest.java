package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our power flow, and through it the relaxation, against pandapower's on random networks. */
class PandapowerTest {
  private static final int NETWORKS = Integer.getInteger("networks", 8);

  @TempDir static Path folder;
  private static JsonNode expected;

  @BeforeAll
  static void askPandapower() throws Exception {
    String python = System.getenv("FEEDERBENCH_TEST_PYTHON");
    assumeTrue(python != null, "FEEDERBENCH_TEST_PYTHON is not set");
    List<String> command =
        new ArrayList<>(
            List.of(python, "src/test/python/flow_elsewhere.py", folder.toString(), "" + NETWORKS));
    Stream.of("case33bw", "mv_oberrhein", "simbench_lv_rural1")
        .map(name -> PublicFilesTest.OUTSIDE.resolve("pandapower/" + name + ".json"))
        .filter(Files::exists)
        .forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    expected = new ObjectMapper().readTree(folder.resolve("expected.json").toFile());
  }

  @Test
  void everyVoltageAndTheImportAgree() throws IOException {
    assertThat(expected.size()).isGreaterThanOrEqualTo(2 * NETWORKS);
    for (var file : expected.properties()) {
      JsonNode ours = Outcome.of("flow", file.getKey(), "--json").json();
      JsonNode theirs = file.getValue();
      assertThat(ours.get("import_kw").asDouble())
          .as(file.getKey())
          .isCloseTo(theirs.get("import_kw").asDouble(), within(1e-4));
      assertThat(ours.get("buses").asInt())
          .as(file.getKey())
          .isEqualTo(theirs.get("voltages").size());
      for (var bus : theirs.get("voltages").properties()) {
        assertThat(ours.get("voltages").get(bus.getKey()).asDouble())
            .as(file.getKey() + ", bus " + bus.getKey())
            .isCloseTo(bus.getValue().asDouble(), within(1e-8));
      }
    }
  }

  /** Of a double circuit, the line that is fuller counts. */
  @Test
  void everyLoadingAgrees() throws IOException {
    int compared = 0;
    for (var file : expected.properties()) {
      JsonNode ours = Outcome.of("flow", file.getKey(), "--json").json().get("loading_pct");
      for (var line : ours.properties()) {
        Set<String> ends = Set.of(line.getKey().split("-"));
        List<JsonNode> theirs =
            file.getValue()
                .get("loadings")
                .valueStream()
                .filter(
                    branch ->
                        branch
                            .get("ends")
                            .valueStream()
                            .map(JsonNode::asText)
                            .allMatch(ends::contains))
                .toList();
        assertThat(line.getValue().asDouble())
            .as(file.getKey() + ", line " + line.getKey())
            .isCloseTo(greatest(theirs, "percent"), within(greatest(theirs, "within")));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(8 * NETWORKS);
  }

  private static double greatest(List<JsonNode> branches, String field) {
    return branches.stream()
        .mapToDouble(branch -> branch.get(field).asDouble())
        .max()
        .orElseThrow();
  }

  /** With no devices and only losses to minimise, the relaxation's optimum is the power flow. */
  @ParameterizedTest
  @ValueSource(strings = {"net0.json", "net1.json", "net2.json", "case0.m", "case1.m", "case2.m"})
  void theRelaxationHasTheSameVoltages(String name) throws IOException {
    Files.writeString(folder.resolve("flat.csv"), "hour,load,price\n0,1,0\n");
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{format: 1, feeder: "
                + name
                + ", profiles: flat.csv, horizon_hours: 0.5, reference_hours: 1, voltage: {min:"
                + " 0.7, max: 1.3}, weights: {reference_voltage: 0, reference_loss: 1000}}");
    Scenario scenario = ScenarioReader.read(file.toString(), List.of());
    assertThat(scenario.feeder().hasTapsOrShunts()).isTrue();
    Stage1 stage1 = Stage1.of(scenario);
    double[] point = Backends.named("ipm").solve(stage1.problem(), SolveOptions.DEFAULT).point();
    JsonNode theirs = expected.get(folder.resolve(name).toString()).get("voltages");
    for (int bus = 0; bus < scenario.feeder().size(); bus++) {
      assertThat(Math.sqrt(stage1.steps().get(0).network().squaredVoltage(bus).valueAt(point)))
          .isCloseTo(theirs.get(scenario.feeder().busName(bus)).asDouble(), within(1e-6));
    }
  }
}
