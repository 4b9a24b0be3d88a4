package org.feederbench.internal.mpc.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Weights;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TheoremTest {
  @TempDir Path folder;

  private static Theorem of(String scenario, String... settings) {
    return Theorem.of(ScenarioReader.read(scenario, List.of(settings)));
  }

  @Test
  void theMarginOfTheFeederWithItsPublishedDevices() throws IOException {
    Path peak = Files.writeString(folder.resolve("peak.csv"), "hour,load,pv,price\n0,1,1,100\n");
    Theorem theorem =
        of(
            "loose",
            "profiles='" + peak + "'",
            "load_scale=1",
            "batteries=null",
            "voltage.min=0.9",
            "pv=[{bus: 45, kw: 5000}]");
    assertThat(theorem.c1Holds()).isTrue();
    assertThat(theorem.c1Margin()).isCloseTo(1.2425, within(1e-4));
  }

  @Test
  void c1AloneProvesNothing() {
    Theorem loose = of("loose");
    assertThat(loose.c1Holds()).isTrue();
    assertThat(loose.obstacles())
        .anyMatch(obstacle -> obstacle.contains("stage 2's objective doesn't rise with losses"));
    assertThat(of("loose", "weights.loss=1").obstacles())
        .anyMatch(obstacle -> obstacle.contains("stage 2's objective has a voltage term"));
    assertThat(of("solar").obstacles())
        .anyMatch(obstacle -> obstacle.contains("upper voltage limit"));
    assertThat(of("solar", "pv.0.kw=9000").obstacles()).contains("C1 fails");
  }

  @Test
  void whereItAppliesEveryStepIsExact() {
    Scenario scenario =
        ScenarioReader.read(
            "small",
            List.of("weights={reference_voltage: 0, reference_loss: 20, voltage: 0, loss: 20}"));
    assertThat(Theorem.of(scenario).obstacles()).isEmpty();
    Run run = ClosedLoop.examine(scenario, TestSolvers.IPM, LoopListener.NONE);
    assertThat(run.stage1().isExact()).isTrue();
    assertThat(run.steps()).noneMatch(step -> step.plan().isInDoubt());
  }

  @Test
  void itDoesNotCoverTapsOrSeveralSources() {
    Scenario small = ScenarioReader.read("small", List.of());
    List<Bus> buses = List.of(new Bus("a", 0, 0), new Bus("b", 0, 0), new Bus("c", 1, 0));
    for (Feeder feeder :
        List.of(
            new Feeder(
                "tap",
                buses,
                List.of(new Line(0, 1, 0.01, 0.01, 1.02), new Line(1, 2, 0.01, 0.01))),
            new Feeder(
                "two sources", buses, List.of(new Line(1, 2, 0.01, 0.01)), List.of(1.0, 1.0)))) {
      Theorem theorem =
          Theorem.of(
              new Scenario(
                  "any",
                  feeder,
                  small.clock(),
                  small.profiles(),
                  small.terminal(),
                  1,
                  1,
                  small.voltages(),
                  new Weights(1, 0, 1, 0, 1),
                  List.of(),
                  List.of(),
                  List.of(),
                  List.of()));
      assertThat(theorem.obstacles()).singleElement().asString().contains("doesn't cover");
      assertThat(theorem.c1Margin()).isInfinite();
    }
  }
}
