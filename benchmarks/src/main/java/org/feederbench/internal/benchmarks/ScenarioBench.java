package org.feederbench.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.benchmarks.timing.Harness;
import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Times solvers on the problems of a recorded run. */
public final class ScenarioBench {
  /** A solver is slow if one pass over the instances takes longer than this. */
  private static final double SLOW_PASS_MILLIS = 8000;

  private ScenarioBench() {}

  /** Follows the work. */
  public interface Listener {
    void cellStarts(ProblemKind problem, String solver);

    /** How many cells are done, with the fraction of the present one. */
    void progressed(double cells);

    /** Called after every cell, so that an interrupted run keeps what it has measured. */
    void resultSoFar(BenchResult result) throws IOException;
  }

  /** Leaves the instances in {@code folder/instances}, and JMH's files in {@code folder/jmh}. */
  public static BenchResult run(Recording recording, BenchPlan plan, Path folder, Listener listener)
      throws IOException {
    Map<ProblemKind, List<Instance>> instances = new LinkedHashMap<>();
    plan.problems()
        .forEach(
            problem ->
                instances.put(
                    problem, Recording.sample(recording.of(problem), plan.mostInstances())));
    Machine machine = Machine.current();
    List<Cell> cells = new ArrayList<>();
    for (Map.Entry<ProblemKind, List<Instance>> sequence : instances.entrySet()) {
      ProblemKind problem = sequence.getKey();
      Path file =
          Files.createDirectories(folder.resolve("instances")).resolve(problem.label() + ".bin.gz");
      InstanceFile.write(file, sequence.getValue());
      for (Solver solver : plan.solvers()) {
        listener.cellStarts(problem, solver.name());
        Path stem =
            Files.createDirectories(folder.resolve("jmh"))
                .resolve(problem.label() + "-" + solver.name());
        Timing timing =
            time(
                file,
                sequence.getValue().size(),
                solver.name(),
                stem,
                plan,
                share -> listener.progressed(cells.size() + share));
        cells.add(new Cell(problem, solver.name(), timing));
        listener.progressed(cells.size());
        listener.resultSoFar(
            new BenchResult(recording, plan, instances, machine, List.copyOf(cells)));
      }
    }
    return new BenchResult(recording, plan, instances, machine, List.copyOf(cells));
  }

  /**
   * A pilot on one instance first: a slow solver then gets fewer passes, and a hopeless one none.
   */
  private static Timing time(
      Path file, int count, String solver, Path stem, BenchPlan plan, DoubleConsumer progress)
      throws IOException {
    Timing pilot =
        new Harness(Effort.PILOT, plan.options(), () -> {})
            .time(file, Math.min(1, count), solver, stem);
    if (pilot.status().equals(Status.TIME_LIMIT.label()) || pilot.status().equals(Timing.CRASHED)) {
      return Timing.unmeasured(pilot.status(), count, pilot.bridges());
    }
    Effort effort = pilot.meanMillis() * count > SLOW_PASS_MILLIS ? Effort.SLOW : plan.effort();
    AtomicInteger done = new AtomicInteger();
    return new Harness(
            effort,
            plan.options(),
            () -> progress.accept(done.incrementAndGet() / (double) effort.iterations()))
        .time(file, count, solver, stem);
  }

  /**
   * Whether the solver gets through a sequence in a few seconds, to judge by its middle instance.
   */
  public static boolean isQuick(Solver solver, List<Instance> sequence) throws IOException {
    Path folder = Files.createTempDirectory("feederbench");
    try {
      InstanceFile.write(folder.resolve("instance"), Recording.sample(sequence, 1));
      Timing pilot =
          new Harness(Effort.PILOT, SolveOptions.DEFAULT.withTimeLimitSeconds(1), () -> {})
              .time(folder.resolve("instance"), 1, solver.name(), folder.resolve("pilot"));
      return pilot.meanMillis() * sequence.size() <= SLOW_PASS_MILLIS;
    } finally {
      for (String name : List.of("instance", "pilot.log", "pilot.json", "")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }
}
