package org.feederbench.internal.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.feederbench.internal.benchmarks.instances.Recorded;
import org.feederbench.internal.benchmarks.plan.Cell;
import org.feederbench.internal.benchmarks.plan.Plan;
import org.feederbench.internal.benchmarks.plan.Subject;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.timing.Timing;

/** What a campaign has found so far. */
public record Findings(
    Plan plan, Map<Subject, Recorded> recordings, Map<Cell, Measurement> measurements) {
  /** In the plan's order, with every answer held against the best that any solver gave. */
  static Findings of(
      Plan plan, Map<Subject, Recorded> recordings, Map<Cell, Measurement> measurements) {
    Map<String, List<Timing>> rivals =
        measurements.values().stream()
            .collect(
                Collectors.groupingBy(
                    Measurement::checksum,
                    Collectors.mapping(Measurement::timing, Collectors.toList())));
    Map<Cell, Measurement> judged = new LinkedHashMap<>();
    Map<Subject, Recorded> ordered = new LinkedHashMap<>();
    for (Cell cell : plan.cells()) {
      Measurement own = measurements.get(cell);
      if (own != null) {
        judged.put(
            cell,
            cell.timesTheLoop()
                ? own
                : own.with(
                    own.timing()
                        .against(
                            rivals.getOrDefault(own.checksum(), List.of()),
                            cell.conditions().tolerance())));
      }
      Recorded recorded = recordings.get(cell.subject());
      if (recorded != null) {
        ordered.put(cell.subject(), recorded);
      }
    }
    return new Findings(plan, ordered, judged);
  }

  public Optional<Recorded> recorded(Cell cell) {
    return Optional.ofNullable(recordings.get(cell.subject()));
  }

  /** Whether any work failed, as against giving a result such as a time-out. */
  public boolean hasFailed() {
    return measurements.values().stream()
        .map(each -> each.timing().status())
        .anyMatch(Set.of(Timing.CRASHED, Timing.NOT_RECORDED)::contains);
  }
}
