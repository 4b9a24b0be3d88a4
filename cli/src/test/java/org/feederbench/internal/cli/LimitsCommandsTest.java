package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of ratings, prices and refusals. */
class LimitsCommandsTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  @Test
  void anOverloadAndALateStartAreBothReported() throws IOException {
    Outcome outcome =
        Outcome.of(
            "simulate", CASES.resolve("overloaded/scenario.yaml"), "--json", "--out", folder);

    double loading = outcome.json().get("max_loading_pct").doubleValue();
    assertThat(loading).isCloseTo(413.3, within(0.1));
    assertThat(outcome.err())
        .contains(
            String.format(Locale.ROOT, "line 1-2 at %.1f %% of its rating", loading),
            "after their latest start");
    assertThat(folder.resolve("admissions.csv"))
        .content()
        .contains("it starts at hour 4.5, after its latest start at hour 4.3");
  }

  @Test
  void aSeriesCapacitorIsInexactByItsVoltageMismatch() {
    Outcome outcome =
        Outcome.of("exactness", CASES.resolve("series-capacitor/scenario.yaml"), "--out", folder);

    assertThat(outcome.code()).isOne();
    assertThat(outcome.out()).contains("a voltage mismatch of 2.2e-03 p.u.", "line 2-3");
  }

  @Test
  void pricesAndCausesAreSaved() throws IOException {
    JsonNode summary =
        Outcome.of(
                "simulate",
                "small",
                "--json",
                "--out",
                folder,
                "--set",
                "ratings={enforce: true, lines: [{from: sub, to: a, max_a: 150}]}")
            .json();

    assertThat(summary.get("proven").booleanValue()).isTrue();
    assertThat(summary.get("refuted_claims").intValue()).isZero();
    assertThat(Files.readAllLines(folder.resolve("prices.csv")))
        .hasSize(1 + 20 * 12)
        .startsWith("step,bus,price,exact")
        .anyMatch(row -> row.matches("0,a,126\\.16\\d*,true"));
    assertThat(Files.readAllLines(folder.resolve("admissions.csv")))
        .filteredOn(row -> row.endsWith(",rating|terminal"))
        .hasSize(2)
        .allMatch(row -> row.contains("on line sub-a at hour"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Nodal price less the price of energy");
  }

  @Test
  void aUsersOwnPricesAreNotReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("prices.csv"), "time,price\n");

    Outcome outcome = Outcome.of("simulate", "small", "--out", folder);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("prices.csv", "another --out");
    assertThat(own).hasContent("time,price");
  }

  @Test
  void aPriceOfARecoveredStepIsFlagged() throws IOException {
    JsonNode summary =
        Outcome.of(
                "simulate",
                "curtailed",
                "--recover",
                "--json",
                "--out",
                folder,
                "--set",
                "duration_hours=0.5")
            .json();

    assertThat(summary.get("exact_steps").intValue()).isOne();
    assertThat(Files.readAllLines(folder.resolve("prices.csv")).subList(1, 13))
        .allMatch(row -> row.endsWith(",false"));
  }

  @Test
  @Tag("slow")
  void withACarAtEveryLoadSimBenchKeepsItsTransformersRating() throws IOException {
    Path network = Path.of("../../shared/outside/pandapower/simbench_lv_rural1.json");
    assumeTrue(Files.exists(network), "the SimBench network is not there");
    List<String> cars =
        new ArrayList<>(List.of("id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh"));
    FeederReader.read(network.toString()).buses().stream()
        .filter(bus -> bus.q() > 0)
        .forEach(bus -> cars.add("car" + bus.name() + ",shapeable," + bus.name() + ",18,22,24,35"));
    Files.write(folder.resolve("cars.csv"), cars);
    Path scenario = folder.resolve("s.yaml");
    assertThat(Outcome.of("init", network, "--out", scenario).code()).isZero();

    JsonNode summary =
        Outcome.of(
                "simulate",
                scenario,
                "--json",
                "--out",
                folder.resolve("run"),
                "--set",
                "requests=cars.csv",
                "--set",
                "generation=pv",
                "--set",
                "duration_hours=30",
                "--set",
                "step_minutes=60")
            .json();

    assertThat(summary.get("admitted").intValue()).isEqualTo(13);
    assertThat(summary.get("uncontrolled_max_loading_pct").doubleValue()).isGreaterThan(150);
    assertThat(summary.get("max_loading_pct").doubleValue()).isCloseTo(100, within(0.1));
    assertThat(summary.get("exact_steps").intValue()).isEqualTo(30);
  }
}
