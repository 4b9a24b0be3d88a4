package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.feederbench.ir.SolveOptions;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link SolveBenchmark} under JMH, in forked JVMs. */
public final class Harness {
  /** The serial collector keeps a solve on one thread, and charges it for its own garbage. */
  public static final List<String> JVM_FLAGS =
      List.of("-XX:+UseSerialGC", "-Xms512m", "-XX:MaxRAMPercentage=50");

  static {
    // JMH's lock is one file for all users, so on a shared machine a stranger's would block us.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private final Effort effort;
  private final SolveOptions solveOptions;
  private final Runnable afterIteration;

  public Harness(Effort effort, SolveOptions solveOptions, Runnable afterIteration) {
    this.solveOptions = solveOptions;
    this.effort = effort;
    this.afterIteration = afterIteration;
  }

  /**
   * Times a solver on this many instances of a file, evenly spaced. JMH's log and JSON go to {@code
   * stem.log} and {@code stem.json}.
   */
  public Timing time(Path instanceFile, int instances, String solver, Path stem)
      throws IOException {
    if (instances == 0) {
      return Timings.of(0, List.of(), new double[0]);
    }
    Path json = stem.resolveSibling(stem.getFileName() + ".json");
    Files.deleteIfExists(json);
    Path samples = Files.createTempFile("feederbench", ".samples");
    try (PrintStream log =
        new PrintStream(
            Files.newOutputStream(stem.resolveSibling(stem.getFileName() + ".log")),
            true,
            StandardCharsets.UTF_8)) {
      double[] forkMeans = forkMeans(options(instanceFile, instances, solver, samples), log, json);
      return Timings.of(
          instances,
          Files.readAllLines(samples).stream().map(Sample::fromLine).toList(),
          forkMeans);
    } finally {
      Files.deleteIfExists(samples);
    }
  }

  private double[] forkMeans(Options options, PrintStream log, Path json) {
    try {
      RunResult result = new Runner(options, withProgress(log)).runSingle();
      ResultFormatFactory.getInstance(ResultFormatType.JSON, json.toString())
          .writeOut(List.of(result));
      return result.getBenchmarkResults().stream()
          .mapToDouble(fork -> fork.getPrimaryResult().getScore())
          .toArray();
    } catch (RunnerException e) {
      e.printStackTrace(log);
      return new double[0];
    }
  }

  private Options options(Path instanceFile, int instances, String solver, Path samples) {
    TimeValue iteration = TimeValue.milliseconds(effort.iterationMillis());
    return new OptionsBuilder()
        .include(SolveBenchmark.class.getName())
        .param("instanceFile", instanceFile.toString())
        .param("solver", solver)
        .param("sampleFile", samples.toString())
        .param("timeLimitSeconds", Double.toString(solveOptions.timeLimitSeconds()))
        .param("tolerance", Double.toString(solveOptions.tolerance()))
        .param("threads", Integer.toString(solveOptions.threads()))
        .param(
            "nativeOptions",
            solveOptions.nativeOptions().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining("\n")))
        .param("instanceCount", Integer.toString(instances))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .operationsPerInvocation(instances)
        .forks(effort.forks())
        .warmupIterations(effort.warmups())
        .warmupTime(iteration)
        .measurementIterations(effort.measurements())
        .measurementTime(iteration)
        // The limit on each solve bounds an iteration; JMH's own would interrupt a long, valid one.
        .timeout(TimeValue.days(365))
        .jvmArgs(JVM_FLAGS.toArray(String[]::new))
        .shouldFailOnError(true)
        .build();
  }

  /** JMH's text output, which also reports each finished iteration. */
  private OutputFormat withProgress(PrintStream log) {
    OutputFormat text = OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL);
    return (OutputFormat)
        Proxy.newProxyInstance(
            OutputFormat.class.getClassLoader(),
            new Class<?>[] {OutputFormat.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("iterationResult")) {
                afterIteration.run();
              }
              return method.invoke(text, arguments);
            });
  }
}
