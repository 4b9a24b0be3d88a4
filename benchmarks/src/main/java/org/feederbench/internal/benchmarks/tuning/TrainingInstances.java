package org.feederbench.internal.benchmarks.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.campaign.WorkloadSource;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.mpc.solving.ProblemKind;

/** Instances from generated feeders with seeds of 1000 and above, which the library never uses. */
final class TrainingInstances {
  private static final int FIRST_SEED = 1000;

  private record Run(ProblemKind kind, int buses, double horizonHours, int fleet, int instances) {}

  private static final List<Run> SMALL =
      List.of(
          new Run(ProblemKind.STAGE2, 20, 5, 0, 2),
          new Run(ProblemKind.STAGE2, 40, 2.5, 0, 2),
          new Run(ProblemKind.PNP, 12, 5, 0, 3));

  private static final List<Run> FULL =
      List.of(
          new Run(ProblemKind.STAGE2, 60, 5, 0, 2),
          new Run(ProblemKind.STAGE2, 100, 10, 0, 1),
          new Run(ProblemKind.STAGE2, 200, 2, 0, 2),
          new Run(ProblemKind.STAGE2, 300, 5, 0, 2),
          new Run(ProblemKind.STAGE2, 2000, 2.5, 40, 1),
          new Run(ProblemKind.STAGE1, 20, 5, 0, 1),
          new Run(ProblemKind.STAGE1, 60, 5, 0, 1),
          new Run(ProblemKind.PNP, 30, 5, 0, 2),
          new Run(ProblemKind.PNP, 60, 5, 0, 2),
          new Run(ProblemKind.PNP, 12, 5, 0, 3),
          new Run(ProblemKind.PNP, 20, 2.5, 0, 3),
          new Run(ProblemKind.PNP, 50, 2.5, 0, 3),
          new Run(ProblemKind.STAGE2, 30, 5, 0, 3),
          new Run(ProblemKind.STAGE2, 50, 5, 0, 3),
          new Run(ProblemKind.STAGE2, 150, 2, 0, 3));

  private TrainingInstances() {}

  static List<Instance> of(boolean small) {
    List<Instance> instances = new ArrayList<>();
    int seed = FIRST_SEED;
    for (Run run : small ? SMALL : FULL) {
      var source =
          new WorkloadSource(WorkloadSource.Kind.GENERATED, Integer.toString(run.buses), List.of());
      boolean fleet = run.fleet > 0;
      var workload =
          new Workload(
              source,
              run.horizonHours,
              fleet ? 0 : 4,
              fleet ? 0.5 : 2,
              run.fleet,
              seed++,
              run.instances,
              false);
      instances.addAll(RecordedLoop.of(workload, Set.of(run.kind)).of(run.kind));
    }
    return instances;
  }
}
