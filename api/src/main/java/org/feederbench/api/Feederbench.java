package org.feederbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.ir.files.ProblemFile;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.ir.files.SolutionWriter;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.results.output.StagedFiles;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** Solvers and problem files, and the shortest way to a scenario's figures. */
public final class Feederbench {
  private Feederbench() {}

  /**
   * A solver that takes every kind of problem: what its backend lacks is supplied by bridges.
   *
   * @param name such as {@code ipm}, which is always there; another needs its module on the class
   *     path
   * @throws IllegalArgumentException if there is none of that name, or it can't run here
   */
  public static Solver solver(String name) {
    return Failures.translated(() -> Backends.named(name));
  }

  /** The names of the solvers that can run here, variants included; {@code ipm} comes first. */
  public static List<String> availableSolvers() {
    return Backends.installed().stream()
        .filter(solver -> solver.unavailableReason().isEmpty())
        .map(Solver::name)
        .toList();
  }

  /**
   * Your own solver, behind bridges for whatever {@link Solver#features} doesn't declare. Even a
   * solver of linear programs then takes cones, a quadratic objective and integers.
   */
  public static Solver withBridges(Solver solver) {
    return Backends.bridged(solver);
  }

  /**
   * Reads a CBF, MPS or QPS file, gzipped or not, by its extension.
   *
   * @throws IllegalArgumentException if it is missing or malformed, or holds what a {@link Problem}
   *     can't
   */
  public static Problem readProblem(Path file) {
    return Failures.translated(() -> ProblemFiles.read(file));
  }

  /**
   * Writes a CBF, MPS or LP file, by its extension, whole or not at all.
   *
   * @throws IllegalArgumentException if the extension is another
   */
  public static void writeProblem(Problem problem, Path file) throws IOException {
    StagedFiles.save(
        Map.of(file, Failures.translated(() -> ProblemFiles.writerFor(file).apply(problem))));
  }

  /**
   * Settles anyone's answer, as the commands {@code solve} and {@code verify} do. Where its own
   * certificate is missing or weak, {@code ipm} is asked for one.
   *
   * @param options the tolerance that the answer must meet, and the time limit for seeking a
   *     certificate
   */
  public static Verification verify(Problem problem, Solution answer, SolveOptions options) {
    return new Verification(Referees.named("").settle(problem, answer, Accuracy.strict(options)));
  }

  /**
   * Reads a solution to the problem in a file, by that file's names.
   *
   * @throws IllegalArgumentException if either file is missing or malformed
   */
  public static Solution readSolution(Path problemFile, Path solutionFile) {
    return Failures.translated(
        () -> ProblemFiles.readSolution(ProblemFiles.open(problemFile), solutionFile));
  }

  /**
   * Writes an answer to the problem in a file, by that file's names, with its certificate.
   *
   * @throws IllegalArgumentException if the problem's file is malformed, or the point has another
   *     number of variables
   */
  public static void writeSolution(Path problemFile, Solution answer, Path solutionFile)
      throws IOException {
    ProblemFile problem = Failures.translated(() -> ProblemFiles.open(problemFile));
    if (answer.hasPoint() && answer.point().length != problem.variables().size()) {
      throw Failures.badArgument(
          problemFile.toString(),
          "it has "
              + problem.variables().size()
              + " variables, and the answer has "
              + answer.point().length);
    }
    StagedFiles.save(Map.of(solutionFile, SolutionWriter.text(problem, answer)));
  }

  /**
   * Runs a scenario in closed loop, as the command {@code simulate} does, and writes no file. A
   * {@link Simulator} gives every step too.
   *
   * @param scenario a YAML file, or the name of a bundled scenario
   * @param solver one that takes cones, a quadratic objective and integers, as those of {@link
   *     #solver} do
   * @param settings changes to the scenario, such as {@code weights.loss=1}
   * @throws IllegalArgumentException if the scenario or its files are not valid
   * @throws IllegalStateException if stage 1 is infeasible, or the solver gives no usable answer
   */
  public static Figures simulate(String scenario, Solver solver, String... settings) {
    return Simulator.using(solver).figures(Scenario.read(scenario, settings));
  }
}
