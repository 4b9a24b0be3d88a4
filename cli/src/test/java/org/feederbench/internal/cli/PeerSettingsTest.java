package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.campaign.WorkloadSource;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.timing.AnswerChecker;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.Availability;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The peers run with what the recorded search chose, but for the one case that the manual names.
 */
class PeerSettingsTest {
  private static RecordedLoop small;

  @BeforeAll
  static void record() {
    small =
        RecordedLoop.of(
            Workload.ofScenario("small", List.of()).sampled(1, false),
            Set.of(ProblemKind.STAGE2, ProblemKind.PNP));
  }

  @ParameterizedTest
  @CsvSource({
    "clarabel, linear",
    "clarabel, quadratic",
    "ecos, any",
    "qoco, quadratic",
    "scs, linear",
    "scs, quadratic"
  })
  void aPeerIsItsDefaultsWithTheLastChoice(String name, String objective) throws IOException {
    Availability.require(Backends.unbridged(name));
    List<String> choices =
        Files.readAllLines(Path.of("../docs/peer-settings.csv")).stream()
            .filter(line -> line.startsWith(name + "," + objective + ",") && line.endsWith(",true"))
            .map(line -> line.split(",")[3])
            .toList();
    SolveOptions plain = SolveOptions.DEFAULT.withTolerance(name.equals("scs") ? 1e-5 : 1e-8);
    SolveOptions chosen = plain;
    for (String setting : choices.get(choices.size() - 1).split(" ")) {
      chosen =
          setting.isEmpty()
              ? chosen
              : chosen.withNativeOption(setting.split("=")[0], setting.split("=")[1]);
    }
    Problem problem =
        small
            .of(objective.equals("linear") ? ProblemKind.PNP : ProblemKind.STAGE2)
            .get(0)
            .problem();
    double[] tuned = Backends.named(name).solve(problem, plain).point();
    Solver defaults = Backends.named(name + "-defaults");
    assertThat(defaults.solve(problem, chosen).point()).containsExactly(tuned);
    assertThat(Arrays.equals(defaults.solve(problem, plain).point(), tuned))
        .isEqualTo(chosen.nativeOptions().isEmpty());
  }

  @Test
  void ourSettingsForQocoLoseNothingThatItsDefaultsSolve() {
    Availability.require(Backends.unbridged("qoco"));
    var source = new WorkloadSource(WorkloadSource.Kind.GENERATED, "200", List.of());
    var workload = new Workload(source, 2, 4, 2, 0, 1, 2, false);
    for (Instance instance :
        RecordedLoop.of(workload, Set.of(ProblemKind.STAGE2)).of(ProblemKind.STAGE2)) {
      var checker = new AnswerChecker(instance, Accuracy.perUnit(SolveOptions.DEFAULT, 1));
      Predicate<String> solves =
          name ->
              checker
                  .check(Backends.named(name).solve(instance.problem(), SolveOptions.DEFAULT))
                  .passed();
      assertThat(solves.test("qoco") || !solves.test("qoco-defaults")).as(instance.name()).isTrue();
    }
  }

  @Test
  void qocoDoesNotStallOnThePapersAdmissions() {
    Availability.require(Backends.unbridged("qoco"));
    var paper =
        RecordedLoop.of(
            Workload.ofScenario("paper", List.of()).sampled(4, false), Set.of(ProblemKind.PNP));
    for (Instance instance : paper.of(ProblemKind.PNP)) {
      Solution answer = Backends.named("qoco").solve(instance.problem(), SolveOptions.DEFAULT);
      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      assertThat(answer.bridges()).as(instance.name()).doesNotContain("least-violation");
    }
  }

  /** Its rays from the problem with eased equations were too rough to prove these branches. */
  @Test
  void qocoProvesTheInfeasibleBranchesOfALargerAdmission() {
    Availability.require(Backends.unbridged("qoco"));
    Library library = Library.bundled();
    Problem problem = library.load(library.named("size-generated100-pnp-04-D10").get(0)).problem();

    Solution answer = Backends.named("qoco").solve(problem, SolveOptions.DEFAULT);

    assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(answer.iterations()).isLessThan(1000);
  }
}
