package org.feederbench.internal.mpc.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.feederbench.internal.mpc.RunAssert.assertThatRun;
import static org.feederbench.internal.mpc.RunAssert.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionTest {
  @TempDir Path folder;

  private Scenario small(String rows, String... settings) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("r.csv"),
            "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh,duration_h,max_delay_h,shape\n"
                + rows);
    return ScenarioReader.read(
        "small", Stream.concat(Stream.of("requests='" + file + "'"), Stream.of(settings)).toList());
  }

  private Admission decide(String row, String... settings) throws IOException {
    return ClosedLoop.examine(small(row, settings), TestSolvers.IPM, LoopListener.NONE)
        .admissions()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "P,deferrable,j,0,150,,,3.5,0,; kw=200",
        "E,deferrable,j,8,70,,,14,0,0|0|0|0|0|0|1; kwh=600"
      })
  void lemmaOneRefusesWhatOnlyALargerBatteryCovers(String row, String larger) throws IOException {
    assertThat(decide(row).blockedBy()).containsExactly(Limit.TERMINAL);
    assertThat(decide(row).reason()).contains("the battery at bus j");
    assertThat(decide(row, "batteries.4." + larger).isAdmitted()).isTrue();
  }

  @Test
  void aRefusalForWantOfABatteryPointsToTheExtendedSet() throws IOException {
    String car = "car,shapeable,k,0,7,9,32.2";
    assertThat(decide(car).reason())
        .contains("can't finish within the 3 h horizon", "no battery", "terminal: extended");
    assertThat(decide(car, "terminal=extended").isAdmitted()).isTrue();
  }

  @Test
  void anExactFitIsAdmittedAndOneWattHourMoreIsNot() throws IOException {
    assertThat(decide("car,shapeable,k,0,50,2,92").isAdmitted()).isTrue();
    assertThat(decide("car,shapeable,k,0,50,2,92.001").reason()).contains("only 92 kWh");
    assertThat(decide("car,shapeable,k,0,9000,2,99000").blockedBy())
        .containsExactly(Limit.OWN_POWER);
    assertThat(decide("car,shapeable,k,0.1,50,0.4,1").reason()).contains("only 0 kWh");
  }

  @Test
  void aRequestAfterTheRunStillHasAnAnswer() throws IOException {
    assertThat(decide("late,deferrable,a,9.6,1,,,1,0").decision())
        .isEqualTo(Admission.Decision.AFTER_THE_RUN);
  }

  /** Bisects to where the network's limit lies; every run on the way must finish, and deliver. */
  @Test
  void theLoopSurvivesRequestsAtTheVeryEdge() throws IOException {
    double fits = 100;
    double fails = 20_000;
    for (int round = 0; round < 36; round++) {
      double energy = (fits + fails) / 2;
      Run run =
          simulate(
              small(
                  "big,shapeable,k,0,10000,3," + energy + "\nlater,deferrable,sub,1,10,,,1,0",
                  "duration_hours=4"),
              Backends.named("ipm"));
      assertThat(run.shortfalls()).isEmpty();
      assertThat(run.admissions().get(1).isAdmitted())
          .as("a load that changes no flow, after %s kWh", energy)
          .isTrue();
      assertThat(Run.lowestVoltage(run.controlled())).isGreaterThan(0.96 - 1e-6);
      if (run.admissions().get(0).isAdmitted()) {
        fits = energy;
      } else {
        fails = energy;
      }
    }
    assertThat(fits).isBetween(200.0, 19_000.0);
  }

  private static Solver faulty(BiFunction<Problem, Solution, Solution> fault) {
    return Backends.bridged(new FaultInjector("ipm", fault));
  }

  @Test
  void aSolverWithoutCertificatesDecidesAlikeByMinimisingTheViolation() {
    var stalls =
        faulty(
            (problem, answer) ->
                answer.status() == Status.INFEASIBLE
                    ? Solution.withoutPoint(Status.ITERATION_LIMIT, "")
                    : answer);
    assertThatRun(simulate(ScenarioReader.read("small", List.of()), stalls))
        .delaysOnly(Map.of("r3", 0.5, "r5", 1.0, "r9", 0.5))
        .refusesOnly("r7");
  }

  @Test
  void aFalseOptimalAdmitsNothing() throws IOException {
    var lies =
        faulty(
            (problem, answer) ->
                answer.status() == Status.INFEASIBLE
                    ? Solution.at(Status.OPTIMAL, new double[problem.variableCount()], 0)
                    : answer);
    assertThatRun(
            simulate(small("huge,deferrable,k,0,9000,,,1,1\nmore,shapeable,k,0,9000,1,8000"), lies))
        .refusesOnly("huge", "more");
  }

  @Test
  void whatCannotBeSettledIsUndecidedAndTheRunGoesOn() throws IOException {
    var givesUp =
        faulty(
            (problem, answer) ->
                answer.status() == Status.OPTIMAL && problem.objective().isQuadratic()
                    ? answer
                    : Solution.withoutPoint(Status.FAILED, ""));
    Run run =
        simulate(small("huge,deferrable,k,0,9000,,,1,1\nfine,deferrable,a,0,10,,,1,1"), givesUp);
    assertThat(run.admissions())
        .extracting(Admission::decision)
        .containsExactly(Admission.Decision.UNDECIDED, Admission.Decision.ADMITTED);
    assertThat(run.admissions().get(0).reason()).startsWith("undecided");
    assertThat(run.steps()).hasSize(20);
  }

  @Test
  void aSolverThatCannotCloseTheGapIsReportedAsSuch() {
    var rough =
        new FaultInjector("ipm", (problem, answer) -> answer) {
          @Override
          public Solution solve(Problem problem, SolveOptions options) {
            Solution answer = super.solve(problem, SolveOptions.DEFAULT);
            return options.tolerance() < 1e-6 ? answer.withStatus(Status.INACCURATE, "") : answer;
          }
        };
    Run run =
        simulate(
            ScenarioReader.read("small", List.of("requests=null", "duration_hours=1")),
            Backends.bridged(rough));
    assertThat(run.steps()).extracting(Step::tolerance).containsExactly(1e-6, 1e-6);
  }

  @Test
  void anInfeasibleStageOneStopsTheRun() {
    assertThatThrownBy(() -> simulate("small", "load_scale=3"))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("stage 1 is infeasible");
  }
}
