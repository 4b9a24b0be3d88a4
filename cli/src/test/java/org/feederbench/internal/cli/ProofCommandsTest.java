package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.api.Feederbench;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.random.KnownProblem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofCommandsTest {
  private static final Path CASES = Path.of("src/test/resources/verdicts");

  /** Public problems, which aren't ours to ship. */
  private static final Path OUTSIDE = Path.of("../../shared/outside");

  private static final String EXAMPLE =
      """
      NAME supply
      ROWS
       N cost
       G demand
      COLUMNS
       x cost 2 demand 1
       y cost 3 demand 1
      RHS
       rhs demand 4
      BOUNDS
       UP bound x 3
      ENDATA
      """;

  @TempDir Path folder;

  private record Case(Path file, String status, double objective) {
    static List<Case> in(Path set) throws IOException {
      Assumptions.assumeTrue(Files.exists(set), "the public problems are not here");
      List<String> lines = Files.readAllLines(set.resolve("expected.csv"));
      int status = List.of(lines.get(0).split(",")).indexOf("status");
      return lines.stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cell ->
                  new Case(
                      set.resolve(cell[0]),
                      cell[status],
                      cell[status + 1].isEmpty()
                          ? Double.NaN
                          : Double.parseDouble(cell[status + 1])))
          .toList();
    }

    void assertIs(JsonNode answer, String... proofs) {
      assertThat(answer.get("status").textValue()).as("%s: %s", file, answer).isEqualTo(status);
      assertThat(answer.get("proof").textValue()).as("%s", file).isIn((Object[]) proofs);
      for (String figure : List.of("objective", "bound")) {
        if (status.equals("optimal")) {
          assertThat(answer.get(figure).doubleValue())
              .as("%s", file)
              .isCloseTo(objective, within(2e-6 * Math.max(1, Math.abs(objective))));
        } else {
          assertThat(answer.get(figure).isNull()).as("%s", file).isTrue();
        }
      }
    }
  }

  private void solveAndVerify(List<Case> cases) throws IOException {
    assertThat(cases).isNotEmpty();
    for (Case each : cases) {
      Path solution = folder.resolve("answer.sol");
      each.assertIs(Outcome.of("solve", each.file, "--json", "--solution", solution).json(), "own");
      each.assertIs(Outcome.of("verify", each.file, solution, "--json").json(), "own");
    }
  }

  @Test
  void ipmProvesEveryCaseAndItsSolutionFilesCarryTheProof() throws IOException {
    solveAndVerify(Case.in(CASES));
  }

  @Test
  @Tag("slow")
  void theSameForThePublicRegressionSet() throws IOException {
    solveAndVerify(Case.in(OUTSIDE.resolve("regression")));
  }

  @Test
  void theSameForRescaledNetlibProblemsAndNamesWithSpaces() throws IOException {
    Assumptions.assumeTrue(Files.exists(OUTSIDE), "the public problems are not here");
    solveAndVerify(
        List.of(
            new Case(OUTSIDE.resolve("lp/lotfi-rescaled.mps"), "optimal", -25.264706062),
            new Case(OUTSIDE.resolve("lp/scagr7-rescaled.mps"), "optimal", -2331389.8243),
            new Case(OUTSIDE.resolve("lp/forplan.mps"), "optimal", -664.21896127),
            new Case(OUTSIDE.resolve("qps/HS268.QPS"), "optimal", 0)));
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"ecos", "qoco", "scs", "ojalgo", "ortools", "ortools-highs"})
  void noBackendGetsAWrongVerdictThrough(String solver) throws IOException {
    Assumptions.assumeTrue(Feederbench.availableSolvers().contains(solver));
    for (Case each : Case.in(CASES)) {
      JsonNode answer =
          new ObjectMapper()
              .readTree(
                  Outcome.of("solve", each.file, "--json", "--solver", solver, "--time-limit", 20)
                      .out());
      if (each.file.toString().contains("no-rows")
          || answer.get("status").textValue().matches("optimal|infeasible.*|unbounded")) {
        each.assertIs(answer, "own", "other");
      }
    }
    for (KnownProblem.Kind kind : KnownProblem.Kind.values()) {
      for (int seed = 0; seed < 12; seed++) {
        KnownProblem known = KnownProblem.of(kind, seed).rescaled(4, seed);
        Solution claim =
            Feederbench.solver(solver)
                .solve(known.problem(), SolveOptions.DEFAULT.withTimeLimitSeconds(0.5));
        Solution answer = Feederbench.verify(known.problem(), claim, SolveOptions.DEFAULT).answer();
        assertThat(!ClaimCheck.isClaim(answer.status()) || known.agreesWith(answer, 1e-4))
            .as("%s, seed %d", kind, seed)
            .isTrue();
      }
    }
  }

  private Outcome verify(String lines, Object... options) throws IOException {
    return Outcome.of(
        Stream.concat(
                Stream.of(
                    "verify",
                    Files.writeString(folder.resolve("supply.mps"), EXAMPLE),
                    Files.writeString(folder.resolve("a.sol"), lines.replace(';', '\n'))),
                Stream.of(options))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x 3;y 1 | 0 | proven by a certificate from ipm",
        "x 3;y 1;#: multipliers;#: row demand 3 | 0 | proven by its own certificate",
        "x 3;y 1;#: multipliers;#: row demand -7 | 0 | proven by a certificate from ipm",
        "'# Objective value = 9;y\t1.0e+00;x 3' | 0 | optimal",
        "solution status: optimal solution found;objective value: 9;x 3 \t(obj:2);y 1 \t(obj:3) | 0"
            + " | optimal",
        "=obj= 12;y 4 | 1 | inaccurate (called optimal at 12.0, but the optimum is proven to be",
        "x 2;y 2;#: multipliers;#: row demand 2.5 | 1 | inaccurate (called optimal at 10.0",
        "x 3;y 0 | 1 | failed (called optimal at 6.0",
        "'# Objective value = 8;x 3;y 1' | 1 | called optimal at 8.0",
        "=infeas= | 1 | failed (called infeasible",
        "'#: status infeasible;#: farkas_ray;#: row demand 1' | 1 | failed (called infeasible",
        "'#: status unbounded;x 3;y 1;#: improving_ray;#: direction x -1' | 1 | inaccurate (called"
            + " unbounded",
        "'#: status time_limit;x 3;y 1' | 1 | nothing is proven",
        "x 3 | 2 | there is no value for the variable 'y'",
        "x 3;z 1 | 2 | line 2: the problem has no variable 'z'",
        "x 3;x 3 | 2 | line 2: the variable 'x' is repeated",
        "x 3;y 1,0 | 2 | line 2: '1,0' is not a finite number",
        "x,3 | 2 | line 1: expected the name of a variable",
        "'#: format 2' | 2 | reads format 1",
        "x 3;y 1;#: row demand 3 | 2 | line 3: 'row' is not expected here",
        "x 3;y 1;#: branch x 1;#: multipliers | 2 | before every branch has its two parts",
        "x 3;y 1;#: multipliers;#: multipliers | 2 | line 4: the certificate was complete"
      })
  void verifyExitsWithZeroOnlyOnProof(String lines, int code, String words) throws IOException {
    Outcome outcome = verify(lines);

    assertThat(outcome.out() + outcome.err()).contains(words);
    assertThat(outcome.code()).isEqualTo(code);
  }

  @Test
  void aClaimThatNothingSettlesInTimeSaysSo() throws IOException {
    Outcome outcome = verify("x 3;y 1", "--time-limit", 1e-9);

    assertThat(outcome.out()).startsWith("optimal, NOT PROVEN");
    assertThat(outcome.code()).isEqualTo(1);
  }

  @Test
  void theSolutionNeverReplacesTheProblem() throws IOException {
    Path file = Files.writeString(folder.resolve("supply.mps"), EXAMPLE);

    assertThat(Outcome.of("solve", file, "--solution", file).code()).isEqualTo(2);
    assertThat(file).hasContent(EXAMPLE);
  }

  @Test
  void aSenseInACommentIsFollowedWithANoteUnlessTheFileContradictsIt() throws IOException {
    Outcome outcome = Outcome.of("solve", CASES.resolveSibling("sense-in-comment.mps"), "--json");

    assertThat(outcome.json().get("objective").doubleValue()).isCloseTo(11, within(1e-6));
    assertThat(outcome.err()).contains("*SENSE:Maximize");
    Path both =
        Files.writeString(folder.resolve("both.mps"), "*SENSE:Maximize\nOBJSENSE MIN\n" + EXAMPLE);
    assertThat(Outcome.of("solve", both).err()).contains("OBJSENSE contradicts the comment");
  }
}
