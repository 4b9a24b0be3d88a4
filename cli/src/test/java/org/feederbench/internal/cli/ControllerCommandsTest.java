package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Baselines, and what {@code simulate} offers beyond the paper. */
class ControllerCommandsTest {
  @TempDir Path folder;

  private String requests(String rows) throws IOException {
    return "requests='"
        + Files.writeString(
            folder.resolve("r.csv"),
            "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh,duration_h,max_delay_h\n" + rows)
        + "'";
  }

  @Test
  void baselinesAgreeWithTheReferenceValues() throws IOException {
    JsonNode rows =
        Outcome.of("baselines", "small", "--json", "--out", folder).json().get("baselines");
    assertThat(rows)
        .extracting(row -> row.get("controller").textValue())
        .containsExactly(
            "uncontrolled", "edf", "paper", "paper_no_deferrable", "extended", "foresight");
    assertThat(rows.get(0).get("peak_kw").doubleValue()).isCloseTo(5568, withinPercentage(0.5));
    assertThat(rows.get(2).get("cost").doubleValue()).isCloseTo(115.5, withinPercentage(0.5));
    assertThat(rows.get(4).get("cost").doubleValue()).isCloseTo(58.4, withinPercentage(0.5));
    assertThat(rows)
        .allSatisfy(
            row ->
                assertThat(
                        row.get("shapeable_kwh").doubleValue() + row.get("owed_kwh").doubleValue())
                    .isCloseTo(464, within(0.01)));
    assertThat(Files.readAllLines(folder.resolve("baselines.csv")))
        .hasSize(7)
        .element(1)
        .asString()
        .as("without control there are no exact steps to count, and no ratings")
        .endsWith(",,,0,0.0");
    assertThat(folder.resolve("report.html")).content().contains("energy still owed");
  }

  @Test
  void aRefusalComesWithOffers() throws IOException {
    Outcome.of(
            "simulate",
            "small",
            "--json",
            "--out",
            folder,
            "--set",
            "duration_hours=0.5",
            "--set",
            requests("car,shapeable,k,0,50,2,100"))
        .json();
    assertThat(Files.readAllLines(folder.resolve("admissions.csv")).get(1)).contains(",92.0,2.5");
  }

  @Test
  void jointAdmissionIsAFlagAndItsMipCanBeExported() throws IOException {
    String both = requests("patient,deferrable,k,0,1000,,,1,2\nurgent,deferrable,k,0,1000,,,1,0");
    assertThat(
            Outcome.of(
                    "simulate",
                    "small",
                    "--joint-admission",
                    "--json",
                    "--out",
                    folder,
                    "--set",
                    "duration_hours=0.5",
                    "--set",
                    both)
                .json()
                .get("admitted")
                .intValue())
        .isEqualTo(2);
    Path file = folder.resolve("joint.cbf");
    Outcome.of(
            "export",
            "small",
            "--problem",
            "pnp",
            "--request",
            "urgent",
            "--set",
            "admission=joint",
            "--set",
            both,
            "--json",
            "--out",
            file)
        .json();
    assertThat(Outcome.of("solve", file, "--json").json().get("objective").doubleValue())
        .isCloseTo(2, within(1e-5));
  }

  @Test
  void realLifeIsReportedAndEndsWell() throws IOException {
    JsonNode summary =
        Outcome.of(
                "simulate",
                "small",
                "--json",
                "--out",
                folder,
                "--set",
                "real_life={load_error: 0.5, seed: 3, unplug: [{id: r0, hour: 1}]}")
            .json();
    assertThat(summary.get("fallback_steps").intValue()).isPositive();
    assertThat(summary.get("violation_steps").intValue()).isPositive();
    assertThat(summary.get("undelivered_kwh").doubleValue()).isPositive();
    assertThat(Files.readAllLines(folder.resolve("steps.csv")))
        .filteredOn(row -> row.contains(",soft,"))
        .hasSize(summary.get("fallback_steps").intValue());
  }
}
