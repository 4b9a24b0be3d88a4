package org.feederbench.internal.mpc.admission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.RunAssert;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointAdmissionTest {
  private static final Solver IPM = Backends.named("ipm");

  private static Scenario small(String admission, List<Request> requests) {
    return ScenarioReader.read("small", List.of("duration_hours=0.5", "admission=" + admission))
        .withRequests(requests);
  }

  private static Deferrable load(String id, String bus, double megawatts, int maxDelay) {
    return new Deferrable(
        id,
        small("joint", List.of()).feeder().busIndex().get(bus),
        0,
        0,
        maxDelay,
        List.of(megawatts, megawatts));
  }

  @Test
  void aFlexibleLoadMakesWayForOneThatCannotWait() {
    List<Request> requests = List.of(load("patient", "k", 1, 4), load("urgent", "k", 1, 0));
    RunAssert.assertThatRun(RunAssert.simulate(small("sequential", requests), IPM))
        .refusesOnly("urgent");
    RunAssert.assertThatRun(RunAssert.simulate(small("joint", requests), IPM))
        .refusesOnly()
        .delaysOnly(Map.of("patient", 1.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void noChoiceAdmitsMoreOrDelaysLess(int seed) {
    Random random = new Random(seed);
    List<Request> requests =
        IntStream.range(0, 3)
            .<Request>mapToObj(
                i ->
                    load(
                        "d" + i,
                        List.of("k", "j", "f").get(random.nextInt(3)),
                        0.7 + random.nextDouble(),
                        1 + random.nextInt(3)))
            .toList();
    Scenario scenario = small("joint", requests);
    Run run = RunAssert.simulate(scenario, IPM);
    Reference reference = run.stage1().reference();
    int score =
        run.admissions().stream()
            .mapToInt(admission -> admission.isAdmitted() ? admission.delay() : 100)
            .sum();
    assertThat(score)
        .isPositive()
        .isEqualTo(best(scenario, reference, State.initial(scenario, reference), requests));
  }

  /** Tries every choice; a refusal counts as 100 steps of delay. */
  private static int best(Scenario scenario, Reference reference, State state, List<Request> open) {
    if (open.isEmpty()) {
      return IPM.solve(Stage2.of(scenario, reference, state).problem(), SolveOptions.DEFAULT)
                  .status()
              == Status.OPTIMAL
          ? 0
          : 1000;
    }
    Deferrable load = (Deferrable) open.get(0);
    List<Request> rest = open.subList(1, open.size());
    return IntStream.rangeClosed(0, load.maxDelay())
        .map(delay -> delay + best(scenario, reference, state.with(load, delay), rest))
        .reduce(100 + best(scenario, reference, state, rest), Math::min);
  }
}
