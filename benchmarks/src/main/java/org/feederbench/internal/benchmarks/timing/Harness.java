package org.feederbench.internal.benchmarks.timing;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.feederbench.internal.benchmarks.instances.Recorded;
import org.feederbench.internal.benchmarks.plan.Cell;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.feeders.campaign.Conditions;
import org.feederbench.internal.feeders.campaign.Effort;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one cell under JMH, in forked JVMs, and leaves JMH's log and JSON in the folder. */
public record Harness(RunFolder folder, Cell cell, Runnable afterIteration) {
  static {
    // JMH's lock is one file for all users, so on a shared machine a stranger's would block us.
    System.setProperty("jmh.ignoreLock", "true");
  }

  /** Times this many of the recorded instances, evenly spaced. */
  public Timing time(Recorded recorded, int instances) throws IOException {
    Path samples = folder.scratch(cell, "samples");
    Path memory = folder.scratch(cell, "memory");
    Path workload = folder.scratch(cell, "workload");
    Path log = folder.jmh(cell, ".log");
    Path json = folder.jmh(cell, ".json");
    try {
      Files.deleteIfExists(json);
      Files.deleteIfExists(memory);
      Files.writeString(samples, "");
      if (cell.conditions().effort().equals(Effort.PILOT)) {
        Files.createFile(memory);
      }
      ChainedOptionsBuilder options =
          options(instances)
              .param("sampleFile", samples.toString())
              .param("memoryFile", memory.toString());
      if (cell.timesTheLoop()) {
        JsonFiles.write(workload, cell.subject().workload());
        options
            .include(LoopBenchmark.class.getName())
            .param("workloadFile", workload.toString())
            .param("decisions", recorded.decisions());
      } else {
        options
            .include(SolveBenchmark.class.getName())
            .param("instanceFile", folder.instances(cell).toString())
            .param("instanceCount", Integer.toString(instances));
      }
      double[] forkMeans = forkMeans(options.build(), log, json);
      dropPaths(json);
      return Timings.of(instances, samples(samples), forkMeans, memory(memory), dropPaths(log));
    } finally {
      for (Path scratch : List.of(samples, memory, workload)) {
        Files.deleteIfExists(scratch);
      }
    }
  }

  /** A fork that dies may leave half a line. */
  private static List<Sample> samples(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().map(Sample::fromLine).toList();
  }

  private static Memory memory(Path file) throws IOException {
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    return lines.size() < 2
        ? Memory.NONE
        : new Memory(
            Double.NaN, Double.parseDouble(lines.get(0)), Double.parseDouble(lines.get(1)));
  }

  /** Results are made to be shared, and this machine's folders mean nothing elsewhere. */
  private String dropPaths(Path file) throws IOException {
    if (!Files.exists(file)) {
      return "";
    }
    String text =
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            .replace(folder.path() + File.separator, "")
            .replace(System.getProperty("java.home"), "$JAVA_HOME");
    Files.writeString(file, text);
    return text;
  }

  private double[] forkMeans(Options options, Path logFile, Path json) throws IOException {
    try (PrintStream log =
        new PrintStream(Files.newOutputStream(logFile), true, StandardCharsets.UTF_8)) {
      try {
        RunResult result = new Runner(options, withProgress(log)).runSingle();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, json.toString())
            .writeOut(List.of(result));
        return result.getBenchmarkResults().stream()
            .mapToDouble(fork -> fork.getPrimaryResult().getScore())
            .toArray();
      } catch (RunnerException | IllegalStateException e) {
        e.printStackTrace(log);
        return new double[0];
      }
    }
  }

  private ChainedOptionsBuilder options(int instances) {
    Conditions conditions = cell.conditions();
    Effort effort = conditions.effort();
    return new OptionsBuilder()
        .param("solver", cell.solver().name())
        .param("warm", Boolean.toString(cell.warm()))
        .param("timeLimitSeconds", Double.toString(conditions.timeLimitSeconds()))
        .param("tolerance", Double.toString(conditions.tolerance()))
        .param("threads", Integer.toString(cell.solver().threads()))
        .param(
            "nativeOptions",
            cell.solver().options().entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining("\n")))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .operationsPerInvocation(instances)
        .forks(effort.forks())
        .warmupIterations(effort.warmups())
        .warmupTime(TimeValue.milliseconds(effort.warmupMillis()))
        .measurementIterations(effort.measurements())
        .measurementTime(TimeValue.milliseconds(effort.iterationMillis()))
        // The limit on each solve bounds an iteration; JMH's own would interrupt a long, valid one.
        .timeout(TimeValue.days(365))
        .jvmArgs(ForkFlags.of(conditions.heapMegabytes()).toArray(String[]::new))
        .jvmArgsAppend("-XX:ErrorFile=" + folder.jmh(cell, ".crash.log"))
        .shouldFailOnError(true);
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
