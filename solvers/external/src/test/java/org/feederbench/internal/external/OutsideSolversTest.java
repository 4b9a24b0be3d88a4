package org.feederbench.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.feederbench.internal.checks.CheckResult;
import org.feederbench.internal.checks.Conformance;
import org.feederbench.internal.conformance.Availability;
import org.feederbench.internal.ir.HeldResources;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideSolversTest {
  @TempDir Path folder;

  @AfterEach
  void stopChildren() {
    HeldResources.release();
  }

  @Test
  void aNameIsNeverAPathOrACommand() throws IOException {
    Files.createDirectory(folder.resolve("feederbench-solver-a"));
    Files.writeString(folder.resolve("other"), "");
    Files.writeString(folder.resolve("feederbench-solver-my-own"), "");
    Files.writeString(folder.resolve("feederbench-solver-my-own~"), "");
    var solvers = new OutsideSolvers(folder.toString(), new Python("false"));
    assertThat(solvers.names()).containsExactly("my-own", "clarabel", "clarabel-defaults");
    assertThat(List.of("a", "a/../other", "cvxpy-a b", "cvxpy---list", ""))
        .allMatch(name -> solvers.find(name).isEmpty());
    assertThat(solvers.find("my-own").orElseThrow().get().unavailableReason())
        .get()
        .asString()
        .contains("chmod +x");
  }

  @Test
  void oneChildServesEverySolveAndKeepsWorkOnlyInAWarmSequence() throws IOException {
    var children = new Children(folder);
    children.clarabelBut(
        "options.kept['n'] = options.kept.get('n', 0) + 1; a = replace(a,"
            + " iterations=options.kept['n'], message=str(os.getpid()))");
    Supplier<Solver> maker =
        new OutsideSolvers(folder.toString(), Python.users()).find("child").orElseThrow();
    Solver first = maker.get();
    SolveOptions warm = SolveOptions.DEFAULT.withWarmStart(true);
    List<Solution> answers =
        List.of(
            first.solve(Children.disc(), warm),
            first.solve(Children.disc(), warm),
            maker.get().solve(Children.disc(), warm),
            first.solve(Children.disc(), SolveOptions.DEFAULT),
            first.solve(Children.disc(), warm));
    assertThat(answers).extracting(Solution::iterations).containsExactly(1, 2, 1, 1, 1);
    assertThat(answers).extracting(Solution::message).containsOnly(answers.get(0).message());
  }

  /** Sleeps give lower bounds, which hold however slow the machine is. */
  @Test
  void startingAndMovingTheDataAreCountedApartFromTheSolve() throws IOException {
    Solver child =
        new Children(folder)
            .shell(
                "sleep 0.2\n"
                    + Children.GREETING
                    + """
                    read -r line; sleep 0.2; echo ready
                    grep -aq 'go$'; sleep 0.1; echo done
                    read -r line; sleep 0.2; printf 'answer\\nstatus failed\\n\\n'
                    """);
    long[] before = {
      SolveClock.startupNanos(), SolveClock.transferNanos(), SolveClock.nanos(), System.nanoTime()
    };
    assertThat(child.solve(Children.disc(), SolveOptions.DEFAULT).message()).isEmpty();
    long startup = SolveClock.startupNanos() - before[0];
    long transfer = SolveClock.transferNanos() - before[1];
    assertThat(startup).isGreaterThan(200_000_000);
    assertThat(transfer).isGreaterThan(400_000_000);
    assertThat(SolveClock.nanos() - before[2])
        .isBetween(100_000_000L, System.nanoTime() - before[3] - startup - transfer);
  }

  @Test
  void theExampleInPythonConformsAndIsTheManuals() throws IOException {
    String example = Files.readString(Path.of("../../examples/feederbench-solver-mine"));
    assertThat(Path.of("../../docs/own-solver.md")).content().contains(example);
    assertConforms(new Children(folder).python(example));
  }

  @Test
  void theExampleInCConforms() throws Exception {
    Assumptions.assumeTrue(System.getenv("CI") != null || Files.exists(Path.of("/usr/bin/cc")));
    Process compiler =
        new ProcessBuilder(
                "cc",
                "-O2",
                "-Wall",
                "-Wextra",
                "-Werror",
                "../../examples/pdhg.c",
                "-o",
                folder.resolve("feederbench-solver-pdhg").toString(),
                "-lm")
            .inheritIO()
            .start();
    assertThat(compiler.waitFor()).isZero();
    assertConforms(new Children(folder).named("pdhg"));
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"clarabel", "highs", "scip"})
  void cvxpysSolversConform(String name) {
    assertConforms(cvxpy().find("cvxpy-" + name).orElseThrow().get());
  }

  @Test
  @Tag("slow")
  void scipTakesConesAndIntegersByItself() {
    OutsideSolvers solvers = cvxpy();
    assertThat(solvers.names()).contains("cvxpy-scip", "cvxpy-clarabel");
    assertThat(solvers.find("cvxpy-clarabel").orElseThrow().get().isVariant()).isTrue();
    assertThat(solvers.find("cvxpy-none").orElseThrow().get().unavailableReason())
        .get()
        .asString()
        .contains("has no solver none", "scip");
    Solver scip = solvers.find("cvxpy-scip").orElseThrow().get();
    var problem = new ProblemBuilder();
    var x = problem.integerVariable(-9, 9);
    var y = problem.integerVariable(-9, 9);
    problem.require(Cone.of(false, List.of(Expression.of(3.5), x, y)));
    problem.addToObjective(x.times(3).plus(4, y));
    assertThat(scip.solve(problem.build(), SolveOptions.DEFAULT).point())
        .containsExactly(new double[] {-1, -3}, within(1e-7));
    // Presolve fixes x, and must not hand that on as a whole number.
    problem.require(x.times(2).equalTo(1));
    assertThat(scip.solve(problem.build(), SolveOptions.DEFAULT).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  private static OutsideSolvers cvxpy() {
    var solvers =
        new OutsideSolvers(
            "", new Python(System.getenv().getOrDefault("FEEDERBENCH_TEST_PYTHON", "python3")));
    Availability.require(solvers.find("cvxpy-scip").orElseThrow().get());
    return solvers;
  }

  private static void assertConforms(Solver solver) {
    assertThat(Conformance.run(solver, SolveOptions.DEFAULT.withTimeLimitSeconds(60)))
        .isNotEmpty()
        .noneMatch(result -> result.verdict() == CheckResult.Verdict.FAILED);
  }
}
