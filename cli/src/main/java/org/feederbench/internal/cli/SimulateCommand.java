package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.input.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.loop.ClosedLoop;
import org.feederbench.internal.mpc.loop.LoopListener;
import org.feederbench.internal.mpc.loop.Solvers;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.simulation.RunFiles;
import org.feederbench.internal.results.simulation.RunSummary;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Run the controller in closed loop, and test its exactness at every step.")
final class SimulateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A YAML file, or a bundled scenario such as paper.")
  private String scenarioName = "";

  @Option(names = "--solver", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
  private String solverName = Backends.DEFAULT;

  @Option(
      names = "--reference-solver",
      paramLabel = "NAME",
      description = "The solver for stage 1. Default: the same.")
  private @Nullable String referenceSolverName;

  @Mixin private final Settings settings = new Settings();
  @Mixin private final Destination destination = new Destination();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Scenario scenario = ScenarioReader.read(scenarioName, settings.assignments);
    Solver solver = Backends.named(solverName);
    Solver referenceSolver =
        referenceSolverName == null ? solver : Backends.named(referenceSolverName);
    OutputFolder folder = destination.open("simulate", scenario);
    Run run;
    try (ProgressBar bar = console.progress("closed loop", scenario.clock().runSteps())) {
      run =
          ClosedLoop.run(
              scenario,
              new Solvers(solver, referenceSolver, Backends.named(Backends.DEFAULT)),
              new LoopListener() {
                @Override
                public void stepDone() {
                  bar.step();
                }
              });
    }
    RunFiles.write(run, folder);
    RunSummary summary = new RunSummary(run);
    console.result(
        summary.json(),
        TextTables.terminal(summary.comparison())
            + "\n"
            + String.join("\n", summary.statements())
            + "\n");
    summary.warnings().forEach(console::warn);
    if (!Svg.canDraw()) {
      console.warn(Svg.NO_FONTS);
    }
    console.note("Saved in " + folder.path() + "; open report.html for the figures.");
    return Main.DONE;
  }
}
