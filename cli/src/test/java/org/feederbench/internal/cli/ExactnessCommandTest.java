package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.Availability;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

class ExactnessCommandTest {
  @TempDir Path folder;

  private JsonNode exactness(int code, Object... arguments) throws IOException {
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("exactness", "--json", "--out", folder), Stream.of(arguments))
                .toArray());
    assertThat(outcome.code()).as(outcome.err()).isEqualTo(code);
    return new ObjectMapper().readTree(outcome.out()).get("points");
  }

  private List<String> column(String file, String name) {
    return Table.read()
        .csv(
            CsvReadOptions.builder(folder.resolve(file).toFile())
                .columnTypes(unused -> ColumnType.STRING))
        .stringColumn(name)
        .asList();
  }

  /** ReferenceValuesTest holds ipm to the same. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "paper, 60, 96, ''",
    "loose, 0, 96, objective_rewards_losses",
    "solar, 50, 72, upper_voltage_limit"
  })
  void theBundledScenariosGetTheirVerdictsWithEcos(
      String scenario, int exact, int exactInStage1, String cause) throws IOException {
    Availability.require(
        Backends.builtIn().stream()
            .filter(backend -> backend.name().equals("ecos"))
            .findFirst()
            .orElseThrow());
    JsonNode point = exactness(exact == 60 ? 0 : 1, scenario, "--solver", "ecos").get(0);

    assertThat(point.get("stage1_exact_steps").intValue()).isEqualTo(exactInStage1);
    assertThat(point.get("theorem_applies").booleanValue()).isFalse();
    assertThat(point.get("admitted_on_inexact_plans").isEmpty()).isEqualTo(exact == 60);
    List<String> verdicts = column("exactness.csv", "verdict");
    assertThat(verdicts).hasSize(60).filteredOn("inexact"::equals).hasSize(60 - exact);
    assertThat(column("exactness.csv", "cause"))
        .isEqualTo(verdicts.stream().map(verdict -> verdict.equals("exact") ? "" : cause).toList());
    assertThat(column("exactness.csv", "worst_line"))
        .filteredOn(line -> line.matches("\\d+-\\d+"))
        .hasSize(60 - exact);
    assertThat(column("planned.csv", "verdict")).hasSize(540);
    assertThat(column("exactness.csv", "violation_bus").contains("45"))
        .isEqualTo(scenario.equals("solar"));
  }

  @Test
  void recoveryCuresAllOfLoose() throws IOException {
    assertThat(exactness(0, "loose", "--recover").get(0).get("planned_exact_steps").intValue())
        .isEqualTo(540);
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    assertThat(summary.get("exact_steps").intValue()).isEqualTo(60);
    assertThat(summary.get("recovered_steps").intValue()).isEqualTo(60);
    assertThat(column("exactness.csv", "recovery_gap"))
        .allMatch(gap -> Double.parseDouble(gap) > 0);
    assertThat(column("deliveries.csv", "plan_exact")).containsOnly("true");
    assertThat(folder.resolve("simulation.html")).content().contains("Recovery cured 60 steps");
  }

  @Test
  void whereRecoveryFindsNothingItNamesTheBusAndTheLimit() throws IOException {
    JsonNode point =
        exactness(
                1,
                "small",
                "--recover",
                "--set",
                "pv=[{bus: k, kw: 6000}]",
                "--set",
                "voltage.max=1.01",
                "--set",
                "duration_hours=1")
            .get(0);
    assertThat(point.get("findings").toString())
        .contains("found no AC-feasible set-points at 2 steps", "bus k", "above the limit of 1.01");
    assertThat(column("exactness.csv", "recovery")).containsOnly("not_found");
    assertThat(column("exactness.csv", "obstacle_bus")).containsOnly("k");
  }

  @Test
  void aSweepMapsTwoKeysAndOutlivesAnInfeasiblePoint() throws IOException {
    JsonNode points =
        exactness(
            1,
            "small",
            "--set",
            "duration_hours=1",
            "--set",
            "weights.loss=0",
            "--sweep",
            "capacitors.*.kvar=120,1500",
            "--sweep",
            "load_scale=0.7,9");
    assertThat(points)
        .extracting(point -> point.get("exact").booleanValue())
        .containsExactly(true, false, false, false);
    assertThat(Files.readAllLines(folder.resolve("exactness.csv")).get(0))
        .startsWith(
            "capacitors.*.kvar,load_scale,step,verdict,phantom_kw,mismatch_pu,worst_line,cause");
    assertThat(column("exactness.csv", "verdict"))
        .containsExactly("exact", "exact", "failed", "inexact", "inexact", "failed");
    assertThat(folder.resolve("report.html")).content().contains("stage 1 is infeasible");
  }

  @Test
  void aSweptValueMayHoldCommas() throws IOException {
    exactness(0, "small", "--set", "duration_hours=0.5", "--sweep", "pv=null,[{bus: k, kw: 10}]");
    assertThat(column("exactness.csv", "pv")).hasSize(2).endsWith("[{bus: k, kw: 10}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sweep load_scale | KEY=V1,V2",
        "--sweep load_scale=1,,2 | no value missing",
        "--sweep load_scal=1,2 | load_scale",
        "--sweep load_scale=0.5,x | not a finite number",
        "--sweep pv.*.kw=1 | has no pv",
        "--sweep load_scale=1 --sweep load_scale=2 | twice",
        "--sweep a=1 --sweep b=1 --sweep c=1 | once or twice"
      })
  void aBadSweepIsRefusedBeforeAnyWork(String arguments, String message) {
    Outcome outcome =
        Outcome.of(
            Stream.concat(
                    Stream.of("exactness", "small", "--out", folder),
                    Stream.of(arguments.split(" ")))
                .toArray());
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("--sweep", message);
    assertThat(folder).isEmptyDirectory();
  }
}
