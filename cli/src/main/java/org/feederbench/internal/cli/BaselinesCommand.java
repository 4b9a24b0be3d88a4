package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.baselines.Baselines;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.internal.results.baselines.BaselineFiles;
import org.feederbench.internal.results.baselines.BaselineSummary;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.simulation.OutputWarmUp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "baselines",
    description = "Compare the controller with no control, a simple rule and perfect foresight.")
final class BaselinesCommand implements Callable<Integer> {
  @Mixin private final LoopOptions options = new LoopOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "The most that the admission MIP of perfect foresight may take. Default:"
              + " ${DEFAULT-VALUE}.")
  private double seconds = 60;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          "--time-limit", "must be a number of seconds above 0, not " + seconds);
    }
    Scenario scenario = OutputWarmUp.during(options::scenario);
    Solvers solvers = options.solvers();
    try (OutputFolder folder = output.open("baselines", scenario)) {
      return compare(scenario, solvers, folder);
    }
  }

  private int compare(Scenario scenario, Solvers solvers, OutputFolder folder) throws IOException {
    Baselines baselines;
    // The last tick is perfect foresight.
    try (ProgressBar bar =
        console.progress("baselines", Baselines.LOOPS * scenario.clock().runSteps() + 1)) {
      baselines = Baselines.of(scenario, solvers, seconds, LoopOptions.stepping(bar));
      bar.step();
    }
    BaselineFiles.write(baselines, options.notes(), folder);
    folder.commit();
    BaselineSummary summary = new BaselineSummary(baselines);
    console.result(
        summary.json(),
        TextTables.terminal(summary.table()) + "\n" + BaselineSummary.CAVEAT + "\n");
    summary.warnings().forEach(console::warn);
    LoopOptions.saved(console, folder.path());
    return Main.DONE;
  }
}
