package org.feederbench.api;

import java.util.List;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.report.Comparison;

/** Two runs of a campaign, cell by cell. */
public final class TimingComparison {
  private final Comparison comparison;

  TimingComparison(Comparison comparison) {
    this.comparison = comparison;
  }

  /** True if a cell is slower beyond the noise, or now fails. */
  public boolean foundSlowDown() {
    return comparison.foundSlowDown();
  }

  /** What else differs between the runs, such as their machines or instances. */
  public List<String> warnings() {
    return List.copyOf(comparison.warnings());
  }

  /** What {@code compare --json} prints: each cell's ratio, interval and verdict. */
  public String json() {
    return Json.text(Json.rows(comparison.full()));
  }

  /** The table that the command prints. It is for people, and its form may change. */
  @Override
  public String toString() {
    return comparison.terminal();
  }
}
