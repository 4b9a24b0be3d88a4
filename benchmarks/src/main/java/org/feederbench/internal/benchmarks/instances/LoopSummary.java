package org.feederbench.internal.benchmarks.instances;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.benchmarks.TimeSpread;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.mpc.run.Run;

/**
 * What is kept of a {@link RecordedLoop} beside its instance files.
 *
 * @param summary the run's headline figures
 * @param problems by their names in a campaign
 * @param decisions a checksum of what was decided on each request
 */
public record LoopSummary(
    JsonNode summary,
    Map<String, SequenceSummary> problems,
    String decisions,
    int requests,
    int mostLoads,
    TimeSpread decisionMillis) {
  public static LoopSummary of(RecordedLoop recording, JsonNode summary) {
    Map<String, SequenceSummary> problems = new TreeMap<>();
    recording
        .sequences()
        .forEach((kind, sequence) -> problems.put(kind.label(), SequenceSummary.of(sequence)));
    double loads = recording.loads().stream().mapToInt(count -> count).average().orElse(0);
    problems.put(
        Cell.LOOP,
        new SequenceSummary(
            List.of("the run"), List.of(recording.checksum()), 1, Double.NaN, loads));
    Run run = recording.run();
    return new LoopSummary(
        summary,
        problems,
        decisionsOf(run),
        run.scenario().requestsInRun().size(),
        recording.loads().stream().mapToInt(count -> count).max().orElse(0),
        recording.decisionMillis());
  }

  /** For problems that were read, so that no loop ran. */
  public static LoopSummary withoutLoop(Map<String, SequenceSummary> problems) {
    return new LoopSummary(NullNode.getInstance(), problems, "", 0, 0, TimeSpread.NONE);
  }

  public boolean ranTheLoop() {
    return problems.containsKey(Cell.LOOP);
  }

  public static String decisionsOf(Run run) {
    return Checksums.of(
        run.admissions().stream()
            .map(admission -> admission.decision() + " " + admission.delay())
            .toList());
  }

  public SequenceSummary of(String problem) {
    return Objects.requireNonNull(problems.get(problem));
  }
}
