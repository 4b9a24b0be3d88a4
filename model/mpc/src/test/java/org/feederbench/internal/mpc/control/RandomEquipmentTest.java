package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Properties of the closed loop with seeded random ratings, inverters and networks. */
@Tag("slow")
class RandomEquipmentTest {
  private static final Solver IPM = Backends.named("ipm");
  private static List<Recorded> runs;

  /** A run, with the states in which it decided each request and planned each step. */
  private record Recorded(Run run, Map<Request, State> deciding, List<State> controlling) {
    Solution stage2(Scenario scenario, State state, SolveOptions options) {
      return IPM.solve(Stage2.of(scenario, run.stage1().reference(), state).problem(), options);
    }
  }

  @BeforeAll
  static void runAll() {
    runs =
        IntStream.range(0, Integer.getInteger("scenarios", 300) / 5)
            .parallel()
            .mapToObj(RandomEquipmentTest::record)
            .toList();
  }

  private static Recorded record(int seed) {
    Map<Request, State> deciding = new HashMap<>();
    List<State> controlling = new ArrayList<>();
    LoopListener listener =
        new LoopListener() {
          @Override
          public void deciding(Reference reference, State state, Request request) {
            deciding.put(request, state);
          }

          @Override
          public void controlling(Reference reference, State state) {
            controlling.add(state);
          }
        };
    try {
      return new Recorded(
          ClosedLoop.examine(RandomScenarios.equipped(seed), TestSolvers.IPM, listener),
          deciding,
          controlling);
    } catch (SolveException e) {
      throw new AssertionError("seed " + seed, e);
    }
  }

  @Test
  void theLoopNeverTurnsInfeasibleAndProvesEveryDecision() {
    for (Recorded recorded : runs) {
      Run run = recorded.run;
      assertThat(run.steps())
          .as(run.scenario().name())
          .hasSize(run.scenario().clock().runSteps())
          .allMatch(step -> step.margin() < 1e-6);
      assertThat(run.count(Admission.Decision.UNDECIDED)).as(run.scenario().name()).isZero();
      assertThat(run.isProven()).as(run.scenario().name()).isTrue();
      assertThat(run.shortfalls()).as(run.scenario().name()).isEmpty();
    }
  }

  @Test
  void noExactStepBreaksARatingOrAnInvertersLimits() {
    int full = 0;
    for (Recorded recorded : runs) {
      Scenario scenario = recorded.run.scenario();
      for (Step step : recorded.run.steps()) {
        Iterator<PvPlant> plants = scenario.inverters().iterator();
        for (SetPoint set : step.operation().setPoints()) {
          if (set.kind() == DeviceKind.PV) {
            PvPlant plant = plants.next();
            double available = plant.available(scenario.pvFactor(step.index()));
            assertThat(set.power()).isBetween(0.0, plant.curtail() ? available : 0);
            assertThat(Math.hypot(available - set.power(), set.reactive()))
                .isLessThanOrEqualTo(plant.kva() * (1 + 1e-12));
          }
        }
        if (step.exactness().isExact()) {
          PowerFlow flow = step.operation().flow().orElseThrow();
          double worst =
              scenario.feeder().lines().stream()
                  .mapToDouble(line -> flow.current(line) / line.rating())
                  .max()
                  .orElseThrow();
          assertThat(worst)
              .as("%s, step %d", scenario.name(), step.index())
              .isLessThanOrEqualTo(1.001);
          full += worst > 0.999 ? 1 : 0;
        }
      }
    }
    assertThat(full).as("exact steps with a full line").isGreaterThan(10);
  }

