package org.feederbench.internal.benchmarks.instances;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.junit.jupiter.api.Test;

/**
 * The published campaign's stage 1 depends on the formulation alone. Its later instances start from
 * earlier answers, so only their names outlast a change to ipm's arithmetic.
 */
class PublishedInstancesTest {
  @Test
  void thePaperScenarioGivesThePublishedStage1AndSequence() throws IOException {
    RecordedLoop paper =
        RecordedLoop.of(Workload.ofScenario("paper", List.of()), EnumSet.allOf(ProblemKind.class));

    assertThat(paper.of(ProblemKind.STAGE1))
        .extracting(Instance::checksum)
        .isEqualTo(published(ProblemKind.STAGE1, "sha256"));
    for (ProblemKind kind : ProblemKind.values()) {
      assertThat(paper.of(kind))
          .extracting(Instance::name)
          .isNotEmpty()
          .isEqualTo(published(kind, "name"));
    }
  }

  private static List<String> published(ProblemKind kind, String field) throws IOException {
    List<String> instances = new ArrayList<>();
    for (JsonNode instance :
        new ObjectMapper()
            .readTree(new File("../results/published/environment.json"))
            .get("instances")) {
      if (instance.get("workload").asText().equals("paper")
          && instance.get("problem").asText().equals(kind.label())) {
        instances.add(instance.get(field).asText());
      }
    }
    return instances;
  }
}
