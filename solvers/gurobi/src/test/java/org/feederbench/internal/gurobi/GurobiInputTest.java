package org.feederbench.internal.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.checks.CheckResult;
import org.feederbench.internal.checks.Conformance;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.VariableCones.Product;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the modelling checks without a licence: the translation is read as Gurobi's manual defines
 * it, and solved by ipm.
 */
class GurobiInputTest {

  @Test
  void theTranslationPassesTheModellingChecks() {
    assertThat(Conformance.runModelling(backend()))
        .isNotEmpty()
        .allMatch(result -> result.verdict() == CheckResult.Verdict.PASSED);
  }

  @Test
  void eachOptimisationGetsOnlyTheTimeThatIsLeft() {
    Deadline spent = new Deadline(SolveOptions.DEFAULT.withTimeLimitSeconds(1e-9));
    assertThat(GurobiInput.timeLimit(spent)).hasValue(0);
    assertThat(GurobiInput.timeLimit(new Deadline(SolveOptions.DEFAULT))).isEmpty();
    assertThat(
            GurobiInput.timeLimit(
                new Deadline(
                    SolveOptions.DEFAULT
                        .withTimeLimitSeconds(9)
                        .withNativeOption("timelimit", "5"))))
        .as("the user's own parameter stands")
        .isEmpty();
  }

  @Test
  void aSizeLimitedLicenceIsNoCrash() {
    Solution answer =
        GurobiSolver.failure(new GRBException("Model too large", GRB.Error.SIZE_LIMIT_EXCEEDED));
    assertThat(answer.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(answer.message()).contains("size-limited", "GRB_LICENSE_FILE");
  }

  @Test
  void theLoadedLibraryGivesItsVersionWithoutALicence() {
    assertThat(new GurobiSolver().version())
        .isEqualTo(GRB.VERSION_MAJOR + "." + GRB.VERSION_MINOR + "." + GRB.VERSION_TECHNICAL);
  }

  private static Solver backend() {
    return new FaultInjector("ipm", (problem, answer) -> answer) {
      @Override
      public Set<Feature> features() {
        return new GurobiSolver().features();
      }

      @Override
      public Solution solve(Problem problem, SolveOptions options) {
        Solution answer = super.solve(meaning(GurobiInput.of(problem, options)), options);
        return answer
            .withPoint(Arrays.copyOf(answer.point(), problem.variableCount()), answer.objective())
            .withoutCertificate();
      }
    };
  }

  private static Problem meaning(GurobiInput input) {
    var problem = new ProblemBuilder();
    input
        .columns()
        .forEach(
            column ->
                problem.variable(
                    bound(column.lower()), bound(column.upper()), column.type() == GRB.INTEGER));
    for (var row : input.constraints()) {
      assertThat(row.right()).isFinite();
      problem.require(
          row.terms()
              .between(
                  row.sense() == '<' ? Double.NEGATIVE_INFINITY : row.right(),
                  row.sense() == '>' ? Double.POSITIVE_INFINITY : row.right()));
    }
    for (List<Product> cone : input.cones()) {
      // Gurobi takes x'x ≤ y² and x'x ≤ yz as convex only if y and z are non-negative.
      Product sides = cone.get(cone.size() - 1);
      assertThat(sides.coefficient()).isEqualTo(-1);
      assertThat(List.of(sides.left(), sides.right()))
          .allMatch(j -> input.columns().get(j).lower() >= 0);
      var squares = cone.subList(0, cone.size() - 1);
      assertThat(squares)
          .allMatch(square -> square.left() == square.right() && square.coefficient() == 1);
      problem.require(
          Cone.of(
              true,
              Stream.concat(
                      Stream.of(sides.left(), sides.right()), squares.stream().map(Product::left))
                  .map(Expression::ofVariable)
                  .toList()));
    }
    problem.addToObjective(input.linearObjective());
    input
        .quadraticObjective()
        .forEach(
            product ->
                problem.addProductToObjective(
                    product.coefficient(),
                    Expression.ofVariable(product.left()),
                    Expression.ofVariable(product.right())));
    if (input.sense() == GRB.MAXIMIZE) {
      problem.maximise();
    }
    return problem.build();
  }

  private static double bound(double value) {
    assertThat(value).isFinite();
    return Math.abs(value) >= GRB.INFINITY ? value * Double.POSITIVE_INFINITY : value;
  }

  @Test
  void optionsBecomeParametersThatGurobiHas() {
    var options =
        SolveOptions.DEFAULT
            .withTolerance(1e-10)
            .withTimeLimitSeconds(5)
            .withIterationLimit(7)
            .withNativeOption("Threads", "4");
    var parameters = GurobiInput.of(new ProblemBuilder().build(), options).parameters();
    assertThat(parameters)
        .containsAllEntriesOf(
            Map.of(
                "NonConvex",
                "0",
                "Threads",
                "4",
                "BarQCPConvTol",
                "1.0E-10",
                "FeasibilityTol",
                "1.0E-9",
                "BarIterLimit",
                "7"));
    assertThat(
            Stream.concat(Stream.of(GRB.IntParam.values()), Stream.of(GRB.DoubleParam.values()))
                .map(Enum::name))
        .containsAll(parameters.keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "2, OPTIMAL",
    "3, INFEASIBLE",
    "4, INFEASIBLE_OR_UNBOUNDED",
    "7, ITERATION_LIMIT",
    "9, TIME_LIMIT",
    "12, FAILED",
    "13, INACCURATE"
  })
  void statusCodes(int code, Status status) {
    assertThat(GurobiInput.status(code)).isEqualTo(status);
  }
}
