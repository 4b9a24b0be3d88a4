package org.feederbench.internal.benchmarks.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.campaign.WorkloadSource;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Feature;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedLoopTest {
  private static final Workload SMALL = Workload.ofScenario("small", List.of());

  @TempDir Path folder;

  private static Workload generated(double rate, double hours, int fleet) {
    return new Workload(
        new WorkloadSource(WorkloadSource.Kind.GENERATED, "10", List.of()),
        5,
        rate,
        hours,
        fleet,
        1,
        2,
        false);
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
    var instances = RecordedLoop.of(SMALL, Set.of(ProblemKind.PNP)).of(ProblemKind.PNP);
    assertThat(instances)
        .allMatch(instance -> instance.problem().features().contains(Feature.INTEGER_VARIABLES));
    assertThat(instances)
        .extracting(Instance::objective)
        .containsExactly(0.0, 1.0, 2.0, Double.NaN, 1.0);
    InstanceFile.write(
        folder.resolve("pnp"), RecordedLoop.of(SMALL, Set.of(ProblemKind.PNP)).of(ProblemKind.PNP));
    assertThat(InstanceFile.read(folder.resolve("pnp")))
        .extracting(Instance::checksum)
        .doesNotHaveDuplicates()
        .isEqualTo(instances.stream().map(Instance::checksum).toList());
  }

  @ParameterizedTest
  @CsvSource({"false, step 5, step 15", "true, step 9, step 10"})
  void aWarmSampleIsConsecutive(boolean warm, String first, String second) {
    assertThat(
            RecordedLoop.of(SMALL.sampled(2, warm), Set.of(ProblemKind.STAGE2))
                .of(ProblemKind.STAGE2))
        .extracting(Instance::name)
        .containsExactly(first, second);
  }

  @Test
  void aHigherRatePlugsInMoreAndDelaysAndRefusesSome() {
    RecordedLoop calm = RecordedLoop.of(generated(0.5, 6, 0), Set.of());
    RecordedLoop busy = RecordedLoop.of(generated(8, 6, 0), Set.of());
    assertThat(Collections.max(busy.loads())).isGreaterThan(4 * Collections.max(calm.loads()));
    assertThat(calm.run().delayed() + calm.run().count(Admission.Decision.REFUSED)).isZero();
    assertThat(List.of(busy.run().delayed(), busy.run().count(Admission.Decision.REFUSED)))
        .allMatch(count -> count > 0);
    assertThat(busy.run().count(Verdict.EXACT)).isEqualTo(12);
  }

  @Test
  void aFleetIsInTheFrozenProblem() {
    InstanceSequence alone =
        RecordedLoop.of(generated(0, 0.5, 0), Set.of(ProblemKind.STAGE2))
            .sequences()
            .get(ProblemKind.STAGE2);
    InstanceSequence full =
        RecordedLoop.of(generated(0, 0.5, 30), Set.of(ProblemKind.STAGE2))
            .sequences()
            .get(ProblemKind.STAGE2);
    assertThat(full.loads()).isEqualTo(30);
    assertThat(full.instances().get(0).objective())
        .isGreaterThan(alone.instances().get(0).objective() + 1);
  }
}
