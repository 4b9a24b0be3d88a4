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
 * Published times hold for the problems that were timed. Each step starts from the last one's
 * answer, so a change to the formulation or to the last bit of ipm's arithmetic changes them.
 */
class PublishedInstancesTest {
  @Test
  void thePaperScenarioGivesThePublishedInstances() throws IOException {
    RecordedLoop paper =
        RecordedLoop.of(Workload.ofScenario("paper", List.of()), EnumSet.allOf(ProblemKind.class));

    for (ProblemKind kind : ProblemKind.values()) {
      assertThat(paper.of(kind))
          .as("%s; if the change is meant, publish the campaign again", kind.label())
          .extracting(instance -> instance.name() + " " + instance.checksum())
          .isNotEmpty()
          .isEqualTo(published(kind));
    }
  }

  private static List<String> published(ProblemKind kind) throws IOException {
    List<String> instances = new ArrayList<>();
    for (JsonNode instance :
        new ObjectMapper()
            .readTree(new File("../results/published/environment.json"))
            .get("instances")) {
      if (instance.get("workload").asText().equals("paper")
          && instance.get("problem").asText().equals(kind.label())) {
        instances.add(instance.get("name").asText() + " " + instance.get("sha256").asText());
      }
    }
    return instances;
  }
}
