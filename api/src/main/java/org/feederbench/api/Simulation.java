package org.feederbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.feederbench.internal.results.simulation.RunFiles;
import org.feederbench.internal.results.simulation.RunSummary;

/** A finished closed loop. */
public final class Simulation {
  private final Run run;
  private final List<String> notes;

  Simulation(Run run, List<String> notes) {
    this.run = run;
    this.notes = notes;
  }

  /** The headline figures. */
  public Figures figures() {
    return new Figures(run);
  }

  /** Every step, in order. */
  public List<StepResult> steps() {
    return run.steps().stream().map(step -> new StepResult(step, run.scenario())).toList();
  }

  /** The decision on every request, in the order of {@link Scenario#requests}. */
  public List<AdmissionResult> admissions() {
    return run.admissions().stream().map(each -> new AdmissionResult(each, run)).toList();
  }

  /** The optimum of stage 1. */
  public double stage1Objective() {
    return run.stage1().objective();
  }

  /** Only if stage 1 is exact does the paper's guarantee hold for the real feeder. */
  public boolean isStage1Exact() {
    return run.stage1().isExact();
  }

  /** What a reader must know before trusting the figures. */
  public List<String> warnings() {
    return List.copyOf(new RunSummary(run).warnings());
  }

  /** The content of {@code summary.json}. */
  public String json() {
    return Json.text(new RunSummary(run).json());
  }

  /**
   * Writes the files of the command {@code simulate}.
   *
   * @throws IllegalArgumentException if the folder can't be used, or another run is in it
   * @throws IOException if a file can't be saved; the folder then keeps the files that it had
   */
  public void save(Path folder) throws IOException {
    try (OutputFolder out = Failures.translated(() -> OutputFolder.open(folder))) {
      saveTo(out);
    }
  }

  void saveTo(OutputFolder folder) throws IOException {
    Failures.translated(
        () -> {
          RunFiles.refuseOtherPrices(folder, "");
          return folder;
        });
    RunFiles.write(run, notes, folder);
    folder.commit();
  }

  /** The summary that the command prints. It is for people, and its form may change. */
  @Override
  public String toString() {
    RunSummary summary = new RunSummary(run);
    return TextTables.terminal(summary.comparison())
        + "\n"
        + String.join("\n", summary.statements())
        + "\n";
  }
}
