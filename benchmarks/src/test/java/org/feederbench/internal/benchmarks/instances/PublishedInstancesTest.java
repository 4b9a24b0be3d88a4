package org.feederbench.internal.benchmarks.instances;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.junit.jupiter.api.Test;

class PublishedInstancesTest {
  @Test
  void everyPublishedInstanceIsInTheLibraryWithItsChecksum() throws IOException {
    Map<String, String> library =
        Library.bundled().select(List.of()).stream()
            .collect(toMap(LibraryInstance::name, instance -> instance.entry().sha256()));
    JsonNode published =
        new ObjectMapper().readTree(new File("../results/published/environment.json"));

    assertThat(published.get("instances"))
        .isNotEmpty()
        .allSatisfy(
            instance ->
                assertThat(instance.get("sha256").asText())
                    .isEqualTo(library.get(instance.get("name").asText())));
  }

  /** Later instances start from earlier answers, and change with the last bit of ipm's. */
  @Test
  void thePaperScenarioGivesTheStage1OfTheFirstRelease() {
    RecordedLoop paper =
        RecordedLoop.of(Workload.ofScenario("paper", List.of()), EnumSet.allOf(ProblemKind.class));

    assertThat(paper.of(ProblemKind.STAGE1))
        .extracting(Instance::checksum)
        .containsExactly("5091d538e7dde5e72324dec3e09d1517a5aef4681630494e2c06eab5d17f87a7");
    assertThat(paper.of(ProblemKind.STAGE2))
        .extracting(Instance::name)
        .containsExactlyElementsOf(IntStream.range(0, 60).mapToObj(k -> "step " + k).toList());
    assertThat(paper.of(ProblemKind.PNP))
        .extracting(Instance::name)
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 17).mapToObj(k -> "request D" + k).toList());
  }
}
