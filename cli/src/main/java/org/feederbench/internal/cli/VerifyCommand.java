package org.feederbench.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.files.ProblemFile;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.ir.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Check any program's solution to a CBF, MPS or QPS file. Exits with 0 only if it is"
            + " proven.")
final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "The problem.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "One NAME VALUE to a line, or what 'solve --solution' wrote.")
  private Path solutionFile = Path.of("");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The most to spend on finding a certificate. Default: 60.")
  private @Nullable Double seconds;

  @Option(
      names = "--tolerance",
      paramLabel = "TOL",
      description = "The tolerance that the solution was solved to. Default: 1e-8.")
  private @Nullable Double tolerance;

  @Mixin private final Console console = new Console();

  @Override
  public Integer call() {
    CampaignChanges limits = new CampaignChanges();
    limits.timeLimitSeconds = seconds;
    limits.tolerance = tolerance;
    AnswerReport report = verify(limits.solveOptions(AnswerReport.PROOF_SECONDS));
    report.print(console);
    return report.ruling().isProven() ? Main.DONE : Main.FAILED;
  }

  private AnswerReport verify(SolveOptions options) {
    ProblemFile problem;
    try {
      problem = ProblemFiles.open(file);
    } catch (UnsupportedException e) {
      return AnswerReport.unsupported(e, "");
    }
    problem.notes().forEach(note -> console.note("note: " + file + ": " + note));
    return AnswerReport.settle(
        problem.problem(),
        ProblemFiles.readSolution(problem, solutionFile),
        options,
        "",
        Double.NaN);
  }
}
