package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Times a solver from the IR to the answer. The mistakes that it avoids:
 *
 * <ul>
 *   <li>Solving one instance over and over, which the caches and the branch predictor would learn.
 *       An invocation is the whole sequence, so every instance also counts equally.
 *   <li>Carrying work over: every solve gets a new solver.
 *   <li>Timing wrong answers, or the checking of them: all are kept, and checked after the clock
 *       stops.
 * </ul>
 */
@State(Scope.Thread)
public class SolveBenchmark {
  @Param("")
  public String instanceFile = "";

  @Param("")
  public String solver = "";

  @Param("")
  public String sampleFile = "";

  @Param("60")
  public double timeLimitSeconds;

  @Param("1e-8")
  public double tolerance;

  @Param("1")
  public int threads;

  /** One {@code NAME=VALUE} to a line. */
  @Param("")
  public String nativeOptions = "";

  /** Evenly spaced instances of the file; all, if it has no more. */
  @Param("1000000")
  public int instanceCount;

  private List<Instance> instances = List.of();
  private List<Solver> solvers = List.of();
  private SolveOptions options = SolveOptions.DEFAULT;
  private final List<Solution> answers = new ArrayList<>();
  private long[] nanos = {};

  @Setup(Level.Trial)
  public void load() throws IOException {
    instances = Recording.sample(InstanceFile.read(Path.of(instanceFile)), instanceCount);
    options =
        SolveOptions.DEFAULT
            .withTimeLimitSeconds(timeLimitSeconds)
            .withTolerance(tolerance)
            .withThreads(threads);
    for (String option : nativeOptions.lines().toList()) {
      String[] sides = option.split("=", 2);
      options = options.withNativeOption(sides[0], sides[1]);
    }
    nanos = new long[instances.size()];
  }

  // JMH warns against fixtures per invocation for short work; ours takes milliseconds at least.
  @Setup(Level.Invocation)
  public void newSolvers() {
    solvers = instances.stream().map(instance -> Backends.named(solver)).toList();
    answers.clear();
  }

  @Benchmark
  public void solveSequence() {
    for (int i = 0; i < nanos.length; i++) {
      long started = System.nanoTime();
      Solution answer = solvers.get(i).solve(instances.get(i).problem(), options);
      nanos[i] = System.nanoTime() - started;
      answers.add(answer);
      if (answer.status() == Status.TIME_LIMIT) {
        return;
      }
    }
  }

  /** A failed answer ends the run, since the cell will have no time anyway. */
  @TearDown(Level.Invocation)
  public void check(IterationParams iteration) throws IOException {
    boolean measured = iteration.getType() == IterationType.MEASUREMENT;
    List<Sample> samples =
        IntStream.range(0, answers.size())
            .mapToObj(
                i ->
                    Sample.judge(
                        i, instances.get(i), answers.get(i), options, measured, nanos[i] / 1e6))
            .toList();
    Files.write(
        Path.of(sampleFile),
        samples.stream().map(Sample::toLine).toList(),
        StandardOpenOption.APPEND);
    for (Sample sample : samples) {
      if (!sample.isOk()) {
        throw new IllegalStateException(
            instances.get(sample.instance()).name()
                + ": "
                + sample.verdict()
                + "; the solver said "
                + answers.get(sample.instance()));
      }
    }
  }
}
