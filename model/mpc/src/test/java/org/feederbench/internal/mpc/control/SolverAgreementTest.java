package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.generator.ScenarioGenerator;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.ipm.forest.ForestSolver;
import org.feederbench.internal.ipm.forest.WarmStart;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code ipm} against {@code ipm-general} and ECOS, on the problems that closed loops really meet.
 */
class SolverAgreementTest {
  private static final SolveOptions COLD = SolveOptions.DEFAULT;
  private static final SolveOptions WARM = COLD.withWarmStart(true);

  private final Map<String, Integer> agreed = new HashMap<>();
  private int compared;
  private int infeasible;
  private int structured;
  private int warmIterations;
  private int coldIterations;

  private static Solution checked(Solver solver, Problem problem) {
    return ResidualChecker.checked(problem, solver.solve(problem, COLD), COLD);
  }

  private static boolean isSettled(Solution answer) {
    return answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE;
  }

  private static void assertSame(Solution answer, Solution other, String what) {
    assertThat(answer.status()).as(what).isEqualTo(other.status());
    if (other.status() == Status.OPTIMAL) {
      assertThat(answer.objective())
          .as(what)
          .isCloseTo(other.objective(), within(allowance(other)));
    }
  }

  private static double allowance(Solution answer) {
    return 1e-5 * Math.max(1, Math.abs(answer.objective()));
  }

  /** A peer that settles nothing is no witness; the callers count how often that happens. */
  private Solution compare(Problem problem, String what) {
    Solution answer = checked(Backends.named("ipm"), problem);
    for (String peer : List.of("ipm-general", "ecos")) {
      Solution other = checked(Backends.named(peer), problem);
      // ECOS can stop short and call it optimal. A checked point with a lower objective shows that.
      boolean beaten =
          peer.equals("ecos")
              && other.objective() - answer.objective() > allowance(other)
              && answer.status() == Status.OPTIMAL;
      if (isSettled(other) && !beaten) {
        assertSame(answer, other, what + " against " + peer);
        agreed.merge(peer, 1, Integer::sum);
      }
    }
    compared++;
    infeasible += answer.status() == Status.INFEASIBLE ? 1 : 0;
    structured +=
        new ForestSolver(COLD, new Deadline(COLD), new WarmStart())
                .solve(problem.relaxed())
                .filter(SolverAgreementTest::isSettled)
                .isPresent()
            ? 1
            : 0;
    return answer;
  }

  /** A warm solver follows every problem; the peers take stage 1 and every so many others. */
  private void compareRun(Scenario scenario, int every) {
    var met = new AtomicInteger();
    Solver follower = Backends.named("ipm");
    ClosedLoop.run(
        scenario,
        TestSolvers.IPM,
        new LoopListener() {
          @Override
          public void solved(ProblemKind kind, String name, Problem problem, Solution cold) {
            String what = scenario.name() + ", " + name;
            Solution warm = ResidualChecker.checked(problem, follower.solve(problem, WARM), WARM);
            assertSame(warm, cold, what + " warm against cold");
            if (kind == ProblemKind.STAGE2) {
              warmIterations += warm.iterations();
              coldIterations += cold.iterations();
            }
            if (met.getAndIncrement() % every == 0) {
              compare(problem, what);
            }
          }
        });
  }

  @Test
  @Tag("slow")
  void agreeOnRandomScenarios() {
    for (int seed = 1000; seed < 1250; seed++) {
      compareRun(RandomScenarios.scenario(seed), 7);
    }

    assertThat(infeasible).isGreaterThan(20);
    assertThat(structured).isGreaterThan(compared * 97 / 100);
    assertThat(agreed.get("ipm-general")).isGreaterThan(compared * 99 / 100);
    assertThat(agreed.get("ecos")).isGreaterThan(compared * 90 / 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"loose", "solar", "congested"})
  void agreeOnTheHardBundledScenarios(String name) {
    compareRun(ScenarioReader.read(name, List.of()), 12);
    assertThat(warmIterations).isLessThan(coldIterations * 9 / 10);
    assertThat(structured).isEqualTo(compared);
    assertThat(agreed.get("ipm-general")).isEqualTo(compared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deep", "wide", "sce47"})
  void agreeOnOddTrees(String shape) {
    var buses = IntStream.range(0, 300).mapToObj(bus -> new Bus("b" + bus, 0.01, 0.004)).toList();
    var lines =
        IntStream.range(1, buses.size())
            .mapToObj(
                bus ->
                    shape.equals("deep") || bus == 1
                        ? new Line(bus - 1, bus, 7e-5, 5e-5)
                        : new Line(1, bus, 1 + bus % 3, 1))
            .toList();
    var feeder = shape.equals("sce47") ? FeederReader.read(shape) : new Feeder(shape, buses, lines);
    compareRun(ScenarioGenerator.generate(feeder, 3, 4, 2, 1), 3);
    assertThat(structured).isEqualTo(compared);
    assertThat(agreed.get("ipm-general")).isEqualTo(compared);
  }

  @Test
  void agreeOnRequestsThatBarelyFitAndBarelyDoNot() {
    Scenario scenario = ScenarioReader.read("small", List.of());
    Solver ipm = Backends.named("ipm");
    Reference reference =
        ClosedLoop.run(scenario.cutAfter(1), TestSolvers.IPM, LoopListener.NONE)
            .stage1()
            .reference();
    for (int bus = 1; bus < scenario.feeder().size(); bus++) {
      int at = bus;
      Function<Double, Problem> asking =
          energy ->
              Stage2.of(
                      scenario,
                      reference,
                      State.initial(scenario, reference)
                          .with(new Shapeable("edge", at, 0, 0, 3, 200, energy), 0))
                  .problem();
      double fits = 0;
      double fails = 500;
      while (fails - fits > 1e-6 * fails) {
        double middle = (fits + fails) / 2;
        if (checked(ipm, asking.apply(middle)).status() == Status.OPTIMAL) {
          fits = middle;
        } else {
          fails = middle;
        }
      }
      assertThat(compare(asking.apply(fits * (1 - 1e-4)), "below at " + bus).status())
          .isEqualTo(Status.OPTIMAL);
      assertThat(compare(asking.apply(fails * (1 + 1e-4)), "above at " + bus).status())
          .isEqualTo(Status.INFEASIBLE);
    }
    assertThat(agreed.get("ipm-general")).isGreaterThan(compared / 2);
    assertThat(agreed.get("ecos")).isGreaterThan(compared / 2);
  }
}
