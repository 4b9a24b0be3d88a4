package org.feederbench.internal.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.feeders.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignReaderTest {

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("sweep.yaml"), text).toString();
  }

  @Test
  void onlyTheFormatIsRequired() throws IOException {
    String file = file("format: 1");
    Part part = CampaignReader.read(file, List.of()).parts().get(0);
    assertThat(CampaignReader.isCampaign(file, List.of())).isTrue();
    assertThat(part.problems()).containsExactly("stage1", "stage2", "pnp");
    assertThat(part.workloads())
        .singleElement()
        .satisfies(workload -> assertThat(workload.scenario().feeder().size()).isEqualTo(56));
    assertThat(
            CampaignReader.isCampaign(
                file("format: 1\nfeeder: sce56\nhorizon_hours: 2"), List.of()))
        .isFalse();
  }

  @Test
  void aPartTakesWhatItLacksFromTheTopAndPathsFromTheFile() throws IOException {
    Files.createDirectory(folder.resolve("mine"));
    Files.writeString(
        folder.resolve("mine/buses.csv"), "bus,base_kv,p_kw,q_kvar\na,12,0,0\nb,12,900,300");
    Files.writeString(folder.resolve("mine/lines.csv"), "from,to,r_ohm,x_ohm\na,b,3,3");
    var parts =
        CampaignReader.read(
                file(
                    """
                    format: 1
                    feeders: [mine, {buses: 20}]
                    horizon_hours: [2.5, 5]
                    effort: {forks: 4}
                    parts:
                      - {solvers: [ecos, {name: ipm, threads: 2}], effort: {measure_s: 1}}
                      - {scenarios: [small], heap_gb: 2}
                    """),
                List.of("seed=9"))
            .parts();
    assertThat(parts.get(0).workloads())
        .extracting(
            workload ->
                workload.scenario().name() + " " + workload.horizonHours() + " " + workload.seed())
        .containsExactly("mine 2.5 9", "mine 5.0 9", "generated20 2.5 9", "generated20 5.0 9");
    assertThat(parts.get(0).solvers())
        .extracting(SolverConfiguration::threads)
        .containsExactly(1, 2);
    assertThat(parts.get(0).conditions().effort())
        .isEqualTo(new Effort(4, 1, 3000, 1, 1000, 4, 20_000));
    assertThat(parts.get(1).workloads()).hasSize(1);
    assertThat(parts.get(1).conditions().heapMegabytes()).isEqualTo(2048);
  }

  @Test
  void networksRatingsAndPvAreAxes() throws IOException {
    String file =
        file(
            """
            format: 1
            problems: stage1
            scenarios: [small]
            feeders: [{buses: 20}]
            network: [socp, linear]
            ratings: true
            pv_share: [0, 1.5]
            """);
    List<NamedWorkload> workloads =
        new CellExpansion(CampaignReader.read(file, List.of()))
            .cells().stream().map(Cell::namedWorkload).toList();
    assertThat(workloads)
        .extracting(NamedWorkload::id)
        .containsExactly(
            "small",
            "small-linear",
            "generated20-rated",
            "generated20-rated-pv1.5",
            "generated20-linear-rated",
            "generated20-linear-rated-pv1.5");
    for (NamedWorkload named : workloads) {
      var scenario = named.workload().scenario();
      assertThat(scenario.network().linear()).isEqualTo(named.id().contains("linear"));
      assertThat(scenario.enforcesRatings()).isEqualTo(named.id().contains("rated"));
      assertThat(scenario.inverters().isEmpty()).isEqualTo(!named.id().contains("pv"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solver: [ipm]                            | line 2, key solver: unknown key 'solver'; did you mean 'solvers'
          solvers: [ekos]                          | did you mean 'ecos'
          solvers: []                              | the list is empty
          feeders: [{buses: 9}]                    | from 10 to 10000
          feeders: [sce65]                         | paths are relative to the campaign
          horizon_hours: [0.7]                     | half hours
          request_rate_per_h: [-1]                 | from 0 to 1000
          network: [lindist]                       | socp
          pv_share: [-1]                           | from 0 to 10
          parts: [{scenarios: [small], ratings: true}] | applies to 'feeders'
          seed: 1.5                                | a whole number
          effort: {warmup_s: 0}                    | JIT
          parts: [{scenarios: [small], horizon_hours: 2}] | applies to 'feeders'
          """)
  void refusesWithThePlaceAndTheRemedy(String line, String message) throws IOException {
    String file = file("format: 1\n" + line);
    assertThatThrownBy(() -> CampaignReader.read(file, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
