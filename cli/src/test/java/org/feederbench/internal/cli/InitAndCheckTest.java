package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitAndCheckTest {
  @TempDir Path folder;

  @Test
  void threeCommandsLeadFromOwnFilesToAReport() throws IOException {
    Path feeder =
        Files.writeString(
            folder.resolve("my case.m"),
            "mpc.baseMVA = 1; mpc.bus = [1 3 0 0 0 0 1 1 0; 2 1 2 1 0 0.1 1 1 0]; mpc.gen = [1 0 0"
                + " 0 0 1.06 1 1]; mpc.branch = [1 2 0.05 0.05 0 0 0 0 0 0 1];");
    Path prices =
        Files.writeString(
            folder.resolve("p.csv"),
            "time;price\n"
                + IntStream.range(0, 24)
                    .mapToObj(
                        hour ->
                            "03.06.2024 " + hour + ":00;" + (hour == 12 ? "10,5" : "900") + "\n")
                    .collect(Collectors.joining()));
    Path records =
        Files.writeString(
            folder.resolve("c.csv"),
            "arrival,departure,energy_kwh\n"
                + "2019-01-05 08:00,2019-01-05 17:00,10\n"
                + "2019-01-05 09:00,,4\n");
    Path file = folder.resolve("study/s.yaml");
    Outcome.of("init", feeder, "--prices", prices, "--charging", records, "--out", file, "--json")
        .json();
    assertThat(file).content().contains("feeder: \"../my case.m\"");
    assertThat(Outcome.of("check", file).out())
        .contains("is valid", "1 of 2 charging records are used; 1 have no departure (row 3)");
    Outcome run = Outcome.of("simulate", file, "--out", folder.resolve("run"), "--json");
    assertThat(run.json().get("cost").asDouble()).isCloseTo(0.010 * 10.5, within(1e-4));
    assertThat(run.err()).contains("1 have no departure");
    assertThat(folder.resolve("run/report.html")).content().contains("1 have no departure");
  }

  @Test
  void initReplacesNothingUnasked() throws IOException {
    Path mine = Files.writeString(folder.resolve("scenario-requests.csv"), "mine");
    assertThat(Outcome.of("init", "small12", "--out", folder).code()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("scenario.yaml")).doesNotExist();
    assertThat(Outcome.of("init", "small12", "--out", folder, "--force").code()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sce47", "sce56", "baran33", "baran69", "small12"})
  void whatInitWritesDrawsNoWarning(String feeder) throws IOException {
    Outcome.of("init", feeder, "--out", folder);
    JsonNode check = Outcome.of("check", folder.resolve("scenario.yaml"), "--json").json();
    assertThat(check.get("warnings")).isEmpty();
    assertThat(check.get("requests").asInt()).isEqualTo(6);
  }

  @Test
  void checkListsEveryProblemOnce() throws IOException {
    Files.writeString(
        folder.resolve("r.csv"),
        "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh\n"
            + "x,shapeable,nowhere,1,-1,2,1\n"
            + "x,other,a,1,1,2,1\n");
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "format: 1\n"
                + "feeder: small12\n"
                + "horizon: 3\n"
                + "step_minutes: 0\n"
                + "requests: r.csv\n"
                + "profiles: gone.csv\n"
                + "voltage: {min: 95}\n"
                + "batteries: [{bus: z, kw: -1, kwh: 1}]\n");
    Outcome outcome = Outcome.of("check", file, "--json");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(new ObjectMapper().readTree(outcome.out()).get("problems")).hasSize(10);
    assertThat(outcome.err())
        .contains(
            "key horizon:",
            "key step_minutes",
            "key profiles",
            "key voltage.min",
            "batteries.0.bus",
            "batteries.0.kw",
            "row 2, column bus",
            "row 2, column power_kw",
            "row 3, column id",
            "row 3, column kind");
  }

  @Test
  void checkWarnsFromThePowerFlow() {
    Outcome outcome =
        Outcome.of(
            "check",
            "small",
            "--set=feeder=baran33",
            "--set=load_scale=1",
            "--set=batteries=[]",
            "--set=capacitors=[]",
            "--set=requests=null");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).contains("0.9131 p.u. at bus 18", "will be infeasible");
  }
}
