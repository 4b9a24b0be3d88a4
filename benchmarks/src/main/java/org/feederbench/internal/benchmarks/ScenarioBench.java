package org.feederbench.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.benchmarks.timing.Harness;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.ir.Solver;

/** Times solvers on the problems of a recorded run. */
public final class ScenarioBench {
  private ScenarioBench() {}

  /** Follows the work. */
  public interface Listener {
    void cellStarts(ProblemKind problem, String solver);

    void iterationDone();

    /** Called after every cell, so that an interrupted run keeps what it has measured. */
    void resultSoFar(BenchResult result) throws IOException;
  }

  /** Leaves the instances in {@code folder/instances}, and JMH's files in {@code folder/jmh}. */
  public static BenchResult run(
      Recording recording, List<Solver> solvers, Effort effort, Path folder, Listener listener)
      throws IOException {
    Path instanceFolder = Files.createDirectories(folder.resolve("instances"));
    Path jmhFolder = Files.createDirectories(folder.resolve("jmh"));
    Harness harness = new Harness(effort, listener::iterationDone);
    Machine machine = Machine.current();
    List<Cell> cells = new ArrayList<>();
    for (Map.Entry<ProblemKind, List<Instance>> sequence : recording.instances().entrySet()) {
      ProblemKind problem = sequence.getKey();
      Path file = instanceFolder.resolve(problem.label() + ".bin.gz");
      InstanceFile.write(file, sequence.getValue());
      for (Solver solver : solvers) {
        listener.cellStarts(problem, solver.name());
        Path stem = jmhFolder.resolve(problem.label() + "-" + solver.name());
        cells.add(
            new Cell(
                problem,
                solver.name(),
                harness.time(file, sequence.getValue().size(), solver.name(), stem)));
        listener.resultSoFar(
            new BenchResult(recording, solvers, effort, machine, List.copyOf(cells)));
      }
    }
    return new BenchResult(recording, solvers, effort, machine, List.copyOf(cells));
  }
}
