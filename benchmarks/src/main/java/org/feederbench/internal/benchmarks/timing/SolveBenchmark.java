package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.ir.HeldResources;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Times a solver from the IR to the answer. The mistakes that it avoids:
 *
 * <ul>
 *   <li>Solving one instance over and over, which the caches and the branch predictor would learn.
 *       An invocation is the whole sequence, so every instance also counts equally.
 *   <li>Carrying work over: a cold solve gets a new solver, and so does each warm pass.
 *   <li>Timing wrong answers, or the checking of them: all are kept, and checked after the clock
 *       stops.
 * </ul>
 */
public class SolveBenchmark extends Fork {
  @Param("")
  public String instanceFile = "";

  /** Evenly spaced instances of the file; all, if it has no more. */
  @Param("1000000")
  public int instanceCount;

  /** True for a user's file, whose errors must be small in any units. Ours are in per unit. */
  @Param("false")
  public boolean unknownUnits;

  private record Solve(Solution answer, long nanos, long algorithmNanos, TimeApart apart) {}

  private List<Instance> instances = List.of();
  private final Deque<Solver> solvers = new ArrayDeque<>();
  private final List<Solve> solves = new ArrayList<>();
  private List<AnswerChecker> checkers = List.of();
  private long warmupPassNanos;
  private long allocatedBefore;

  @Override
  void load() throws IOException {
    instances = RecordedLoop.sample(InstanceFile.read(Path.of(instanceFile)), instanceCount);
    Accuracy accuracy = unknownUnits ? Accuracy.strict(options) : Accuracy.perUnit(options, 1);
    checkers = instances.stream().map(instance -> new AnswerChecker(instance, accuracy)).toList();
  }

  @Override
  boolean mayHaveCones() {
    return instances.stream().anyMatch(instance -> !instance.problem().cones().isEmpty());
  }

  @Override
  void runPass() throws IOException {
    newSolvers();
    solveSequence();
    check();
  }

  @Setup(Level.Trial)
  public void limitWarmupPasses(BenchmarkParams benchmark) {
    warmupPassNanos = benchmark.getWarmup().getTime().convertTo(TimeUnit.NANOSECONDS);
  }

  // JMH warns against fixtures per invocation for short work; ours takes milliseconds at least.
  @Setup(Level.Invocation)
  public void newSolvers() {
    Solver shared = newSolver.get();
    solvers.clear();
    instances.forEach(instance -> solvers.add(warm ? shared : newSolver.get()));
    solves.clear();
    allocatedBefore = MemoryProbe.allocatedBytes();
  }

  /** A warm-up pass ends once it has run for the warm-up's length. */
  @Benchmark
  public void solveSequence() {
    long began = System.nanoTime();
    for (int i = 0; i < instances.size(); i++) {
      long algorithm = SolveClock.nanos();
      long transfer = SolveClock.transferNanos();
      long started = SolveClock.now();
      Solution answer = watchdog.solve(i, solvers.remove(), instances.get(i).problem(), options);
      long ended = SolveClock.now();
      solves.add(
          new Solve(
              answer, ended - started, SolveClock.nanos() - algorithm, TimeApart.since(transfer)));
      if (answer.status() == Status.TIME_LIMIT
          || (phase == Sample.Phase.WARM_UP && System.nanoTime() - began > warmupPassNanos)) {
        return;
      }
    }
  }

  /** After a failure, one whole pass is still judged, unless the solver ran out of time. */
  @TearDown(Level.Invocation)
  public void check() throws IOException {
    long bytes = (MemoryProbe.allocatedBytes() - allocatedBefore) / solves.size();
    List<Sample> samples = new ArrayList<>();
    for (Solve solve : solves) {
      int i = samples.size();
      samples.add(
          new Sample(
              i,
              phase,
              solve.nanos / 1e6,
              solve.nanos / 1e6,
              solve.algorithmNanos / 1e6,
              bytes,
              checkers.get(i).check(solve.answer),
              List.of(),
              solve.apart));
    }
    report(
        samples,
        solves.size() == instances.size()
            || solves.get(solves.size() - 1).answer.status() == Status.TIME_LIMIT);
  }

  /** One more solve of the largest instance, after all that is timed. */
  @TearDown(Level.Trial)
  public void weigh() throws IOException {
    int largest =
        IntStream.range(0, solves.size())
            .boxed()
            .max(Comparator.comparingInt(i -> instances.get(i).problem().variableCount()))
            .orElseThrow();
    Problem problem = instances.get(largest).problem();
    double millis = solves.get(largest).nanos / 1e6;
    instances = List.of();
    checkers = List.of();
    solves.clear();
    // The probe's pauses count against the limit.
    SolveOptions patient = options.withTimeLimitSeconds(10 * timeLimitSeconds);
    reportMemory(
        () -> {
          restartSolver(patient);
          return MemoryProbe.peakOf(
              () -> watchdog.solve(largest, newSolver.get(), problem, patient), millis);
        });
  }

  /** What a warm solver has kept, or an old child has freed, would hide what the solve needs. */
  private void restartSolver(SolveOptions patient) {
    HeldResources.release();
    if (SolveClock.startupNanos() > 0) {
      ProblemBuilder trivial = new ProblemBuilder();
      trivial.addToObjective(trivial.variable(0, 1));
      newSolver.get().solve(trivial.build(), patient);
    }
  }
}
