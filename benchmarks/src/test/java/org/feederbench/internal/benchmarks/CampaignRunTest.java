package org.feederbench.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.store.FolderLock;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.timing.AnswerCheck;
import org.feederbench.internal.benchmarks.timing.CellTiming;
import org.feederbench.internal.benchmarks.timing.TimeStatistics;
import org.feederbench.internal.mpc.run.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CampaignRunTest {
  private static final Workload SMALL = Workload.ofScenario("small", List.of("duration_hours=2"));

  @TempDir Path folder;
  private final List<String> tasks = new ArrayList<>();
  private int forks = 1;

  private List<CellTiming> run(
      Workload workload, String problem, String start, double timeLimit, String... solvers)
      throws IOException {
    var part =
        new Part(
            "",
            List.of(workload),
            List.of(problem),
            List.of(start),
            Stream.of(solvers).map(name -> new SolverConfiguration(name, 1, Map.of())).toList(),
            new Conditions(timeLimit, 1e-8, 128, new Effort(forks, 1, 1, 1, 1)));
    var saved = new ArrayList<Integer>();
    CampaignResults results;
    try (FolderLock lock = FolderLock.of(Files.createTempDirectory(folder, "run"))) {
      results =
          CampaignRun.run(
              Schedule.of(new Campaign("test", "format: 1", List.of(), List.of(part))),
              lock,
              Optional.empty(),
              new CampaignRun.Listener() {
                @Override
                public JsonNode summarise(Run run) {
                  return NullNode.getInstance();
                }

                @Override
                public void note(String text) {}

                @Override
                public void progressed(double share, String task) {
                  if (tasks.isEmpty() || !tasks.get(tasks.size() - 1).equals(task)) {
                    tasks.add(task);
                  }
                }

                @Override
                public void found(CampaignResults found, boolean complete) {
                  saved.add(found.measurements().size());
                }
              });
    }
    assertThat(saved)
        .as("saved after every cell")
        .containsAll(IntStream.rangeClosed(1, solvers.length).boxed().toList());
    return results.measurements().values().stream().map(Measurement::timing).toList();
  }

  @Test
  @Tag("slow")
  void aLieACrashOrALackOfMemoryGetsNoTimeAndTheRestGoOn() throws IOException {
    var timings =
        run(
            SMALL,
            "stage2",
            "cold",
            60,
            "faulty-suboptimal",
            "faulty-crashing",
            "faulty-greedy",
            "ipm");
    assertThat(timings)
        .extracting(CellTiming::status)
        .containsExactly("wrong_answer", "crashed", "out_of_memory", "ok");
    assertThat(timings).extracting(CellTiming::solved).containsExactly(0, 0, 0, 4);
    assertThat(timings.subList(0, 3))
        .allMatch(
            timing ->
                Double.isNaN(timing.times().mean()) && Double.isNaN(timing.times().spread().max()));
    assertThat(timings.get(0).judgements())
        .as("every lie is counted")
        .hasSize(4)
        .allMatch(AnswerCheck::calledOptimal);
    CellTiming good = timings.get(3);
    TimeStatistics times = good.times();
    assertThat(times.mean())
        .as("a mean per solve, not per sequence")
        .isPositive()
        .isLessThan(1.5 * times.spread().max());
    assertThat(List.of(times.translate(), times.solve(), good.memory().allocated()))
        .allMatch(figure -> figure > 0);
    assertThat(times.translate() + times.solve()).isCloseTo(times.mean(), withinPercentage(1e-6));
    assertThat(good.worst(AnswerCheck::objectiveError)).isPositive().isLessThan(1e-7);
    assertThat(good.worst(AnswerCheck::gap)).isPositive().isLessThan(1e-7);
    assertThat(good.worst(AnswerCheck::dualResidual)).isLessThan(1e-7);
  }

  @Test
  @Tag("slow")
  void rivalsTakeTurnsAndOneThatFailsDropsOut() throws IOException {
    forks = 2;
    var timings = run(SMALL, "stage2", "cold", 60, "ipm", "faulty-crashing", "ipm-general");
    assertThat(tasks)
        .containsExactly(
            "recording",
            "stage2 ipm",
            "stage2 faulty-crashing",
            "stage2 ipm-general",
            "stage2 ipm",
            "stage2 ipm-general",
            "");
    assertThat(timings).extracting(CellTiming::forks).containsExactly(2, 0, 2);
  }

  @Test
  @Tag("slow")
  void onlyAWarmStartKeepsItsSolver() throws IOException {
    var warm = run(SMALL, "stage2", "warm", 60, "faulty-remembering").get(0);
    assertThat(warm.judgements())
        .extracting(AnswerCheck::iterations)
        .containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThat(run(SMALL, "stage2", "cold", 60, "faulty-remembering").get(0).iterations())
        .isEqualTo(1);
    assertThat(run(SMALL, "loop", "warm", 60, "faulty-remembering").get(0).iterations())
        .isGreaterThan(
            2 * run(SMALL, "loop", "cold", 60, "faulty-remembering").get(0).iterations());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void thePeakCountsNativeMemory() throws IOException {
    assertThat(
            run(SMALL.sampled(1, false), "stage2", "cold", 60, "faulty-offheap")
                .get(0)
                .memory()
                .peak())
        .isBetween(60.0, 110.0);
  }

  @Test
  @Tag("slow")
  void aLoopIsCheckedAndItsDecisionsAreTimed() throws IOException {
    var timings = run(SMALL, "loop", "cold", 60, "faulty-suboptimal", "ipm");
    assertThat(timings).extracting(CellTiming::status).containsExactly("wrong_answer", "ok");
    TimeStatistics times = timings.get(1).times();
    assertThat(List.of(0.0, times.decisions().median(), times.decisions().max(), times.mean()))
        .isSorted();
  }

  @Test
  @Tag("slow")
  void aFalseRefusalGetsNoTime() throws IOException {
    for (String problem : List.of("pnp", "loop")) {
      assertThat(
              run(
                      Workload.ofScenario("small", List.of("duration_hours=3")),
                      problem,
                      "cold",
                      60,
                      "faulty-refusing")
                  .get(0)
                  .status())
          .as(problem)
          .isEqualTo("wrong_answer");
    }
  }

  @Test
  void aLoopIsNotChargedForAnAccuracyThatItsSolverLacks() throws IOException {
    CellTiming timing = run(SMALL, "loop", "cold", 60, "faulty-blunt").get(0);
    assertThat(timing.status()).isEqualTo("ok");
    assertThat(timing.iterations()).isBetween(1.0, 1000.0);
  }

  @Test
  @Tag("slow")
  void aTimeOutAHangAnEmptySequenceAndAnInfeasibleWorkloadAreStatuses() throws IOException {
    assertThat(run(SMALL, "stage1", "cold", 1e-9, "ipm", "faulty-hanging"))
        .extracting(CellTiming::status)
        .containsExactly("time_limit", "time_limit");
    assertThat(run(SMALL, "loop", "cold", 1e-9, "ipm").get(0).status()).isEqualTo("time_limit");
    assertThat(
            run(Workload.ofScenario("small", List.of("requests=null")), "pnp", "cold", 60, "ipm")
                .get(0)
                .status())
        .isEqualTo("no_instances");
    assertThat(
            run(Workload.ofScenario("small", List.of("load_scale=3")), "pnp", "cold", 60, "ipm")
                .get(0)
                .reason())
        .contains("stage 1 is infeasible");
  }
}
