package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.mpc.RunAssert.assertThatRun;

import java.util.List;
import java.util.Map;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.Availability;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.ir.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The values for ratings, inverters and the linear network, on which other implementations agree.
 */
@ParameterizedClass
@ValueSource(strings = {"ipm", "ecos"})
class BeyondThePaperTest {
  static final String R150 = "ratings={enforce: true, lines: [{from: sub, to: a, max_a: 150}]}";

  @Parameter String solver;

  private Run run(String scenario, String... settings) {
    Solver backend = Backends.named(solver);
    Availability.require(backend);
    Run run =
        ClosedLoop.examine(
            ScenarioReader.read(scenario, List.of(settings)),
            TestSolvers.allBy(backend),
            LoopListener.NONE);
    assertThat(run.isProven()).isTrue();
    return run;
  }

  @Test
  void smallHasItsPricesAndATrueReason() {
    Run run = run("small");

    assertThatRun(run).hasFirstPrices(126.16, 126.57, 126.73).isBlocked("r7", Limit.VOLTAGE_MIN);
    assertThat(run.refutations()).isEmpty();
    assertThat(run.admissions().get(7).reason())
        .contains("voltage.min (0.96)", "at bus j at hour 4")
        .doesNotContain("extended");
  }

  /** The same feeder with every power times the factor, and every impedance divided by it. */
  @ParameterizedTest
  @ValueSource(strings = {"0.001", "100"})
  void smallIsTheSameAtAnySize(String times) {
    double factor = Double.parseDouble(times);

    Run run = run("src/test/resources/cases/small-times-" + times + "/scenario.yaml");

    assertThatRun(run)
        .withControl(3474 * factor, 0.9608)
        .costs(115.5 * factor)
        .isExactAt(20, 20)
        .delaysOnly(Map.of("r3", 0.5, "r5", 1.0, "r9", 0.5))
        .refusesOnly("r7")
        .hasFirstPrices(126.16, 126.57, 126.73);
    assertThat(run.stage1().isExact()).isTrue();
    assertThat(run.stage1().objective() / (factor * factor)).isCloseTo(0.585333, within(1e-5));
  }

  @Test
  @Tag("slow")
  void rated() {
    assertThatRun(run("rated"))
        .hasObjectives(4.104500, 0.03746)
        .withControl(2386, 0.9769)
        .loadsALineTo(100)
        .isExactAt(60, 60)
        .admitsAllAtOnce()
        .costs(977.7);
  }

  @Test
  @Tag("slow")
  void ratedButNotEnforced() {
    assertThatRun(run("rated", "ratings.enforce=false"))
        .hasObjectives(4.104500, 0.03746)
        .withControl(2685, 0.9769)
        .loadsALineTo(112.5)
        .isExactAt(60, 60)
        .admitsAllAtOnce()
        .costs(974.3);
  }

  @Test
  void smallWithARating() {
    assertThatRun(run("small", R150))
        .hasObjectives(0.585333, 3.19938)
        .withControl(2598, 0.9682)
        .loadsALineTo(81.0)
        .isExactAt(20, 20)
        .delaysOnly(Map.of("r3", 0.5))
        .refusesOnly("r5", "r7", "r9")
        .isBlocked("r5", Limit.RATING, Limit.TERMINAL)
        .isBlocked("r7")
        .isBlocked("r9", Limit.RATING, Limit.TERMINAL);
  }

  @Test
  void cheapCurtailmentIsExact() {
    assertThatRun(run("curtailed", "weights.curtailment=10"))
        .hasObjectives(118.7772, 106.3063)
        .peaksAt(2873)
        .risesTo(1.02)
        .curtails(6799)
        .hasFirstPrices(125.06, 121.45, 115.97)
        .isExactAt(20, 20)
        .admitsAllAtOnce();
  }

  @Test
  void anInverterThatAbsorbsReactivePowerIsExact() {
    assertThatRun(run("curtailed", "pv.0.kva=3500"))
        .hasObjectives(116.4640, 495.5369)
        .peaksAt(2871)
        .risesTo(1.02)
        .curtails(5600)
        .isExactAt(20, 20)
        .admitsAllAtOnce();
  }

  @Test
  void dearCurtailmentIsNotExact() {
    assertThatRun(run("curtailed"))
        .hasObjectives(118.7772, 331.9824)
        .peaksAt(2873)
        .risesTo(1.0573)
        .curtails(0)
        .isExactAt(12, 20)
        .failsOnlyBecause(Cause.UPPER_VOLTAGE_LIMIT)
        .admitsAllAtOnce();
  }

  @Test
  void recoveryOfCurtailedReachesTheNonconvexOptimum() {
    Run run = run("curtailed", "recover=true");
    assertThatRun(run)
        .hasObjectives(118.7772, 746.6522)
        .peaksAt(2873)
        .risesTo(1.02)
        .curtails(6450)
        .isExactAt(20, 20)
        .admitsAllAtOnce();
    assertThat(run.steps().get(0).relaxationGap()).isCloseTo(1 - 331.9824 / 746.6522, within(1e-4));
  }

  @Test
  void anExportLimitIsNotExact() {
    assertThatRun(run("export-limit"))
        .hasObjectives(113.5134, 599.0961)
        .peaksAt(2873)
        .loadsALineTo(130.1)
        .curtails(1007)
        .isExactAt(14, 20)
        .failsOnlyBecause(Cause.LINE_RATING)
        .admitsAllAtOnce();
  }

  /**
   * The energy curtailed is left out. Plans whose objectives differ by 1e-5 charge the batteries at
   * different hours, so over the run even Ipopt's own figure changes by 2 % with its start.
   */
  @Test
  void recoveryOfAnExportLimitReachesTheNonconvexOptimum() {
    assertThatRun(run("export-limit", "recover=true"))
        .hasObjectives(113.5134, 661.7992)
        .peaksAt(2873)
        .loadsALineTo(100)
        .isExactAt(20, 20)
        .admitsAllAtOnce();
  }

  @Test
  void smallLinear() {
    assertThatRun(run("small", "network=linear"))
        .hasObjectives(0.569481, 2.29835)
        .withControl(3892, 0.9577)
        .isExactAt(0, 20)
        .failsOnlyBecause(Cause.LINEAR_NETWORK)
        .delaysOnly(Map.of("r3", 0.5, "r5", 0.5))
        .refusesOnly("r7");
  }

  @Test
  @Tag("slow")
  void congestedLinear() {
    assertThatRun(run("congested", "network=linear"))
        .hasObjectives(3.975883, 0.03419)
        .withControl(6206, 0.9477)
        .isExactAt(0, 60)
        .delaysOnly(Map.of("D7", 2.0, "D9", 2.0, "D16", 0.5, "D17", 0.5))
        .refusesOnly();
  }
}
