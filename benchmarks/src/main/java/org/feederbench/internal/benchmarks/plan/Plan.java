package org.feederbench.internal.benchmarks.plan;

import java.util.List;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.feeders.campaign.Campaign;

/** A campaign's cells, in the order in which they run. */
public record Plan(Campaign campaign, List<Cell> cells) {
  /** Reads every input, so that a bad one is found before the work and not in the night. */
  public static Plan of(Campaign campaign) {
    return new Plan(campaign, new Expansion(campaign).cells());
  }

  /** The same for two plans exactly if one may finish what the other began. */
  public String identity() {
    return Checksums.of(
        cells.stream()
            .map(
                cell ->
                    String.join(
                        " ",
                        cell.name(),
                        cell.subject().fingerprint(),
                        cell.solver().toString(),
                        cell.conditions().toString()))
            .toList());
  }

  public List<Subject> subjects() {
    return cells.stream().map(Cell::subject).distinct().toList();
  }

  public List<Cell> cellsOf(Subject subject) {
    return cells.stream().filter(cell -> cell.subject().equals(subject)).toList();
  }
}
