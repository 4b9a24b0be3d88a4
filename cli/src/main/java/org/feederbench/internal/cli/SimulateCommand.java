package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.simulation.RunFiles;
import org.feederbench.internal.results.simulation.RunSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "simulate",
    description = "Run the controller in closed loop, and test its exactness at every step.")
final class SimulateCommand implements Callable<Integer> {
  @Mixin private final LoopOptions options = new LoopOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Scenario scenario = options.scenario();
    Solvers solvers = options.solvers();
    try (OutputFolder folder = output.open("simulate", scenario)) {
      return simulate(scenario, solvers, folder);
    }
  }

  private int simulate(Scenario scenario, Solvers solvers, OutputFolder folder) throws IOException {
    Run run;
    try (ProgressBar bar = console.progress("closed loop", scenario.clock().runSteps())) {
      run = ClosedLoop.examine(scenario, solvers, LoopOptions.stepping(bar));
    }
    RunFiles.write(run, options.notes(), folder);
    folder.commit();
    RunSummary summary = new RunSummary(run);
    console.result(
        summary.json(),
        TextTables.terminal(summary.comparison())
            + "\n"
            + String.join("\n", summary.statements())
            + "\n");
    summary.warnings().forEach(console::warn);
    LoopOptions.saved(console, folder);
    return Main.DONE;
  }
}
