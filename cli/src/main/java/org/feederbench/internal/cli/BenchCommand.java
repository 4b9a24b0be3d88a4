package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.internal.benchmarks.BenchResult;
import org.feederbench.internal.benchmarks.ScenarioBench;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.input.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.internal.results.bench.BenchFiles;
import org.feederbench.internal.results.bench.TimingTables;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.ir.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description =
        "Run the closed loop once, freeze its problems, and time solvers on them under JMH.")
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "A YAML file, or a bundled scenario. Default: ${DEFAULT-VALUE}.")
  private String scenarioName = "paper";

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      description = "Default: every available one.")
  private List<String> solverNames = new ArrayList<>();

  @Option(
      names = "--problem",
      paramLabel = "KIND",
      split = ",",
      description = "Any of stage1, stage2 and pnp. Default: all.")
  private List<ProblemKind> problems = new ArrayList<>();

  @Option(names = "--quick", description = "Shorten warm-up and measurement. The tables say so.")
  private boolean quick;

  @Mixin private final TimeLimit timeLimit = new TimeLimit();
  @Mixin private final Settings settings = new Settings();
  @Mixin private final Destination destination = new Destination();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Scenario scenario = ScenarioReader.read(scenarioName, settings.assignments);
    List<Solver> solvers =
        solverNames.isEmpty()
            ? Backends.installed().stream()
                .filter(solver -> solver.unavailableReason().isEmpty())
                .toList()
            : solverNames.stream().distinct().map(Backends::named).toList();
    List<ProblemKind> kinds = problems.isEmpty() ? List.of(ProblemKind.values()) : problems;
    Effort effort = Effort.of(quick, timeLimit.orElse(60));
    OutputFolder folder = destination.open("bench", scenario);
    Recording recording;
    try (ProgressBar bar = console.progress("recording", scenario.clock().runSteps())) {
      recording = Recording.of(scenario, Backends.named(Backends.DEFAULT), kinds, bar::step);
    }
    BenchResult result = time(recording, solvers, effort, folder);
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

  private BenchResult time(
      Recording recording, List<Solver> solvers, Effort effort, OutputFolder folder)
      throws IOException {
    BenchFiles files = new BenchFiles(folder, scenarioName, settings.assignments);
    int iterations = recording.instances().size() * solvers.size() * effort.iterationsPerCell();
    try (ProgressBar bar = console.progress("timing", iterations)) {
      return ScenarioBench.run(
          recording,
          solvers,
          effort,
          folder.path(),
          new ScenarioBench.Listener() {
            @Override
            public void cellStarts(ProblemKind problem, String solver) {
              bar.setExtraMessage(problem.label() + " " + solver);
            }

            @Override
            public void iterationDone() {
              bar.step();
            }

            @Override
            public void resultSoFar(BenchResult result) throws IOException {
              bar.stepTo((long) result.cells().size() * effort.iterationsPerCell());
              files.write(result);
            }
          });
    }
  }
}
