package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.feederbench.api.Scenario;
import org.feederbench.api.Simulation;
import org.feederbench.api.Simulator;
import org.feederbench.internal.results.simulation.OutputWarmUp;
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
    Scenario scenario = OutputWarmUp.during(options::readScenario);
    Simulator simulator = options.simulator();
    Path folder = output.folder("simulate-" + scenario.name());
    Simulation simulation;
    try (ProgressDisplay bar = new ProgressDisplay(console, "closed loop", scenario.steps())) {
      simulation = simulator.withProgress(bar).simulate(scenario, folder);
    }
    console.result(simulation.json(), simulation.toString());
    simulation.warnings().forEach(console::warn);
    LoopOptions.saved(console, folder);
    return Main.DONE;
  }
}
