package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.files.ProblemFile;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.ir.files.SolutionWriter;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.StagedFiles;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve a CBF, MPS or QPS file, and prove the answer.")
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "Its extension gives the format; it may be gzipped.")
  private Path file = Path.of("");

  @Option(names = "--solver", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
  private String solverName = Backends.DEFAULT;

  @Option(
      names = "--solution",
      paramLabel = "OUT",
      description = "Write the point there, by the file's own names, with its certificate.")
  private @Nullable Path solutionFile;

  @Mixin private final SolverOptions solverOptions = new SolverOptions();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Solver solver = Backends.named(solverName);
    SolveOptions options = solverOptions.options(Double.POSITIVE_INFINITY);
    ProblemFile problem;
    try {
      problem = ProblemFiles.open(file);
    } catch (UnsupportedException e) {
      AnswerReport.unsupported(e, solverName).print(console);
      return Main.DONE;
    }
    problem.notes().forEach(note -> console.note("note: " + file + ": " + note));
    if (solutionFile != null) {
      checkWritable(solutionFile);
    }
    AnswerReport report = solve(solver, problem.problem(), options);
    report.print(console);
    Solution answer = report.ruling().answer();
    if (solutionFile != null) {
      StagedFiles.save(Map.of(solutionFile, SolutionWriter.text(problem, answer)));
    }
    return answer.status() == Status.FAILED ? Main.FAILED : Main.DONE;
  }

  private void checkWritable(Path out) throws IOException {
    if (Files.isDirectory(out) || (Files.exists(out) && Files.isSameFile(out, file))) {
      throw new InputException(
          "--solution " + out,
          (Files.isDirectory(out) ? "that is a folder" : "that is the problem's own file")
              + "; name a new file");
    }
    if (out.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      throw new InputException(
          "--solution " + out, "solutions are written as plain text; leave out .gz");
    }
    OutputFolder.checkWritable(Objects.requireNonNull(out.toAbsolutePath().getParent()));
  }

  private AnswerReport solve(Solver solver, Problem problem, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    long started = SolveClock.now();
    Solution claim = solver.solve(problem, options);
    double seconds = (SolveClock.now() - started) / 1e9;
    SolveOptions forProof =
        Double.isFinite(options.timeLimitSeconds())
            ? deadline.remaining()
            : options.withTimeLimitSeconds(Math.max(AnswerReport.PROOF_SECONDS, 10 * seconds));
    return AnswerReport.settle(problem, claim, forProof, solverName, seconds);
  }
}
