package org.feederbench.internal.benchmarks.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignMarkerTest {
  @TempDir Path path;

  private static Schedule small(String problem, String... settings) {
    var part =
        new Part(
            "",
            List.of(Workload.ofScenario("small", List.of(settings))),
            List.of(problem),
            List.of("cold"),
            List.of(new SolverConfiguration("ipm", 1, Map.of())),
            new Conditions(60, 1e-8, 0, Effort.PILOT));
    return Schedule.of(new Campaign("small", "", List.of(), List.of(part)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load_scale=0.51",
        "batteries.0.kw=1",
        "requests=null",
        "real_life.seed=2",
        "terminal=extended",
        "profiles=summer-day-from-noon.csv"
      })
  void onlyTheSameDataResumes(String change) throws IOException {
    RunFolder folder = new RunFolder(path);
    CampaignMarker.begin(folder, small("pnp", "profiles=summer-day.csv"));
    assertThat(CampaignMarker.awaits(path, small("pnp", "profiles=summer-day.csv"))).isTrue();
    assertThatThrownBy(
            () -> CampaignMarker.begin(folder, small("pnp", "profiles=summer-day.csv", change)))
        .hasMessageContaining("a different campaign");
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "ipm", "mpc"})
  void anotherCommitOrOtherCodeDoesNotResume(String key) throws IOException {
    RunFolder folder = new RunFolder(path);
    CampaignMarker.begin(folder, small("pnp"));
    CampaignMarker.requireThisBuild(folder);
    Path file = folder.state().resolve("campaign.json");
    String other = Files.readString(file).replace('"' + key + "\" : \"", '"' + key + "\" : \"0");
    Files.writeString(file, other);

    assertThat(CampaignMarker.awaits(path, small("pnp"))).isFalse();
    assertThatThrownBy(() -> CampaignMarker.begin(folder, small("pnp")))
        .hasMessageContaining("another build");
    assertThatThrownBy(() -> CampaignMarker.requireThisBuild(folder))
        .hasMessageContaining("another build");
    assertThat(file).hasContent(other);
  }

  @Test
  void anAddedSolverIsNoOtherBuild() {
    assertThat(
            new Build("c", Map.of("ipm", "1", "ecos", "2"))
                .isSameAs(new Build("c", Map.of("ipm", "1"))))
        .isTrue();
  }

  @Test
  void aScenariosRunTakesAwayTheCellsOfTheRunThatItReplaces() throws IOException {
    RunFolder folder = new RunFolder(path);
    for (String problem : List.of("stage2", "pnp")) {
      Schedule schedule = small(problem);
      CampaignMarker marker = CampaignMarker.begin(folder, schedule);
      Cell cell = schedule.cells().get(0);
      folder.save(cell, Measurement.none("ok", ""));
      Files.createFile(folder.jmh(cell, ".log"));
      Files.createFile(folder.instances(cell));
      Files.writeString(path.resolve("jmh/mine.log"), "");
      marker.finish();
    }
    assertThat(path.resolve("jmh").toFile().list()).containsOnly("pnp-ipm.log", "mine.log");
    assertThat(path.resolve("instances").toFile().list()).containsOnly("pnp.bin.gz");
  }
}
