package org.feederbench.internal.feeders.pandapower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.TestScenarios;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our power flow against pandapower's on random networks. */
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
        .map(name -> TestScenarios.OUTSIDE.resolve("pandapower/" + name + ".json"))
        .filter(Files::exists)
        .forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    expected = new ObjectMapper().readTree(folder.resolve("expected.json").toFile());
  }

  @Test
  void everyVoltageAndTheImportAgree() {
    assertThat(expected.size()).isGreaterThanOrEqualTo(2 * NETWORKS);
    for (var file : expected.properties()) {
      Feeder feeder = FeederReader.read(file.getKey());
      PowerFlow ours = TestScenarios.flow(feeder);
      JsonNode theirs = file.getValue();
      assertThat(1000 * ours.imported())
          .as(file.getKey())
          .isCloseTo(theirs.get("import_kw").asDouble(), within(1e-4));
      assertThat(feeder.size()).as(file.getKey()).isEqualTo(theirs.get("voltages").size());
      for (var bus : theirs.get("voltages").properties()) {
        assertThat(ours.voltage(feeder.busIndex().get(bus.getKey())))
            .as(file.getKey() + ", bus " + bus.getKey())
            .isCloseTo(bus.getValue().asDouble(), within(1e-8));
      }
    }
  }

  /** Of a double circuit, the line that is fuller counts. */
  @Test
  void everyLoadingAgrees() {
    int compared = 0;
    for (var file : expected.properties()) {
      Feeder feeder = FeederReader.read(file.getKey());
      PowerFlow ours = TestScenarios.flow(feeder);
      for (Line line : feeder.lines().stream().filter(Line::isRated).toList()) {
        Set<String> ends = Set.of(feeder.lineName(line).split("-"));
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
        assertThat(100 * ours.current(line) / line.rating())
            .as(file.getKey() + ", line " + feeder.lineName(line))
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
}
