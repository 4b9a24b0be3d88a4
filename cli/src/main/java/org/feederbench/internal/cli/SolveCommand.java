package org.feederbench.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Json;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve a CBF, MPS or QPS file, and check the answer.")
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "Its extension gives the format; it may be gzipped.")
  private Path file = Path.of("");

  @Option(names = "--solver", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
  private String solverName = Backends.DEFAULT;

  @Mixin private final SolverOptions solverOptions = new SolverOptions();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() {
    Solver solver = Backends.named(solverName);
    SolveOptions options = solverOptions.options(Double.POSITIVE_INFINITY);
    Problem problem;
    try {
      problem = ProblemFiles.read(file);
    } catch (UnsupportedException e) {
      return report(
          Solution.withoutPoint(Status.UNSUPPORTED, String.valueOf(e.getMessage())), Double.NaN, 0);
    }
    long started = SolveClock.now();
    Solution answer = solver.solve(problem, options);
    double seconds = (SolveClock.now() - started) / 1e9;
    double residual =
        answer.hasPoint()
            ? ResidualChecker.worstViolation(problem, answer.point()).residual()
            : Double.NaN;
    return report(ResidualChecker.checked(problem, answer, options), residual, seconds);
  }

  private int report(Solution answer, double residual, double seconds) {
    String through =
        answer.bridges().isEmpty() ? "" : " through " + String.join(", ", answer.bridges());
    String point =
        answer.hasPoint()
            ? "objective " + answer.objective() + ", residual " + Digits.scientific(residual) + "\n"
            : "";
    console.result(
        Json.object()
            .put("status", answer.status().label())
            .put("objective", Json.number(answer.objective()))
            .put("residual", Json.number(residual))
            .put("seconds", seconds)
            .put("startup_seconds", SolveClock.startupNanos() / 1e9)
            .put("transfer_seconds", SolveClock.transferNanos() / 1e9)
            .put("iterations", answer.iterations())
            .put("solver", solverName)
            .putPOJO("bridges", answer.bridges())
            .put("message", answer.message()),
        answer
            + "\n"
            + point
            + solverName
            + through
            + ": "
            + answer.iterations()
            + " iterations, "
            + Digits.fixed(seconds, 3)
            + " s\n");
    return answer.status() == Status.FAILED ? Main.FAILED : Main.DONE;
  }
}
