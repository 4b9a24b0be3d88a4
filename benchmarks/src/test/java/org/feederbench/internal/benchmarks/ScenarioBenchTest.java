package org.feederbench.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.input.ScenarioReader;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioBenchTest {
  @TempDir Path folder;

  private static Recording record(String... settings) {
    return Recording.of(
        ScenarioReader.read("small", List.of(settings)), Backends.named("ipm"), () -> {});
  }

  private List<Timing> bench(
      Recording recording, ProblemKind kind, double timeLimit, String... solvers)
      throws IOException {
    var sizesSaved = new ArrayList<Integer>();
    var listener =
        new ScenarioBench.Listener() {
          @Override
          public void cellStarts(ProblemKind problem, String solver) {}

          @Override
          public void progressed(double cells) {}

          @Override
          public void resultSoFar(BenchResult result) {
            sizesSaved.add(result.cells().size());
          }
        };
    var plan =
        new BenchPlan(
            Stream.of(solvers).map(Backends::named).toList(),
            List.of(kind),
            new Effort(3, 1, 1, 1),
            SolveOptions.DEFAULT.withTimeLimitSeconds(timeLimit),
            Integer.MAX_VALUE);
    var result = ScenarioBench.run(recording, plan, folder, listener);
    assertThat(sizesSaved).isEqualTo(IntStream.rangeClosed(1, solvers.length).boxed().toList());
    return result.cells().stream().map(Cell::timing).toList();
  }

  @Test
  void aWrongAnswerOrACrashGetsNoTimeAndTheRestGoOn() throws IOException {
    var timings =
        bench(record(), ProblemKind.STAGE2, 60, "faulty-suboptimal", "faulty-crashing", "ipm");
    assertThat(timings).extracting(Timing::status).containsExactly("wrong_answer", "crashed", "ok");
    assertThat(timings).extracting(Timing::solved).containsExactly(0, 0, 20);
    assertThat(timings.subList(0, 2))
        .allMatch(
            timing ->
                Double.isNaN(timing.meanMillis())
                    && Double.isNaN(timing.medianMillis())
                    && Double.isNaN(timing.maxMillis()));
    Timing good = timings.get(2);
    assertThat(List.of(good.medianMillis(), good.p95Millis(), good.maxMillis())).isSorted();
    assertThat(good.meanMillis())
        .as("a mean per solve, not per sequence")
        .isPositive()
        .isLessThan(1.5 * good.maxMillis());
    assertThat(good.objectiveError()).isPositive().isLessThan(1e-7);
    assertThat(folder.resolve("jmh/stage2-ipm.json")).content().contains("\"forks\" : 3");
  }

  @Test
  void aTimeOutAndAnEmptySequenceAreResults() throws IOException {
    assertThat(bench(record(), ProblemKind.STAGE1, 1e-9, "ipm").get(0).status())
        .isEqualTo("time_limit");
    assertThat(bench(record("requests=null"), ProblemKind.PNP, 60, "ipm").get(0).status())
        .isEqualTo("no_instances");
  }

  @Test
  void formatOneStillOpens() throws IOException, URISyntaxException {
    var stored = InstanceFile.read(Path.of(getClass().getResource("/format-1.bin.gz").toURI()));
    assertThat(stored).singleElement().extracting(Instance::name).isEqualTo("request r5");
    assertThat(
            Backends.named("ipm").solve(stored.get(0).problem(), SolveOptions.DEFAULT).objective())
        .isEqualTo(stored.get(0).objective())
        .isEqualTo(2);
  }

  @Test
  void frozenInstancesAreRealMipsAndTheSameEveryTime() throws IOException {
    var instances = record().of(ProblemKind.PNP);
    assertThat(instances)
        .allMatch(instance -> instance.problem().features().contains(Feature.INTEGER_VARIABLES));
    assertThat(instances)
        .extracting(Instance::objective)
        .containsExactly(0.0, 1.0, 2.0, Double.NaN, 1.0);
    InstanceFile.write(folder.resolve("pnp"), record().of(ProblemKind.PNP));
    assertThat(InstanceFile.read(folder.resolve("pnp")))
        .extracting(Instance::checksum)
        .doesNotHaveDuplicates()
        .isEqualTo(instances.stream().map(Instance::checksum).toList());
  }
}
