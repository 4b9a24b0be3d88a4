package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.internal.benchmarks.BenchPlan;
import org.feederbench.internal.benchmarks.BenchResult;
import org.feederbench.internal.benchmarks.ScenarioBench;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.input.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.internal.results.bench.BenchFiles;
import org.feederbench.internal.results.bench.TimingTables;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description =
        "Run the closed loop once, freeze its problems, and time solvers on them under JMH.")
final class BenchCommand implements Callable<Integer> {
  private static final int QUICK_SAMPLE = 6;

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description =
          "A YAML file, or a bundled scenario. Default: about two minutes on paper, with the"
              + " solvers that are quick enough.")
  private @Nullable String scenarioName;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      description = "Default: every available backend.")
  private List<String> solverNames = new ArrayList<>();

  @Option(
      names = "--problem",
      paramLabel = "KIND",
      split = ",",
      description = "Any of stage1, stage2 and pnp. Default: all.")
  private List<ProblemKind> problems = new ArrayList<>();

  @Option(
      names = "--instances",
      paramLabel = "N",
      description =
          "Time at most N evenly spaced instances of each problem. Default: all; 6 for a quick run"
              + " of every backend.")
  private @Nullable Integer instances;

  @Option(names = "--quick", description = "Shorten warm-up and measurement. The tables say so.")
  private boolean quick;

  @Mixin private final Tuning tuning = new Tuning();
  @Mixin private final Settings settings = new Settings();
  @Mixin private final Destination destination = new Destination();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    String name = Objects.requireNonNullElse(scenarioName, "paper");
    Scenario scenario = ScenarioReader.read(name, settings.assignments);
    List<Solver> solvers =
        solverNames.isEmpty()
            ? Backends.available()
            : solverNames.stream().distinct().map(Backends::named).toList();
    SolveOptions options = tuning.options(quick ? 20 : 60);
    int mostInstances = mostInstances();
    OutputFolder folder = destination.open("bench", scenario);
    Recording recording;
    try (ProgressBar bar = console.progress("recording", scenario.clock().runSteps())) {
      recording = Recording.of(scenario, Backends.named(Backends.DEFAULT), bar::step);
    }
    boolean tour = scenarioName == null;
    BenchPlan plan =
        new BenchPlan(
            tour && solverNames.isEmpty() ? quickOnes(solvers, recording) : solvers,
            problems.isEmpty()
                ? List.of(ProblemKind.values())
                : problems.stream().distinct().toList(),
            quick ? Effort.QUICK : tour ? Effort.TOUR : Effort.FULL,
            options,
            mostInstances);
    BenchResult result =
        time(recording, plan, folder, new BenchFiles(folder, name, settings.assignments));
    TimingTables tables = new TimingTables(result);
    console.result(
        Json.rows(tables.full()),
        tables.title()
            + "\n\n"
            + TextTables.terminal(tables.readable())
            + "\n"
            + String.join("\n", tables.notes())
            + "\n");
    tables.warnings().forEach(console::warn);
    console.note("Saved in " + folder.path() + ".");
    return result.cells().stream().anyMatch(cell -> cell.timing().status().equals(Timing.CRASHED))
        ? Main.FAILED
        : Main.DONE;
  }

  private int mostInstances() {
    if (instances == null) {
      return quick && solverNames.isEmpty() && scenarioName != null
          ? QUICK_SAMPLE
          : Integer.MAX_VALUE;
    }
    if (instances < 1) {
      throw new InputException("--instances", "must be 1 or more, not " + instances);
    }
    return instances;
  }

  private List<Solver> quickOnes(List<Solver> solvers, Recording recording) throws IOException {
    List<Solver> chosen = new ArrayList<>();
    for (Solver solver : solvers) {
      if (solver.name().equals(Backends.DEFAULT)
          || ScenarioBench.isQuick(solver, recording.of(ProblemKind.STAGE2))) {
        chosen.add(solver);
      } else {
        console.note(solver.name() + " is too slow for this short run; 'bench paper' includes it.");
      }
    }
    return chosen;
  }

  private BenchResult time(
      Recording recording, BenchPlan plan, OutputFolder folder, BenchFiles files)
      throws IOException {
    int cellCount = plan.problems().size() * plan.solvers().size();
    try (ProgressBar bar = console.progress("timing", 100)) {
      return ScenarioBench.run(
          recording,
          plan,
          folder.path(),
          new ScenarioBench.Listener() {
            @Override
            public void cellStarts(ProblemKind problem, String solver) {
              bar.setExtraMessage(problem.label() + " " + solver);
            }

            @Override
            public void progressed(double cells) {
              bar.stepTo((long) (100 * cells / cellCount));
            }

            @Override
            public void resultSoFar(BenchResult result) throws IOException {
              files.write(result);
            }
          });
    }
  }
}
