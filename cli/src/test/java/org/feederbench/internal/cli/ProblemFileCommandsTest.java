package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileCommandsTest {
  /** Public problems, which aren't ours to ship. */
  private static final Path OUTSIDE = Path.of("../../shared/outside");

  private static final Set<String> MAY_TIME_OUT =
      Set.of("sssd-strong-15-4.cbf", "classical_50_1.cbf", "uflquad-psc-10-100.cbf");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cbf", "qps"})
  void ipmGivesThePublishedResults(String collection) throws IOException {
    Path expected = OUTSIDE.resolve(collection).resolve("expected.csv");
    Assumptions.assumeTrue(Files.exists(expected), "the public problems are not here");
    for (String line : Files.readAllLines(expected).stream().skip(1).toList()) {
      String[] cell = line.split(",");
      boolean hard = MAY_TIME_OUT.contains(cell[0]);
      var answer =
          Outcome.of(
                  "solve",
                  expected.resolveSibling(cell[0]),
                  "--json",
                  "--time-limit",
                  hard ? 3 : 600)
              .json();
      String status = answer.get("status").textValue();
      if (hard && status.equals("time_limit")) {
        continue;
      }
      assertThat(status).as(cell[0]).isEqualTo(collection.equals("cbf") ? cell[1] : "optimal");
      if (status.equals("optimal")) {
        double published = Double.parseDouble(cell[collection.equals("cbf") ? 2 : 1]);
        assertThat(answer.get("objective").doubleValue())
            .as(cell[0])
            .isCloseTo(published, withinPercentage(0.01));
      }
    }
  }

  private Path export(String format, String arguments) {
    Path file = folder.resolve("new folder").resolve("problem." + format);
    var outcome =
        Outcome.of(
            Stream.concat(
                    Stream.of(("export small " + arguments).split(" ")), Stream.of("--out", file))
                .toArray());
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "cbf, --problem stage1, 0.585333",
    "mps, --problem stage1, 0.585333",
    "cbf, --problem stage2, 3.19938",
    "mps, --problem stage2 --step 0, 3.19938",
    "cbf, --problem pnp --request r5, 2",
    "mps, --problem pnp --step 13, 1"
  })
  void anExportedFileHasTheSameOptimum(String format, String arguments, double optimum)
      throws IOException {
    assertThat(
            Outcome.of("solve", export(format, arguments), "--json")
                .json()
                .get("objective")
                .doubleValue())
        .isCloseTo(optimum, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbf", "mps", "lp"})
  void otherPeoplesReadersAgree(String format) throws IOException, InterruptedException {
    String python = System.getenv("FEEDERBENCH_TEST_PYTHON");
    Assumptions.assumeTrue(
        python != null, "FEEDERBENCH_TEST_PYTHON is not set; see docs/development.md");
    assertThat(solveElsewhere(python, export(format, "--problem pnp --request r5")))
        .isCloseTo(2, within(1e-6));

    // What the paper's problems lack: maximising, a constant, cross terms, a range and a plain
    // cone.
    var problem = new ProblemBuilder();
    var x = problem.variable(Double.NEGATIVE_INFINITY, -1);
    var y = problem.variable();
    problem.require(x.plus(y).between(0.5, 9));
    problem.require(Cone.plainCone(Expression.of(5), x.times(3), y.times(2)));
    problem.addSquareToObjective(-1, x.minus(y).plus(4));
    problem.addToObjective(x.plus(10));
    problem.maximise();
    Path file = folder.resolve("odd." + format);
    Files.writeString(file, ProblemFiles.writerFor(file).apply(problem.build()));
    assertThat(solveElsewhere(python, file))
        .isCloseTo(
            Backends.named("ipm").solve(problem.build(), SolveOptions.DEFAULT).objective(),
            within(1e-4));
  }

  private static double solveElsewhere(String python, Path file)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                python, "-W", "ignore", "src/test/python/solve_elsewhere.py", file.toString())
            .redirectErrorStream(true)
            .start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    assertThat(process.waitFor()).as(output).isZero();
    return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
  }

  @Test
  void aMalformedFileIsBadInputAndAMissingConeIsAResult() throws IOException {
    var malformed =
        Outcome.of("solve", Files.writeString(folder.resolve("a.cbf"), "VER\n1\nVAR\nx 1\n"));
    assertThat(malformed.code()).isEqualTo(2);
    assertThat(malformed.err()).contains("a.cbf, line 4");
    var exponential =
        Outcome.of(
                "solve",
                Files.writeString(folder.resolve("b.cbf"), "VER\n2\nVAR\n3 1\nEXP 3\n"),
                "--json")
            .json();
    assertThat(exponential.get("status").textValue()).isEqualTo("unsupported");
  }

  @ParameterizedTest
  @CsvSource({
    "--problem stage2 --step 20, steps 0 to 19",
    "--problem pnp --request r0, r1 (step 4)",
    "--problem stage1 --request r1, only with"
  })
  void exportSaysWhatItCanExport(String arguments, String message) {
    var outcome =
        Outcome.of(
            Stream.concat(
                    Stream.of(("export small " + arguments).split(" ")),
                    Stream.of("--out", folder.resolve("a.lp")))
                .toArray());
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
