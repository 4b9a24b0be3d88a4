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
import java.util.List;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The relaxation against pandapower's power flow, on random networks with taps and shunts. */
class RelaxationAgainstPandapowerTest {
  private static final int NETWORKS = 3;

  @TempDir static Path folder;
  private static JsonNode expected;

  @BeforeAll
  static void askPandapower() throws Exception {
    String python = System.getenv("FEEDERBENCH_TEST_PYTHON");
    assumeTrue(python != null, "FEEDERBENCH_TEST_PYTHON is not set");
    List<String> command =
        List.of(
            python,
            "../feeders/src/test/python/flow_elsewhere.py",
            folder.toString(),
            "" + NETWORKS);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    expected = new ObjectMapper().readTree(folder.resolve("expected.json").toFile());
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
