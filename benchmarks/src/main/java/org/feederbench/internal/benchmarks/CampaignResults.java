package org.feederbench.internal.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.NamedWorkload;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.timing.CellTiming;

/** What a campaign has found so far. */
public record CampaignResults(
    Schedule schedule,
    Map<NamedWorkload, LoopSummary> recordings,
    Map<Cell, Measurement> measurements) {
  /** In the schedule's order. */
  static CampaignResults of(
      Schedule schedule,
      Map<NamedWorkload, LoopSummary> recordings,
      Map<Cell, Measurement> measurements) {

    Map<Cell, Measurement> taken = new LinkedHashMap<>();
    Map<NamedWorkload, LoopSummary> ordered = new LinkedHashMap<>();
    for (Cell cell : schedule.cells()) {
      Measurement own = measurements.get(cell);
      if (own != null) {
        taken.put(cell, own);
      }
      LoopSummary recorded = recordings.get(cell.namedWorkload());
      if (recorded != null) {
        ordered.put(cell.namedWorkload(), recorded);
      }
    }
    return new CampaignResults(schedule, ordered, taken);
  }

  public Optional<LoopSummary> recorded(Cell cell) {
    return Optional.ofNullable(recordings.get(cell.namedWorkload()));
  }

  /** Whether any work failed, as against giving a result such as a time-out. */
  public boolean hasFailed() {
    return measurements.values().stream()
        .map(each -> each.timing().status())
        .anyMatch(Set.of(CellTiming.CRASHED, CellTiming.NOT_RECORDED)::contains);
  }
}
