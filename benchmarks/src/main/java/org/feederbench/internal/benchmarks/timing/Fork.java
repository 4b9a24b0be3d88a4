package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** What both benchmarks have in a forked JVM: the solver, its options, and a way to report. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public abstract class Fork {
  /** A run that allows less for its warm-up can't spare the seconds that compiling them takes. */
  private static final int WARMUP_MILLIS_FOR_VECTORS = 8000;

  @Param("")
  public String solver = "";

  @Param("false")
  public boolean warm;

  @Param("60")
  public double timeLimitSeconds;

  @Param("1e-8")
  public double tolerance;

  @Param("1")
  public int threads;

  /** One {@code NAME=VALUE} to a line. */
  @Param("")
  public String nativeOptions = "";

  @Param("")
  public String sampleFile = "";

  /** Written by the first fork to finish, unless it is there already. */
  @Param("")
  public String memoryFile = "";

  /** How long the warm-up may go on, past JMH's own, for the times to settle. */
  @Param("0")
  public int mostWarmupMillis;

  SolveOptions options;
  Sample.Phase phase = Sample.Phase.WARM_UP;
  Supplier<Solver> newSolver;
  ForkWatchdog watchdog;

  private final WarmUp warmUp = new WarmUp();
  private long began;
  private long compiledBefore;

  @Setup(Level.Trial)
  public void begin() throws IOException {
    watchdog = ForkWatchdog.start(Path.of(sampleFile));
    options =
        SolveOptions.DEFAULT
            .withTimeLimitSeconds(timeLimitSeconds)
            .withTolerance(tolerance)
            .withThreads(threads)
            .withWarmStart(warm);
    for (String option : nativeOptions.lines().toList()) {
      String[] sides = option.split("=", 2);
      options = options.withNativeOption(sides[0], sides[1]);
    }
    System.setProperty(ForkFlags.VECTORS, "never");
    load();
    // The kernels are compiled before the warm-up or not at all, and never beside a measurement.
    if (solver.equals("ipm") && mostWarmupMillis >= WARMUP_MILLIS_FOR_VECTORS && mayHaveCones()) {
      System.setProperty(ForkFlags.VECTORS, "always");
    }
    newSolver = supplierOf(solver);
    began = System.nanoTime();
    compiledBefore = compiledMillis();
  }

  /** JMH's warm-up has a fixed length, so ours goes on from there, before its first measurement. */
  @Setup(Level.Iteration)
  public void settle(IterationParams iteration) throws IOException {
    if (iteration.getType() == IterationType.MEASUREMENT && phase == Sample.Phase.WARM_UP) {
      while (!warmUp.hasSettled() && elapsedMillis() < mostWarmupMillis) {
        runPass();
      }
      phase = warmUp.hasSettled() ? Sample.Phase.SETTLED : Sample.Phase.UNSETTLED;
    }
  }

  private double elapsedMillis() {
    return (System.nanoTime() - began) / 1e6;
  }

  private static long compiledMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler == null || !compiler.isCompilationTimeMonitoringSupported()
        ? 0
        : compiler.getTotalCompilationTime();
  }

  /** One invocation of the benchmark, with its set-up and its checks. */
  abstract void runPass() throws IOException;

  abstract void load() throws IOException;

  /** Without cones, {@code ipm} has no use for its vector kernels. */
  boolean mayHaveCones() {
    return true;
  }

  /** Looks the backend up once: that takes longer than a small solve. */
  static Supplier<Solver> supplierOf(String name) {
    Supplier<Solver> maker = Backends.maker(name);
    // A child process starts now, and not in a solve.
    Optional<String> unavailable = maker.get().unavailableReason();
    if (unavailable.isPresent()) {
      throw new IllegalStateException(name + " is unavailable: " + unavailable.get());
    }
    return () -> Backends.bridged(maker.get());
  }

  /** Hands the samples over, and ends the fork if {@code stop}, since the cell has no time then. */
  void report(List<Sample> samples, boolean stop) throws IOException {
    Files.write(
        Path.of(sampleFile),
        samples.stream().map(Sample::toLine).toList(),
        StandardOpenOption.APPEND);
    warmUp.add(samples, elapsedMillis(), (double) (compiledMillis() - compiledBefore));
    for (Sample sample : samples) {
      if (stop && !sample.judgement().passed()) {
        throw new IllegalStateException(
            sample.judgement().verdict() + ": " + sample.judgement().reason());
      }
    }
  }

  void reportMemory(DoubleSupplier peak) throws IOException {
    if (!Files.exists(Path.of(memoryFile))) {
      double resident = MemoryProbe.peakResident();
      Files.write(
          Path.of(memoryFile),
          List.of(Double.toString(peak.getAsDouble()), Double.toString(resident)));
    }
  }
}
