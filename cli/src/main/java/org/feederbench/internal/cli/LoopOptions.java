package org.feederbench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import me.tongfei.progressbar.ProgressBar;
import org.feederbench.api.Simulator;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario and the options of every command that runs the closed loop for its results. */
final class LoopOptions {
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

  @Option(
      names = "--recover",
      description =
          "Replace plans that are not exact by ones that are feasible in AC, where found.")
  private boolean recover;

  @Option(
      names = "--joint-admission",
      description =
          "Decide the deferrable requests of a step in one MIP: most admitted, then least delay.")
  private boolean joint;

  @Mixin private final SetOption settings = new SetOption();

  private final Set<String> notes = new LinkedHashSet<>();

  Scenario scenario() {
    return scenario(List.of());
  }

  /** With more settings, which win over the flags and over {@code --set}. */
  Scenario scenario(List<String> more) {
    return Notes.overhear(notes::add, () -> ScenarioReader.read(scenarioName, settings(more)));
  }

  org.feederbench.api.Scenario readScenario() {
    return org.feederbench.api.Scenario.read(
        scenarioName, settings(List.of()).toArray(String[]::new));
  }

  Simulator simulator() {
    Solvers solvers = solvers();
    return Simulator.using(solvers.main()).withReferenceSolver(solvers.reference());
  }

  private List<String> settings(List<String> more) {
    List<String> all = new ArrayList<>(settings.assignments);
    if (recover) {
      all.add("recover=true");
    }
    if (joint) {
      all.add("admission=joint");
    }
    all.addAll(more);
    return all;
  }

  /** What the readers of the scenarios so far assumed or left out. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  Solvers solvers() {
    Solver solver = Backends.named(solverName);
    return new Solvers(
        solver,
        referenceSolverName == null ? solver : Backends.named(referenceSolverName),
        Backends.named(Backends.DEFAULT),
        Proofs.by(Referees::of));
  }

  static LoopListener stepping(ProgressBar bar) {
    return new LoopListener() {
      @Override
      public void stepDone() {
        bar.step();
      }
    };
  }

  static void saved(Console console, Path folder) {
    if (!Svg.canDraw()) {
      console.warn(Svg.NO_FONTS);
    }
    console.note("Saved in " + folder + "; open report.html for the figures.");
  }
}
