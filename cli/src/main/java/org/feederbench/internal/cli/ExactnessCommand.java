package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.exactness.Theorem;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.internal.results.exactness.ExactnessFiles;
import org.feederbench.internal.results.exactness.ExactnessSummary;
import org.feederbench.internal.results.exactness.Sweep;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.simulation.OutputWarmUp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "exactness",
    description = "Say where and why the relaxation is not exact. Exits with 1 if any step is not.")
final class ExactnessCommand implements Callable<Integer> {
  @Mixin private final LoopOptions options = new LoopOptions();
  @Mixin private final SweepOption sweep = new SweepOption();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Scenario base = OutputWarmUp.during(options::scenario);
    List<Sweep.Axis> axes = sweep.axes();
    // All are read first, so that a bad value is found before the work and not after.
    List<Scenario> scenarios =
        SweepOption.points(axes).stream()
            .map(point -> SweepOption.scenario(options, base, axes, point))
            .toList();
    Solvers solvers = options.solvers();
    try (OutputFolder folder = output.open("exactness", base)) {
      return sweep(axes, scenarios, solvers, folder);
    }
  }

  private int sweep(
      List<Sweep.Axis> axes, List<Scenario> scenarios, Solvers solvers, OutputFolder folder)
      throws IOException {

    List<List<String>> values = SweepOption.points(axes);
    List<Sweep.Point> points = new ArrayList<>();
    try (ProgressBar bar =
        console.progress(
            "closed loop",
            scenarios.stream().mapToInt(scenario -> scenario.clock().runSteps()).sum())) {
      for (int i = 0; i < scenarios.size(); i++) {
        Scenario scenario = scenarios.get(i);
        long done = bar.getCurrent() + scenario.clock().runSteps();
        Sweep.Point point = examine(values.get(i), scenario, solvers, LoopOptions.stepping(bar));
        bar.stepTo(done);
        points.add(point);
        if (scenario.controllerOptions().recover() && point.run().isPresent()) {
          ExactnessFiles.writeRun(
              point.run().get(),
              axes.isEmpty() ? OptionalInt.empty() : OptionalInt.of(i),
              options.notes(),
              folder);
        }
      }
    }
    Sweep swept = new Sweep(axes, points);
    ExactnessFiles.write(swept, options.notes(), folder);
    folder.commit();
    ExactnessSummary summary = new ExactnessSummary(swept);
    console.result(
        summary.json(),
        TextTables.terminal(summary.table())
            + "\n"
            + String.join("\n", summary.statements())
            + "\n");
    summary.warnings().forEach(console::warn);
    LoopOptions.saved(console, folder.path());
    return swept.isExact() ? Main.DONE : Main.FAILED;
  }

  /** In a sweep, a point that can't be run is part of the map. */
  private static Sweep.Point examine(
      List<String> values, Scenario scenario, Solvers solvers, LoopListener listener) {
    Theorem theorem = Theorem.of(scenario);
    try {
      return new Sweep.Point(
          values,
          scenario,
          theorem,
          Optional.of(ClosedLoop.examine(scenario, solvers, listener)),
          "");
    } catch (SolveException e) {
      if (values.isEmpty()) {
        throw e;
      }
      return new Sweep.Point(
          values, scenario, theorem, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }
}