  /** The optimum is convex in the draw, so its slope lies between the two differences. */
  @Test
  void pricesLieBetweenFiniteDifferences() {
    int narrow = 0;
    for (Recorded recorded : runs) {
      Scenario scenario = recorded.run.scenario();
      Random random = new Random(scenario.name().hashCode());
      for (int trial = 0; trial < 2; trial++) {
        Step step = recorded.run.steps().get(random.nextInt(scenario.clock().runSteps()));
        int bus = random.nextInt(scenario.feeder().size());
        double power = 1e-3 * Math.max(0.01, scenario.feeder().peakLoad());
        double energy = power * scenario.clock().stepHours();
        double middle = optimum(recorded, step, bus, 0);
        double below = (middle - optimum(recorded, step, bus, -power)) / energy;
        double above = (optimum(recorded, step, bus, power) - middle) / energy;
        double noise = 0.01 + 1e-7 * Math.max(1, Math.abs(middle)) / energy;
        if (Double.isFinite(middle)) {
          assertThat(step.plan().price(bus) - scenario.price(step.index()))
              .as("%s, step %d, bus %d", scenario.name(), step.index(), bus)
              .isBetween(below - noise, above + noise);
          narrow += above - below + noise < 0.05 * Math.abs(above) ? 1 : 0;
        }
      }
    }
    assertThat(narrow)
        .as("prices that the differences fix within 5 %%")
        .isGreaterThan(runs.size() / 2);
  }

  /** With this much more drawn at the bus in that step alone; infinite if there is no plan. */
  private static double optimum(Recorded recorded, Step step, int bus, double power) {
    State state =
        recorded
            .controlling
            .get(step.index())
            .with(new Deferrable("more", bus, 0, step.index(), 0, List.of(power)), 0);
    Solution answer =
        recorded.stage2(recorded.run.scenario(), state, SolveOptions.DEFAULT.withTolerance(1e-9));
    return answer.status() == Status.OPTIMAL ? answer.objective() : Double.POSITIVE_INFINITY;
  }

  /** Solves stage 2 at each delay, with no MIP. */
  @Test
  void liftingALimitAdmitsARequestJustIfItIsNamed() {
    Set<Limit> seen = EnumSet.noneOf(Limit.class);
    for (Recorded recorded : runs) {
      for (Admission admission : recorded.run.admissions()) {
        Request request = admission.request();
        if (admission.decision() == Admission.Decision.REFUSED
            && !admission.blockedBy().contains(Limit.OWN_POWER)) {
          for (Limit limit : EnumSet.complementOf(EnumSet.of(Limit.OWN_POWER))) {
            boolean fits =
                IntStream.rangeClosed(0, request instanceof Deferrable load ? load.maxDelay() : 0)
                    .anyMatch(
                        delay ->
                            recorded
                                    .stage2(
                                        without(limit, recorded.run.scenario()),
                                        recorded.deciding.get(request).with(request, delay),
                                        SolveOptions.DEFAULT)
                                    .status()
                                == Status.OPTIMAL);
            assertThat(admission.blockedBy().contains(limit))
                .as("%s, %s, %s", recorded.run.scenario().name(), limit, admission)
                .isEqualTo(fits);
          }
          assertThat(admission.reason())
              .containsPattern("(bus|line) b\\d+.* hour \\d|hour \\d.* bus b\\d+");
          assertThat(admission.reason().contains("extended"))
              .isEqualTo(admission.blockedBy().contains(Limit.TERMINAL));
          seen.addAll(admission.blockedBy());
        }
      }
    }
    assertThat(seen).contains(Limit.VOLTAGE_MIN, Limit.RATING, Limit.TERMINAL);
  }

  private static Scenario without(Limit limit, Scenario scenario) {
    Voltages own = scenario.voltages();
    return switch (limit) {
      case VOLTAGE_MIN -> scenario.with(new Voltages(1, 1, 0.01, own.max()));
      case VOLTAGE_MAX -> scenario.with(new Voltages(1, 1, own.min(), 1.9));
      case RATING -> scenario.with(scenario.feeder().withRatings(line -> Line.UNRATED));
      default -> scenario.with(Terminal.EXTENDED);
    };
  }
}
