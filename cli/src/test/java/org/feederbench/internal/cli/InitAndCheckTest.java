package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  @Test
  void optionsSayWhatTablesDoNotAndTheReadingIsShown() throws IOException {
    Path feeder =
        Files.writeString(folder.resolve("f.csv"), "From,To,R,X,P,Q\n1,2,0.001,0.001,0.1,0.05\n");
    assertThat(Outcome.of("flow", feeder).err()).contains("--impedance ohm|pu", "--power kw|mw");
    assertThat(
            Outcome.of("flow", feeder, "--impedance=pu", "--base-mva=10", "--power=mw", "--json")
                .json()
                .get("load_kw")
                .asDouble())
        .isEqualTo(100);
    Path prices =
        Files.writeString(
            folder.resolve("p.csv"),
            IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> "2024-06-03," + hour + "," + hour + "\n")
                .collect(
                    Collectors.joining("", "day,hour ending (UTC),<b>price</b> per kWh\n", "")));
    List<Object> init =
        new ArrayList<>(
            List.of(
                "init",
                feeder,
                "--base-kv=11",
                "--impedance=ohm",
                "--power=mw",
                "--prices",
                prices,
                "--out",
                folder,
                "--json"));
    assertThat(Outcome.of(init.toArray()).err())
        .contains("set unit", "--set 'series.price.KEY=VALUE'");
    init.add("--set=series.price.unit=ct/kWh");
    Outcome.of(init.toArray()).json();
    Path file = folder.resolve("scenario.yaml");
    JsonNode series = Outcome.of("check", file, "--json").json().get("series").get(0);
    assertThat(series.get("first_interval").asText())
        .isEqualTo("2024-06-03 00:00Z to 2024-06-03 01:00Z (row 2)");
    assertThat(series.get("max").asDouble()).isEqualTo(240);
    assertThat(Outcome.of("check", file).out())
        .contains("Unit: ct/kWh, times 10", "Clock: UTC", "Range: 10 to 240");
    Outcome.of(
            "simulate",
            file,
            "--set=step_minutes=240",
            "--set=horizon_hours=8",
            "--out",
            folder.resolve("run"),
            "--json")
        .json();
    assertThat(folder.resolve("run/report.html"))
        .content()
        .contains("How each series was read", "10 to 240")
        .doesNotContain("<b>price");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"matpower/case16ci.m", "matpower/case18.m", "pandapower/mv_oberrhein.json"})
  void initGivesAnExactRunWithSeveralSourcesTapsAndShunts(String name) throws IOException {
    Path feeder = Path.of("../../shared/outside").resolve(name);
    assumeTrue(Files.exists(feeder));
    Outcome.of("init", feeder, "--out", folder, "--json").json();
    JsonNode run =
        Outcome.of(
                "simulate",
                folder.resolve("scenario.yaml"),
                "--set=step_minutes=240",
                "--set=horizon_hours=8",
                "--out",
                folder.resolve("run"),
                "--json")
            .json();
    assertThat(run.get("exact_steps").asInt()).isEqualTo(6);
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
