package org.feederbench.internal.benchmarks;

import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.SolveOptions;

/** Picks the solvers for a run that should take minutes. */
public final class QuickSolvers {
  private QuickSolvers() {}

  /** Those that get through a scenario's stage 2 in a few seconds, to judge by its middle step. */
  public static List<SolverConfiguration> quickOn(
      String scenario, List<String> settings, List<SolverConfiguration> solvers)
      throws IOException {
    Workload workload = Workload.ofScenario(scenario, settings).sampled(1, false);
    Part part =
        new Part(
            "",
            List.of(workload),
            List.of("stage2"),
            List.of("cold"),
            solvers,
            new Conditions(1, SolveOptions.DEFAULT.tolerance(), 0, Effort.PILOT));
    Schedule schedule = Schedule.of(new Campaign(scenario, "", settings, List.of(part)));
    RunFolder folder = new RunFolder(Files.createTempDirectory("feederbench"));
    try {
      folder.makeFolders();
      RecordedLoop recording = RecordedLoop.of(workload, Set.of(ProblemKind.STAGE2));
      LoopSummary recorded = LoopSummary.of(recording, NullNode.getInstance());
      InstanceFile.write(
          folder.instances(schedule.cells().get(0)), recording.of(ProblemKind.STAGE2));
      List<SolverConfiguration> quick = new ArrayList<>();
      for (Cell cell : schedule.cells()) {
        if (cell.solver().name().equals(Backends.DEFAULT)
            || new CellMeasurer(folder, cell, recorded).pilot().times().mean()
                    * recorded.of("stage2").met()
                <= CellMeasurer.SLOW_PASS_MILLIS) {
          quick.add(cell.solver());
        }
      }
      return quick;
    } finally {
      try (Stream<Path> files = Files.walk(folder.path())) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
