package org.feederbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorTest {
  private static final Solver IPM = Feederbench.solver("ipm");
  private static final Simulator SIMULATOR = Simulator.using(IPM);
  private static final Scenario SMALL = Scenario.read("small");
  private static final Simulation RUN = SIMULATOR.simulate(SMALL);

  @TempDir Path folder;

  private static double optimum(Problem problem) {
    return IPM.solve(problem, SolveOptions.DEFAULT).objective();
  }

  @Test
  void givesTheReferenceValuesOfTheSmallScenario() {
    assertThat(RUN.stage1Objective()).isCloseTo(0.585333, within(1e-5));
    assertThat(RUN.isStage1Exact()).isTrue();
    assertThat(RUN.steps().get(0).objective()).isCloseTo(3.19938, withinPercentage(0.01));
    assertThat(RUN.steps().stream().mapToDouble(StepResult::importKw).max().orElseThrow())
        .isCloseTo(3474, withinPercentage(0.5));
    assertThat(RUN.steps()).allMatch(step -> step.verdict() == StepResult.Verdict.EXACT);
    assertThat(RUN.admissions())
        .extracting(AdmissionResult::delayHours)
        .containsExactly(0.0, 0.0, 0.0, 0.5, 0.0, 1.0, 0.0, Double.NaN, 0.0, 0.5);
    assertThat(RUN.admissions().get(7).decision()).isEqualTo(AdmissionResult.Decision.REFUSED);
    assertThat(RUN.admissions().get(7).blockedBy()).containsExactly("voltage_min");
    assertThat(RUN.steps().get(0).prices().get("k")).isCloseTo(126.73, within(0.01));
    assertThat(RUN.steps()).allMatch(step -> step.isProven() && step.arePricesExact());
    assertThat(RUN.figures().isProven()).isTrue();
    assertThat(RUN.figures().refutedClaims()).isZero();
  }

  @Test
  void aFalseClaimIsCountedAndWarnedOf() {
    Solver liar =
        new Solver() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public String version() {
            return "1";
          }

          @Override
          public Set<Feature> features() {
            return IPM.features();
          }

          @Override
          public Solution solve(Problem problem, SolveOptions options) {
            return problem.features().contains(Feature.INTEGER_VARIABLES)
                ? Solution.withoutPoint(Status.INFEASIBLE, "")
                : IPM.solve(problem, options);
          }
        };

    Simulation run = Simulator.using(liar).simulate(SMALL);

    assertThat(run.admissions())
        .extracting(AdmissionResult::delayHours)
        .isEqualTo(RUN.admissions().stream().map(AdmissionResult::delayHours).toList());
    assertThat(run.figures().refutedClaims()).isEqualTo(5);
    assertThat(run.json()).containsPattern("\"refuted_claims\" ?: 5");
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("Proofs refuted 5 claims of mine", "request r3", "called infeasible");
  }

  @Test
  void givesLoadingAndCurtailment() {
    Simulation run = SIMULATOR.simulate(Scenario.read("export-limit"));

    assertThat(run.figures().maxLoadingPercent()).isCloseTo(130.1, within(0.1));
    assertThat(run.steps().get(0).loadingPercent()).isCloseTo(130.1, within(0.1));
    assertThat(run.steps().get(0).arePricesExact()).isFalse();
    assertThat(run.figures().curtailedKwh()).isCloseTo(1007, withinPercentage(0.5));
  }

  @Test
  void readsWhatTheCommandSaves() throws IOException {
    RUN.save(folder);
    List<String> voltages = new ArrayList<>();
    List<String> devices = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    for (StepResult step : RUN.steps()) {
      step.voltages().forEach((bus, voltage) -> voltages.add(row(step.index(), bus, voltage)));
      for (DeviceSetPoint at : step.setPoints()) {
        devices.add(row(step.index(), at.kind(), at.id(), at.bus(), at.kw(), at.kvar(), at.kwh()));
      }
      steps.add(
          row(
              step.index(),
              step.hour(),
              step.objective(),
              step.importKw(),
              step.lossKw(),
              step.lowestVoltage(),
              step.highestVoltage(),
              step.phantomKw(),
              step.voltageMismatch(),
              step.verdict()));
    }
    assertThat(saved("voltages.csv", 3)).hasSize(20 * 12).isEqualTo(voltages);
    assertThat(saved("devices.csv", 7)).isEqualTo(devices);
    assertThat(saved("steps.csv", 10)).isEqualTo(steps);
    assertThat(folder.resolve("summary.json")).hasContent(RUN.json());
  }

  private static String row(Object... cells) {
    return Stream.of(cells)
        .map(cell -> cell instanceof Double number ? "" + (number + 0.0) : cell.toString())
        .toList()
        .toString()
        .toLowerCase(Locale.ROOT);
  }

  private List<String> saved(String name, int columns) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .skip(1)
        .map(line -> row(Stream.of(line.split(",")).limit(columns).toArray()))
        .toList();
  }

  @Test
  void itsProblemsAreThoseThatTheLoopSolvedAndSurviveAFile() throws IOException {
    assertThat(optimum(SIMULATOR.stage1Problem(SMALL)))
        .isCloseTo(RUN.stage1Objective(), within(1e-6));
    assertThat(optimum(SIMULATOR.plugAndPlayProblem(SMALL, "r5"))).isCloseTo(2, within(1e-6));
    for (String name : List.of("step.cbf", "new folder/step.mps")) {
      Feederbench.writeProblem(SIMULATOR.stage2Problem(SMALL, 7), folder.resolve(name));
      assertThat(optimum(Feederbench.readProblem(folder.resolve(name))))
          .isCloseTo(RUN.steps().get(7).objective(), withinPercentage(1e-3));
    }
  }

  @Test
  void baselinesIncludeTheRunItselfAndProgressReachesTheEnd() {
    List<Double> shares = new ArrayList<>();
    Scenario brief = SMALL.withDurationHours(1);
    List<BaselineResult> baselines =
        SIMULATOR.withProgress((share, task) -> shares.add(share)).baselines(brief, 60);
    assertThat(baselines)
        .filteredOn(each -> each.controller().equals("paper"))
        .extracting(BaselineResult::peakKw)
        .containsExactly(SIMULATOR.simulate(brief).figures().peakKw());
    assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0);
  }

  @Test
  void everyInternalConstantHasAPublicOne() {
    assertThat(names(Device.values())).containsAll(names(DeviceKind.values()));
    assertThat(names(StepResult.Verdict.values())).containsAll(names(Verdict.values()));
    assertThat(names(AdmissionResult.Decision.values()))
        .containsAll(names(Admission.Decision.values()));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name).toList();
  }

  @Test
  void failsWithTheExceptionsThatItDocuments() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Feederbench.solver("none"))
        .withMessageContaining("ipm");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Feederbench.simulate("small", IPM, "load_scale=x"));
    assertThatIllegalStateException()
        .isThrownBy(() -> Feederbench.simulate("small", IPM, "load_scale=3"))
        .withMessageContaining("at bus");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SIMULATOR.stage2Problem(SMALL, 20))
        .withMessageContaining("steps 0 to 19");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SIMULATOR.plugAndPlayProblem(SMALL, "r0"))
        .withMessageContaining("there are r1, r3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Feederbench.readProblem(folder.resolve("none.cbf")))
        .withMessageContaining("no such file");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Campaign.of("small").withSolvers("none").run(folder))
        .withMessageContaining("no solver 'none'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CampaignReport.read(folder))
        .withMessageContaining("no timings.csv");
  }

  @Test
  void everyChartOfThePageIsSavedAsSvgToo(@TempDir Path out) throws IOException {
    Files.createDirectories(out.resolve("plots"));
    Files.writeString(out.resolve("plots/run-99-older.svg"), "");
    Files.writeString(out.resolve("plots/run-mine.svg"), "");
    RUN.save(out);
    int charts = Files.readString(out.resolve("report.html")).split("<svg", -1).length - 1;
    assertThat(out.resolve("plots").toFile().list())
        .hasSize(charts + 1)
        .contains("run-mine.svg", "run-01-with-control.svg")
        .anyMatch(name -> name.endsWith("when-each-load-asked-and-when-it-ran.svg"));
  }
}
