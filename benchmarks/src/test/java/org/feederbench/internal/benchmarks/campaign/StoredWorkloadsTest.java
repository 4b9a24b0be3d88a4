package org.feederbench.internal.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredWorkloadsTest {
  @TempDir Path folder;

  private List<Cell> cells(String keys) throws IOException {
    Path file =
        Files.writeString(folder.resolve("sweep.yaml"), "format: 1\n" + keys.replace(";", "\n"));
    return Schedule.of(CampaignReader.read(file.toString(), List.of())).cells();
  }

  @Test
  void aCellOfTheLibraryHasItsPlaceOnEveryAxis() throws IOException {
    assertThat(
            cells(
                "library: [{set: size, buses: [56, 600]}, {set: horizon, horizon_hours:"
                    + " 10}];problems: [stage1, pnp]"))
        .extracting(
            Cell::name,
            cell -> cell.namedWorkload().feeder(),
            cell -> cell.namedWorkload().buses(),
            Cell::horizonSteps,
            cell -> Double.toString(cell.requestsPerHour()))
        .containsExactly(
            tuple("size-sce56-stage1-ipm", "sce56", 56, 48, "NaN"),
            tuple("size-sce56-pnp-ipm", "sce56", 56, 10, "4.0"),
            tuple("size-generated600-stage1-ipm", "generated600", 600, 48, "NaN"),
            tuple("size-generated600-pnp-ipm", "generated600", 600, 10, "4.0"),
            tuple("horizon-h10-pnp-ipm", "generated100", 100, 20, "4.0"));
  }

  @Test
  void aPartsOwnSourcesReplaceThoseAtTheTop() throws IOException {
    Files.writeString(folder.resolve("my lp.mps"), "NAME\nROWS\n N c\nCOLUMNS\n x c 1\nENDATA\n");
    assertThat(
            cells(
                "feeders: [small12];problems: [stage2];start: [cold, warm];parts: [{library:"
                    + " quick}, {files: [my lp.mps]}]"))
        .extracting(Cell::name)
        .containsExactly("quick-stage2-ipm", "quick-stage2-ipm-warm", "my_lp.mps-file-ipm");
  }

  @Test
  void oneInstanceCanBeTimedAlone() throws IOException {
    assertThat(cells("library: [paper-stage2-33]"))
        .extracting(Cell::name)
        .containsExactly("paper-stage2-33-stage2-ipm");
  }

  @Test
  void aDensityGivesAFeederItsBatteries() throws IOException {
    assertThat(cells("feeders: [{buses: 40}];problems: [stage1];batteries_per_bus: [0.1, 0.5]"))
        .extracting(
            Cell::name, cell -> cell.namedWorkload().workload().scenario().batteries().size())
        .containsExactly(
            tuple("generated40-b4-stage1-ipm", 4), tuple("generated40-b20-stage1-ipm", 20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "library: [quik] | did you mean 'quick'",
        "library: [../library/quick] | there is no set, series or instance",
        "library: [{set: size, buses: 57}] | one that the set has: 56, 100, 200, 600, 2000",
        "library: [{set: size, bus: 56}] | did you mean 'buses'",
        "library: [size];horizon_hours: 10 | key horizon_hours: this can't change",
        "library: [size];network: linear | key network: this can't change",
        "library: [size];start: [warm] | a warm start needs consecutive steps",
        "library: [quick];problems: [loop] | has no 'loop'",
        "files: [missing.mps] | missing.mps: there is no such file",
        "files: [sweep.yaml] | must end in .cbf",
        "batteries_per_bus: 2 | at most 1"
      })
  void aMistakeIsFoundBeforeTheWork(String keys, String message) {
    assertThatThrownBy(() -> cells(keys)).hasMessageContaining(message);
  }
}
