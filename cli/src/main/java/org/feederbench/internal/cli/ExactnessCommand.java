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
import org.feederbench.internal.results.exactness.Study;
import org.feederbench.internal.results.exactness.StudyFiles;
import org.feederbench.internal.results.exactness.StudySummary;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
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
    Scenario base = options.scenario();
    List<Study.Axis> axes = sweep.axes();
    List<List<String>> values = SweepOption.points(axes);
    // All are read first, so that a bad value is found before the work and not after.
    List<Scenario> scenarios =
        values.stream().map(point -> SweepOption.scenario(options, base, axes, point)).toList();
    Solvers solvers = options.solvers();
    OutputFolder folder = output.open("exactness", base);

    List<Study.Point> points = new ArrayList<>();
    try (ProgressBar bar =
        console.progress(
            "closed loop",
            scenarios.stream().mapToInt(scenario -> scenario.clock().runSteps()).sum())) {
      for (int i = 0; i < scenarios.size(); i++) {
        Scenario scenario = scenarios.get(i);
        long done = bar.getCurrent() + scenario.clock().runSteps();
        Study.Point point = examine(values.get(i), scenario, solvers, LoopOptions.stepping(bar));
        bar.stepTo(done);
        points.add(point);
        if (scenario.controllerOptions().recover() && point.run().isPresent()) {
          StudyFiles.writeRun(
              point.run().get(),
              axes.isEmpty() ? OptionalInt.empty() : OptionalInt.of(i),
              options.notes(),
              folder);
        }
      }
    }
    Study study = new Study(axes, points);
    StudyFiles.write(study, options.notes(), folder);
    StudySummary summary = new StudySummary(study);
    console.result(
        summary.json(),
        TextTables.terminal(summary.table())
            + "\n"
            + String.join("\n", summary.statements())
            + "\n");
    LoopOptions.saved(console, folder);
    return study.isExact() ? Main.DONE : Main.FAILED;
  }

  /** In a sweep, a point that can't be run is part of the map. */
  private static Study.Point examine(
      List<String> values, Scenario scenario, Solvers solvers, LoopListener listener) {
    Theorem theorem = Theorem.of(scenario);
    try {
      return new Study.Point(
          values,
          scenario,
          theorem,
          Optional.of(ClosedLoop.examine(scenario, solvers, listener)),
          "");
    } catch (SolveException e) {
      if (values.isEmpty()) {
        throw e;
      }
      return new Study.Point(
          values, scenario, theorem, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }
}
