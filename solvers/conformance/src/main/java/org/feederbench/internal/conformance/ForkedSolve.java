package org.feederbench.internal.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.checks.Conformance;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Solves in a JVM of its own, where native output and native memory can be seen. */
public final class ForkedSolve {
  private static final int WARM_UP = 1500;
  private static final int BATCH = 500;
  private static final int BATCHES = 4;

  private ForkedSolve() {}

  /** Everything that the probe prints. */
  static String run(Solver backend, String... arguments) throws IOException, InterruptedException {
    // A fixed heap and the simpler compiler keep the JVM's own memory still.
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Xms64m",
                "-Xmx64m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ForkedSolve.class.getName(),
                backend.name()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }

  public static void main(String[] arguments) throws IOException {
    Solver solver = Backends.named(arguments[0]);
    if (arguments[1].equals("memory")) {
      System.out.println(growthPerSolve(solver));
      return;
    }
    SolveOptions options =
        arguments.length > 2
            ? SolveOptions.DEFAULT.withNativeOption(arguments[2], "1")
            : SolveOptions.DEFAULT;
    solve(solver, Conformance.denseProblem(), options, 1);
    solve(solver, chain(true), options, 1);
  }

  /**
   * The least of several batches: a leak shows in all of them, and the JVM's own growth doesn't.
   */
  private static long growthPerSolve(Solver solver) throws IOException {
    Problem problem = chain(false);
    SolveOptions options = SolveOptions.DEFAULT.withTolerance(1e-5).withTimeLimitSeconds(60);
    solve(solver, problem, options, WARM_UP);
    long least = Long.MAX_VALUE;
    for (int batch = 0; batch < BATCHES; batch++) {
      long before = residentBytes();
      solve(solver, problem, options, BATCH);
      least = Math.min(least, (residentBytes() - before) / BATCH);
    }
    return least;
  }

  private static Problem chain(boolean withInteger) {
    ProblemBuilder problem = new ProblemBuilder();
    Expression previous = withInteger ? problem.integerVariable(0, 1) : problem.variable(0, 1);
    for (int i = 0; i < 40; i++) {
      Expression next = problem.variable(0, 1);
      problem.require(previous.plus(next).atLeast(0.7));
      problem.addToObjective(next.times(1 + i % 3));
      previous = next;
    }
    return problem.build();
  }

  private static void solve(Solver solver, Problem problem, SolveOptions options, int times) {
    for (int i = 0; i < times; i++) {
      assertThat(solver.solve(problem, options).status()).isEqualTo(Status.OPTIMAL);
    }
  }

  private static long residentBytes() throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(entry -> entry.startsWith("VmRSS"))
            .findFirst()
            .orElseThrow();
    return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
  }
}
