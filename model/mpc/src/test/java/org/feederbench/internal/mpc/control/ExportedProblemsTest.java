package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.generator.ScenarioGenerator;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ipm.forest.ForestSolver;
import org.feederbench.internal.ipm.forest.WarmStart;
import org.feederbench.internal.ir.AuxiliaryVariables;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is kept of the controller's problems on their way through a file. */
class ExportedProblemsTest {
  private static final SolveOptions OPTIONS = SolveOptions.DEFAULT;

  @TempDir Path folder;

  private static Map<ProblemKind, Problem> lastProblemsOf(Scenario scenario) {
    Map<ProblemKind, Problem> last = new EnumMap<>(ProblemKind.class);
    ClosedLoop.run(
        scenario,
        TestSolvers.IPM,
        new LoopListener() {
          @Override
          public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
            last.put(kind, problem);
          }
        });
    return last;
  }

  private static List<String> names(Problem problem) {
    return IntStream.range(0, problem.variableCount()).mapToObj(problem::variableName).toList();
  }

  @Test
  void everyVariableSaysItsBusAndStep() {
    var problems =
        lastProblemsOf(
            ScenarioReader.read(
                    "curtailed", List.of("pv=[{bus: k, kw: 500, kva: 600, curtail: true}]"))
                .cutAfter(7));
    assertThat(problems.values())
        .hasSize(3)
        .allSatisfy(
            problem ->
                assertThat(names(problem))
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("\\w+_bus\\w+_step\\d+")));
    assertThat(names(problems.get(ProblemKind.STAGE2)))
        .contains(
            "curtailed_busk_step6",
            "inverter_busk_step6",
            "capacitor_bush_step11",
            "stored_busf_step7",
            "stored_busf_step12")
        .doesNotContain("p_busk_step5", "p_busk_step12", "stored_busf_step6");
  }

  @Test
  void theNamedVariablesObeyThePhysics() {
    Scenario scenario = ScenarioReader.read("small", List.of());
    Problem problem = Stage1.of(scenario).problem();
    double[] point = Backends.named("ipm").solve(problem, OPTIONS).point();
    List<String> names = names(problem);
    ToDoubleFunction<String> value = name -> point[names.indexOf(name)];
    assertThat(
            value.applyAsDouble("stored_busf_step15") - value.applyAsDouble("stored_busf_step14"))
        .isNotCloseTo(0, within(1e-4))
        .isCloseTo(0.5 * value.applyAsDouble("battery_busf_step14"), within(1e-8));
    for (Line line : scenario.feeder().lines()) {
      String here = "_bus" + scenario.feeder().busName(line.bus()) + "_step14";
      double nu =
          line.parent() == 0
              ? 1
              : 1
                  + value.applyAsDouble(
                      "dnu_bus" + scenario.feeder().busName(line.parent()) + "_step14");
      double p = value.applyAsDouble("p" + here);
      double q = value.applyAsDouble("q" + here);
      assertThat(1 + value.applyAsDouble("dnu" + here))
          .isCloseTo(
              nu
                  - 2 * (line.r() * p + line.x() * q)
                  + (line.r() * line.r() + line.x() * line.x()) * value.applyAsDouble("l" + here),
              within(1e-8));
    }
  }

  private void assertKeepsItsForest(Problem problem, String format) throws IOException {
    Path file = folder.resolve("problem." + format);
    Files.writeString(file, ProblemFiles.writerFor(file).apply(problem));
    Problem read = ProblemFiles.read(file).relaxed();
    Optional<AuxiliaryVariables> auxiliary = AuxiliaryVariables.in(read);
    Solution direct = Backends.named("ipm").solve(problem.relaxed(), OPTIONS);
    Solution byForest =
        new ForestSolver(OPTIONS, new Deadline(OPTIONS), new WarmStart())
            .solve(auxiliary.map(AuxiliaryVariables::reduced).orElse(read))
            .orElseThrow();
    Solution answer = Backends.named("ipm").solve(read, OPTIONS);

    assertThat(answer.iterations()).isEqualTo(byForest.iterations());
    assertThat(answer.status()).isEqualTo(direct.status());
    assertThat(ProofChecker.check(read, answer, OPTIONS).flaw()).isEmpty();
    assertThat(answer.objective()).isCloseTo(direct.objective(), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbf", "mps"})
  void ipmFindsItsForestInAFileAndProvesItsAnswerThere(String format) throws IOException {
    for (Problem problem :
        lastProblemsOf(
                ScenarioReader.read(
                        "export-limit", List.of("pv=[{bus: k, kw: 500, kva: 600, curtail: true}]"))
                    .cutAfter(7))
            .values()) {
      assertKeepsItsForest(problem, format);
    }
    assertKeepsItsForest(
        Stage1.of(ScenarioReader.read("small", List.of("load_scale=2"))).problem(), format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbf", "mps"})
  void alsoWhereLinesHaveNoImpedance(String format) throws IOException {
    Scenario scenario = ScenarioGenerator.generate(FeederReader.read("sce47"), 2, 0, 0.5, 1);
    assertKeepsItsForest(lastProblemsOf(scenario).get(ProblemKind.STAGE2), format);
  }
}
