package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import org.feederbench.internal.benchmarks.Checksums;

/** A campaign's cells, in the order in which they run. */
public record Schedule(Campaign campaign, List<Cell> cells) {
  /** Reads every input, so that a bad one is found before the work and not in the night. */
  public static Schedule of(Campaign campaign) {
    return new Schedule(campaign, new CellExpansion(campaign).cells());
  }

  /** The same for two schedules exactly if one may finish what the other began. */
  public String identity() {
    return Checksums.ofData(
        cells.stream()
            .map(
                cell ->
                    List.of(
                        cell.name(),
                        cell.namedWorkload().fingerprint(),
                        cell.solver(),
                        cell.conditions()))
            .toList(),
        part -> false);
  }

  public List<NamedWorkload> namedWorkloads() {
    return cells.stream().map(Cell::namedWorkload).distinct().toList();
  }

  public List<Cell> cellsOf(NamedWorkload namedWorkload) {
    return cells.stream().filter(cell -> cell.namedWorkload().equals(namedWorkload)).toList();
  }
}
