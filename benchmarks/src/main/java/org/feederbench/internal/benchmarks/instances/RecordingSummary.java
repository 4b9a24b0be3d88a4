package org.feederbench.internal.benchmarks.instances;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.benchmarks.TimeSpread;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.mpc.run.Run;

/**
 * What is kept of a {@link Recording} beside its instance files.
 *
 * @param summary the run's headline figures
 * @param problems by their names in a campaign
 * @param decisions a checksum of what was decided on each request
 */
public record RecordingSummary(
    JsonNode summary,
    Map<String, Manifest> problems,
    String decisions,
    int requests,
    int mostLoads,
    TimeSpread decisionMillis) {
  public static RecordingSummary of(Recording recording, JsonNode summary) {
    Map<String, Manifest> problems = new TreeMap<>();
    recording
        .sequences()
        .forEach((kind, sequence) -> problems.put(kind.label(), Manifest.of(sequence)));
    double loads = recording.loads().stream().mapToInt(count -> count).average().orElse(0);
    problems.put(
        Cell.LOOP,
        new Manifest(List.of("the run"), List.of(recording.checksum()), 1, Double.NaN, loads));
    Run run = recording.run();
    return new RecordingSummary(
        summary,
        problems,
        decisionsOf(run),
        run.scenario().requestsInRun().size(),
        recording.loads().stream().mapToInt(count -> count).max().orElse(0),
        recording.decisionMillis());
  }

  public static String decisionsOf(Run run) {
    return Checksums.of(
        run.admissions().stream()
            .map(admission -> admission.decision() + " " + admission.delay())
            .toList());
  }

  public Manifest of(String problem) {
    return Objects.requireNonNull(problems.get(problem));
  }
}
