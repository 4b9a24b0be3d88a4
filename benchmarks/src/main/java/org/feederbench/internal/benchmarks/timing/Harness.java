package org.feederbench.internal.benchmarks.timing;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.benchmarks.store.SaveException;
import org.feederbench.internal.ir.HeldResources;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one cell under JMH, a forked JVM at a time, and leaves JMH's log and JSON in the folder. */
public final class Harness {
  static {
    // JMH's lock is one file for all users, so on a shared machine a stranger's would block us.
    System.setProperty("jmh.ignoreLock", "true");
  }

  /** An interval within this share of the mean is tight enough to use. */
  private static final double TIGHT_INTERVAL = 0.1;

  /** A cell that has taken this long gets no forks beyond its least number. */
  private static final double MOST_SECONDS = 120;

  private final RunFolder folder;
  private final Cell cell;
  private final LoopSummary recorded;
  private final int instances;
  private final Path sampleFile;
  private final Path memoryFile;
  private final Path workloadFile;
  private final Path logFile;
  private final Path jsonFile;
  private final List<RunResult> forks = new ArrayList<>();
  private final List<Double> means = new ArrayList<>();
  private int samplesRead;
  private double seconds;

  /** Times this many of the recorded instances, evenly spaced. */
  public Harness(RunFolder folder, Cell cell, LoopSummary recorded, int instances) {
    this.folder = folder;
    this.cell = cell;
    this.recorded = recorded;
    this.instances = instances;
    sampleFile = folder.scratch(cell, "samples");
    memoryFile = folder.scratch(cell, "memory");
    workloadFile = folder.scratch(cell, "workload");
    logFile = folder.jmh(cell, ".log");
    jsonFile = folder.jmh(cell, ".json");
  }

  /** Runs the next fork. The timing comes with the last one, or with one that fails. */
  public Optional<CellTiming> fork(Runnable afterIteration) throws IOException {
    if (forks.isEmpty()) {
      begin();
    }
    long started = System.nanoTime();
    Optional<RunResult> result = run(afterIteration);
    seconds += (System.nanoTime() - started) / 1e9;
    if (result.isPresent()) {
      List<Sample> samples = samples(sampleFile);
      forks.add(result.get());
      means.add(
          result.get().getPrimaryResult().getScore()
              * SampleAggregation.shareOnTheClock(samples.subList(samplesRead, samples.size())));
      samplesRead = samples.size();
    }
    return result.isPresent() && needsAnotherFork(forkMeans(), cell.conditions().effort(), seconds)
        ? Optional.empty()
        : Optional.of(finish(result.isPresent()));
  }

  static boolean needsAnotherFork(double[] forkMeans, Effort effort, double secondsSpent) {
    double mean = Arrays.stream(forkMeans).average().orElse(Double.NaN);
    return forkMeans.length < effort.forks()
        || (forkMeans.length < effort.mostForks()
            && secondsSpent < MOST_SECONDS
            && !(SampleAggregation.halfInterval(forkMeans) <= TIGHT_INTERVAL * mean));
  }

  private double[] forkMeans() {
    return means.stream().mapToDouble(mean -> mean).toArray();
  }

  /** Clears away what a killed run may have left. */
  private void begin() throws IOException {
    Files.deleteIfExists(jsonFile);
    Files.deleteIfExists(memoryFile);
    Files.writeString(logFile, "");
    Files.writeString(sampleFile, "");
    if (cell.conditions().effort().equals(Effort.PILOT)) {
      Files.createFile(memoryFile);
    }
    if (cell.timesTheLoop()) {
      JsonFiles.write(workloadFile, cell.namedWorkload().workload());
    }
  }

  private CellTiming finish(boolean complete) throws IOException {
    double[] forkMeans = {};
    if (complete) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, jsonFile.toString()).writeOut(forks);
      dropPaths(jsonFile);
      forkMeans = forkMeans();
    }
    CellTiming timing =
        SampleAggregation.of(
            instances, samples(sampleFile), forkMeans, memory(memoryFile), dropPaths(logFile));
    for (Path scratch : List.of(sampleFile, memoryFile, workloadFile)) {
      Files.deleteIfExists(scratch);
    }
    return timing;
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

    String text =
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            .replace(folder.path() + File.separator, "")
            .replace(System.getProperty("java.home"), "$JAVA_HOME");
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new SaveException(file, e);
    }
    return text;
  }

  private Optional<RunResult> run(Runnable afterIteration) throws IOException {
    // A licence may have one seat, which the fork needs.
    HeldResources.release();
    ChainedOptionsBuilder options =
        cell.timesTheLoop()
            ? options()
                .include(LoopBenchmark.class.getName())
                .param("workloadFile", workloadFile.toString())
                .param("decisions", recorded.decisions())
            : options()
                .include(SolveBenchmark.class.getName())
                .param("instanceFile", folder.instances(cell).toString())
                .param("unknownUnits", Boolean.toString(cell.problem().equals("file")))
                .param("instanceCount", Integer.toString(instances));
    try (PrintStream log =
        new PrintStream(
            Files.newOutputStream(logFile, StandardOpenOption.APPEND),
            true,
            StandardCharsets.UTF_8)) {
      try {
        return Optional.of(
            new Runner(options.build(), withProgress(log, afterIteration)).runSingle());
      } catch (RunnerException | IllegalStateException e) {
        e.printStackTrace(log);
        return Optional.empty();
      }
    }
  }

  private ChainedOptionsBuilder options() {
    Conditions conditions = cell.conditions();
    Effort effort = conditions.effort();
    return new OptionsBuilder()
        .param("sampleFile", sampleFile.toString())
        .param("memoryFile", memoryFile.toString())
        .param("mostWarmupMillis", Integer.toString(effort.mostWarmupMillis()))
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
        .forks(1)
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
  private static OutputFormat withProgress(PrintStream log, Runnable afterIteration) {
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
