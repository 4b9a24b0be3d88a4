package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.campaign.WorkloadSource;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.Availability;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.natives.NativeBackend;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every backend on the paper's problems. */
class BackendsTest {
  private static RecordedLoop congested;

  @TempDir Path folder;

  @BeforeAll
  static void record() {
    congested =
        RecordedLoop.of(Workload.ofScenario("congested", List.of()), Set.of(ProblemKind.values()));
  }

  private static Solver require(String name) {
    Availability.require(Backends.unbridged(name));
    return Backends.named(name);
  }

  /** HiGHS needs a minute for the loop, so it runs only with {@code -Dslow}. */
  static Stream<String> backends() {
    return Stream.concat(Backends.builtIn().stream().map(Solver::name), Stream.of("clarabel"))
        .filter(name -> !name.endsWith("-defaults"))
        .filter(name -> Boolean.getBoolean("slow") || !name.equals("ortools-highs"));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void reproducesSmallInClosedLoop(String name) throws IOException {
    require(name);
    var summary =
        Outcome.of(
                "simulate",
                "small",
                "--solver",
                name,
                "--reference-solver",
                name.equals("ojalgo") ? "ipm" : name,
                "--json",
                "--out",
                folder)
            .json();
    assertThat(summary.get("stage1_objective").doubleValue()).isCloseTo(0.585333, within(1e-5));
    assertThat(
            Double.parseDouble(
                Files.readAllLines(folder.resolve("steps.csv")).get(1).split(",")[2]))
        .isCloseTo(3.19938, withinPercentage(0.01));
    assertThat(summary.get("peak_kw").doubleValue()).isCloseTo(3474, withinPercentage(0.5));
    assertThat(summary.get("v_min").doubleValue()).isCloseTo(0.9608, within(2e-4));
    assertThat(summary.get("cost").doubleValue()).isCloseTo(115.5, withinPercentage(0.5));
    assertThat(List.of(summary.get("exact_steps").intValue(), summary.get("refused").intValue()))
        .containsExactly(20, 1);
    assertThat(
            Files.readAllLines(folder.resolve("admissions.csv")).stream()
                .skip(1)
                .map(line -> line.split(",")[5]))
        .containsExactly("0.0", "0.0", "0.0", "0.5", "0.0", "1.0", "0.0", "", "0.0", "0.5");
  }

  @Test
  void ecosGetsThroughAnInexactStageOne() throws IOException {
    require("ecos");
    var summary =
        Outcome.of(
                "simulate",
                "solar",
                "--solver",
                "ecos",
                "--set",
                "duration_hours=1",
                "--json",
                "--out",
                folder)
            .json();
    assertThat(summary.get("stage1_objective").doubleValue())
        .isCloseTo(381.6658, withinPercentage(0.001));
    assertThat(summary.get("stage1_exact").booleanValue()).isFalse();
  }

  @Test
  void ojAlgoSolvesAShorterStageOneItself() {
    var problem =
        Stage1.of(ScenarioReader.read("small", List.of("step_minutes=180", "duration_hours=9")))
            .problem();
    var answer =
        ResidualChecker.checked(
            problem, require("ojalgo").solve(problem, SolveOptions.DEFAULT), SolveOptions.DEFAULT);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective())
        .isCloseTo(
            Backends.named("ipm").solve(problem, SolveOptions.DEFAULT).objective(), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ipm", "ecos", "qoco", "scs", "clarabel", "ortools", "gurobi"})
  void agreesOnCongested(String name) {
    Solver solver = require(name);
    var mips =
        congested.of(ProblemKind.PNP).stream()
            .filter(instance -> instance.name().matches("request D(1|7|16)"));
    var sample =
        Stream.concat(RecordedLoop.sample(congested.of(ProblemKind.STAGE2), 4).stream(), mips)
            .toList();
    assertThat(sample).hasSize(7);
    for (Instance instance : sample) {
      var answer =
          ResidualChecker.checked(
              instance.problem(),
              solver.solve(instance.problem(), SolveOptions.DEFAULT),
              SolveOptions.DEFAULT);
      assertThat(answer.status()).as("%s: %s", instance.name(), answer).isEqualTo(Status.OPTIMAL);
      assertThat(answer.objective())
          .as(instance.name())
          .isCloseTo(instance.objective(), within(1e-4 * Math.max(1, instance.objective())));
    }
  }

  /** Long enough to reach the library, and far too short for any of them to finish. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ipm",
        "ecos",
        "qoco",
        "scs",
        "ortools",
        "ortools-glop",
        "ortools-highs",
        "ojalgo"
      })
  void stopsInMidSolveAtTheTimeLimit(String name) {
    var problem =
        congested
            .of(name.startsWith("o") ? ProblemKind.STAGE2 : ProblemKind.STAGE1)
            .get(0)
            .problem();
    var unreachable =
        SolveOptions.DEFAULT
            .withTolerance(1e-15)
            .withIterationLimit(1_000_000)
            .withTimeLimitSeconds(0.1);
    assertThat(require(name).solve(problem, unreachable).status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void clpRunsOutOfTimeWhenAnotherThreadUsesUpItsClock() {
    var done = new AtomicBoolean();
    new Thread(
            () -> {
              while (!done.get()) {
                Thread.onSpinWait();
              }
            })
        .start();
    try {
      for (int attempt = 0; attempt < 5; attempt++) {
        stopsInMidSolveAtTheTimeLimit("ortools-clp");
      }
    } finally {
      done.set(true);
    }
  }

  @Test
  void ecosIsJudgedByItsTrueGapWhereItsOwnTestStalls() {
    var workload =
        new Workload(
            new WorkloadSource(WorkloadSource.Kind.GENERATED, "200", List.of()),
            10,
            4,
            2,
            0,
            1,
            2,
            false);
    var instance =
        RecordedLoop.of(workload, Set.of(ProblemKind.STAGE2)).of(ProblemKind.STAGE2).get(1);
    var answer = require("ecos").solve(instance.problem(), SolveOptions.DEFAULT);
    assertThat(ResidualChecker.checked(instance.problem(), answer, SolveOptions.DEFAULT).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective())
        .isCloseTo(instance.objective(), within(1e-8 * instance.objective()));
    assertThat(
            require("ecos")
                .solve(instance.problem(), SolveOptions.DEFAULT.withTolerance(1e-12))
                .status())
        .isEqualTo(Status.INACCURATE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecos", "qoco"})
  void aWarmLibraryIsUpdatedAndNotSetUpAgain(String name) {
    require(name);
    List<Instance> steps = congested.of(ProblemKind.STAGE2).subList(0, 4);
    for (boolean warm : new boolean[] {false, true}) {
      var backend = (NativeBackend) Backends.unbridged(name);
      var options = SolveOptions.DEFAULT.withWarmStart(warm).withTimeLimitSeconds(600);
      for (Instance step : steps) {
        var answer =
            ResidualChecker.checked(
                step.problem(), Backends.bridged(backend).solve(step.problem(), options), options);
        assertThat(answer.status()).as("%s: %s", step.name(), answer).isEqualTo(Status.OPTIMAL);
        assertThat(answer.objective())
            .isCloseTo(step.objective(), within(1e-6 * Math.max(1, step.objective())));
      }
      assertThat(backend.setUps() < steps.size())
          .as("%d set-ups", backend.setUps())
          .isEqualTo(warm);
    }
  }

  @Test
  void scsStartsWarmOnlyWhenAllowed() {
    Solver scs = require("scs");
    var problem = congested.of(ProblemKind.STAGE2).get(0).problem();
    var cold = scs.solve(problem, SolveOptions.DEFAULT.withWarmStart(true));
    var warm = scs.solve(problem, SolveOptions.DEFAULT.withWarmStart(true));
    assertThat(warm.iterations()).isLessThan(cold.iterations() / 2);
    assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-7));
    assertThat(scs.solve(problem, SolveOptions.DEFAULT).iterations()).isEqualTo(cold.iterations());
  }
}
