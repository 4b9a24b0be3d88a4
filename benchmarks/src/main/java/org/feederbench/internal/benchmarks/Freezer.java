package org.feederbench.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.NamedWorkload;
import org.feederbench.internal.benchmarks.campaign.StoredWorkloads;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.benchmarks.instances.InstanceSequence;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.benchmarks.instances.SequenceSummary;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.SolveOptions;

/**
 * Puts a workload's problems in its cells' files: from a closed loop, the library or a user's file.
 */
final class Freezer {
  private Freezer() {}

  /** Takes all the cells of one workload, and what gives the figures of a run. */
  static LoopSummary freeze(List<Cell> cells, RunFolder folder, Function<Run, JsonNode> summarise)
      throws IOException {
    Workload workload = cells.get(0).namedWorkload().workload();
    Map<String, Path> files = new TreeMap<>();
    cells.stream()
        .filter(cell -> !cell.timesTheLoop())
        .forEach(cell -> files.put(cell.problem(), folder.instances(cell)));
    if (!workload.fromLibrary() && !workload.fromFile()) {
      return record(workload, files, summarise);
    }
    Map<String, SequenceSummary> problems = new TreeMap<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      InstanceSequence sequence =
          workload.fromFile() ? ofFile(cells) : ofLibrary(workload, file.getKey());
      InstanceFile.write(file.getValue(), sequence.instances());
      problems.put(file.getKey(), SequenceSummary.of(sequence));
    }
    return LoopSummary.withoutLoop(problems);
  }

  private static LoopSummary record(
      Workload workload, Map<String, Path> byLabel, Function<Run, JsonNode> summarise)
      throws IOException {
    Map<ProblemKind, Path> files = new EnumMap<>(ProblemKind.class);
    byLabel.forEach(
        (problem, file) -> files.put(ProblemKind.valueOf(problem.toUpperCase(Locale.ROOT)), file));
    RecordedLoop recording = RecordedLoop.of(workload, files.keySet());
    for (Map.Entry<ProblemKind, Path> file : files.entrySet()) {
      InstanceFile.write(file.getValue(), recording.of(file.getKey()));
    }
    return LoopSummary.of(recording, summarise.apply(recording.run()));
  }

  private static InstanceSequence ofLibrary(Workload workload, String problem) {
    Library library = Library.bundled();
    List<LibraryInstance> all = StoredWorkloads.instancesOf(workload, problem, library);
    List<LibraryInstance> sample =
        RecordedLoop.sample(all, workload.mostInstances(), workload.consecutive());
    return new InstanceSequence(
        sample.stream().map(library::load).toList(),
        all.size(),
        Double.NaN,
        sample.stream().mapToInt(each -> each.entry().loads()).average().orElseThrow());
  }

  /** The search for its proven answer has the longest time limit of any of its cells. */
  private static InstanceSequence ofFile(List<Cell> cells) {
    NamedWorkload file = cells.get(0).namedWorkload();
    double seconds =
        cells.stream()
            .mapToDouble(cell -> cell.conditions().timeLimitSeconds())
            .max()
            .orElseThrow();
    Instance instance =
        Instance.proven(
            file.feeder(),
            StoredWorkloads.read(file.workload()),
            Accuracy.strict(SolveOptions.DEFAULT.withTimeLimitSeconds(seconds)));
    return new InstanceSequence(List.of(instance), 1, Double.NaN, Double.NaN);
  }
}
