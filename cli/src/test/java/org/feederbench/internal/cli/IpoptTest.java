package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recovered plans against Ipopt's local optimum of the nonconvex problem, from the same state. */
@Tag("slow")
class IpoptTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"curtailed", "export-limit"})
  void everyRecoveredPlanIsWithinATenthOfAPerCent(String name) throws Exception {
    List<Map<String, Object>> problems = new ArrayList<>();
    LoopListener recorder =
        new LoopListener() {
          @Override
          public void solved(ProblemKind kind, String step, Problem problem, Solution answer) {
            if (kind == ProblemKind.STAGE2) {
              problems.add(describe(problem, answer.point()));
            }
          }
        };
    Run run =
        ClosedLoop.examine(
            ScenarioReader.read(name, List.of("recover=true")),
            Solvers.allBy(Backends.named("ipm"), Proofs.by(Referees::of)),
            recorder);
    List<Step> recovered =
        run.steps().stream().filter(step -> step.recovery().isPresent()).toList();
    assertThat(recovered).hasSizeGreaterThan(5).noneMatch(step -> step.plan().isInDoubt());
    JsonNode optima = ipopt(recovered.stream().map(step -> problems.get(step.index())).toList());
    for (int i = 0; i < recovered.size(); i++) {
      assertThat(optima.get(i).get("solved").asBoolean()).isTrue();
      assertThat(recovered.get(i).objective())
          .as("step %d", recovered.get(i).index())
          .isCloseTo(optima.get(i).get("objective").asDouble(), withinPercentage(0.1));
    }
  }

  private JsonNode ipopt(List<Map<String, Object>> problems) throws Exception {
    String python = System.getenv("FEEDERBENCH_TEST_PYTHON");
    Assumptions.assumeTrue(python != null, "FEEDERBENCH_TEST_PYTHON is not set");
    Path in = folder.resolve("problems.json");
    Path out = folder.resolve("optima.json");
    JSON.writeValue(in.toFile(), problems);
    Programs.succeeds(
        Programs.command(
            folder.resolve("log"), python, "src/test/python/nonconvex_by_ipopt.py", in, out));
    return JSON.readTree(out.toFile());
  }

  private static Map<String, Object> describe(Problem problem, double[] start) {
    List<Integer> variables = IntStream.range(0, start.length).boxed().toList();
    return Map.of(
        "start", start,
        "lower", variables.stream().map(problem::lower).toList(),
        "upper", variables.stream().map(problem::upper).toList(),
        "rows",
            problem.rows().stream()
                .map(
                    row ->
                        Map.of(
                            "terms",
                            describe(row.terms()),
                            "lower",
                            row.lower(),
                            "upper",
                            row.upper()))
                .toList(),
        "cones",
            problem.cones().stream()
                .map(
                    cone ->
                        Map.of(
                            "rotated",
                            cone.isRotated(),
                            "entries",
                            cone.entries().stream().map(IpoptTest::describe).toList()))
                .toList(),
        "linear", describe(problem.objective().linear()),
        "quadratic",
            variables.stream().map(j -> describe(problem.objective().quadraticRow(j))).toList());
  }

  private static Map<String, Object> describe(Expression sum) {
    return Map.of(
        "constant",
        sum.constant(),
        "terms",
        IntStream.range(0, sum.size())
            .mapToObj(k -> List.of(sum.variable(k), sum.coefficient(k)))
            .toList());
  }
}
