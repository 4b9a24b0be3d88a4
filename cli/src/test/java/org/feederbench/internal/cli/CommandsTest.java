package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void flow() throws IOException {
    var json = Outcome.of("flow", "baran33", "--json").json();
    assertThat(json.get("buses").intValue()).isEqualTo(33);
    assertThat(json.get("loss_kw").doubleValue()).isCloseTo(202.677, within(1e-3));
    assertThat(json.get("v_min_bus").textValue()).isEqualTo("18");
    assertThat(Outcome.of("flow", "baran33").out()).contains("0.913090 p.u., at bus 18");
  }

  @Test
  void solvers() throws IOException {
    var first = Outcome.of("solvers", "--json").json().get(0);
    assertThat(first.get("name").textValue()).isEqualTo("ipm");
    assertThat(first.get("available").booleanValue()).isTrue();
    var all = Outcome.of("solvers", "--json").json();
    assertThat(all.findValuesAsText("name"))
        .contains("ojalgo", "ortools", "ortools-highs", "scs", "gurobi", "ecos", "qoco");
    all.forEach(
        solver ->
            assertThat(solver.get("reason").isNull())
                .isEqualTo(solver.get("available").booleanValue()));
  }

  @Test
  void simulateWritesEveryFile() throws IOException {
    var json = Outcome.of("simulate", "small", "--json", "--out", folder).json();
    assertThat(json)
        .isEqualTo(new ObjectMapper().readTree(folder.resolve("summary.json").toFile()));
    assertThat(json.get("format").intValue()).isEqualTo(1);
    assertThat(json.get("peak_kw").doubleValue()).isCloseTo(3474, withinPercentage(0.5));
    assertThat(lines("steps.csv"))
        .hasSize(21)
        .first()
        .asString()
        .startsWith(
            "step,hour,objective,import_kw,loss_kw,v_min,v_max,phantom_kw,mismatch_pu,verdict,solve_ms,uncontrolled_kw");
    assertThat(lines("voltages.csv")).hasSize(1 + 20 * 12).startsWith("step,bus,v_pu", "0,sub,1.0");
    assertThat(lines("reference.csv")).hasSize(1 + 48 * 5).startsWith("step,bus,kw,kwh");
    assertThat(lines("devices.csv"))
        .startsWith("step,kind,id,bus,kw,kvar,kwh")
        .contains("5,deferrable,r1,i,1172.0,0.0,586.0");
    assertThat(lines("admissions.csv"))
        .hasSize(11)
        .startsWith(
            "id,kind,bus,arrival_h,admitted,delay_h,reason,offer_kwh,offer_departure_h,blocked_by")
        .contains("r3,deferrable,f,2.75,true,0.5,,,,")
        .anyMatch(line -> line.startsWith("r7,deferrable,j,3.75,false,,\"no start"));

    var page = Jsoup.parse(folder.resolve("report.html"));
    assertThat(page.select("svg").eachAttr("aria-label"))
        .hasSize(6 + 5)
        .contains("With control", "Without control", "r0 at bus g");
    assertThat(page.select("[src], [href], script")).isEmpty();
    assertThat(page.select("clipPath").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(page.select("table").last().select("tbody tr")).hasSize(10);
  }

  @Test
  void anInexactRunAndACollapsedBaselineAreResultsWithWarnings() throws IOException {
    Path requests =
        Files.writeString(
            folder.resolve("r.csv"),
            "id,kind,bus,arrival_h,power_kw,duration_h,max_delay_h\n<i>,deferrable,k,0,90000,1,0");
    var outcome =
        Outcome.of(
            "simulate",
            "small",
            "--set",
            "requests='" + requests + "'",
            "--set",
            "voltage.nominal=0.9",
            "--set",
            "weights.loss=0",
            "--json",
            "--out",
            folder);
    assertThat(outcome.json().get("uncontrolled_peak_kw").isNull()).isTrue();
    assertThat(outcome.json().get("exact_steps").intValue()).isZero();
    assertThat(outcome.err())
        .contains(
            "not exact at 20 of 20", "Without control, the power flow has no solution at 2 of 20");
    assertThat(Jsoup.parse(folder.resolve("report.html")).select("td").eachText()).contains("<i>");
  }

  @Test
  void benchWritesEveryFile() throws IOException {
    var outcome =
        Outcome.of(
            "bench",
            "small",
            "--solver",
            "ipm",
            "--problem",
            "pnp",
            "--quick",
            "--json",
            "--out",
            folder);
    assertThat(outcome.json().get(0).get("mean_ms").doubleValue()).isPositive();
    assertThat(lines("timings.csv").get(0))
        .startsWith(
            "problem,feeder,buses,horizon_steps,request_rate_per_h,solver,start,status,instances,solved,mean_ms,ci_ms,median_ms,p95_ms,max_ms,iterations,residual,objective_error");
    assertThat(lines("timings.csv").get(1))
        .startsWith("pnp,small12,12,6,1.0,ipm,cold,ok,5,5,")
        .contains("branch-and-bound");
    for (String file : List.of("tables.md", "tables.tex", "report.html")) {
      assertThat(folder.resolve(file)).content().contains("quick run", "exact at 20 of 20");
    }
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("environment.json").toFile())
                .findValuesAsText("sha256"))
        .hasSize(5);
  }

  @Test
  void benchGivesEverySolverTheSameSampleAndNamesItsBridges() throws IOException {
    var rows =
        Outcome.of(
                "bench",
                "small",
                "--solver",
                "ipm,ortools",
                "--problem",
                "stage2",
                "--instances",
                2,
                "--tolerance",
                1e-6,
                "--quick",
                "--json",
                "--out",
                folder)
            .json();
    assertThat(rows.findValuesAsText("status")).containsExactly("ok", "ok");
    assertThat(rows.findValuesAsText("solved")).containsExactly("2", "2");
    assertThat(rows.get(1).get("bridges").textValue())
        .isEqualTo("quadratic-to-cones+cones-to-cuts");
    assertThat(rows.get(1).get("residual").doubleValue())
        .as("the tolerance reaches the fork")
        .isBetween(1e-7, 1e-5);
    assertThat(folder.resolve("tables.md"))
        .content()
        .contains("the same 2 of the run's 20", "1.0e-06");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              simulate nowhere                       | 2 | bundled scenario (congested
              simulate small --solver cplex          | 2 | choose from: ipm
              simulate small --set horizon=1         | 2 | horizon_hours
              simulate small --set load_scale=3      | 1 | stage 1 is infeasible
              simulate small --ouy x                 | 2 | --out
              bench small --problem stage3           | 2 | stage3
              bench small --instances 0              | 2 | 1 or more
          bench small --tolerance 2              | 2 | between 0 and 1
          export small --problem stage2          | 2 | must end in .cbf, .mps or .lp
          bench small --time-limit 0             | 2 | above 0
          """)
  void failsWithOneClearMessage(String command, int code, String message) {
    var outcome =
        Outcome.of(
            Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", folder)).toArray());
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefusedAndKept() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "mine");
    assertThat(Outcome.of("simulate", "small", "--out", file).code()).isEqualTo(2);
    assertThat(file).hasContent("mine");
    assertThat(Outcome.of().code()).isEqualTo(2);
  }
}
