package org.feederbench.api;

import java.util.Collections;
import java.util.Map;
import org.feederbench.internal.results.report.SavedRow;

/** One solver on one problem of one workload: a row of {@code timings.csv}. */
public final class CellResult {
  private final SavedRow row;

  CellResult(SavedRow row) {
    this.row = row;
  }

  /** Such as {@code stage2} or {@code loop}. */
  public String problem() {
    return row.text("problem");
  }

  /** The name of the closed loop that the instances come from. */
  public String workload() {
    return row.text("workload");
  }

  /** The solver's name. */
  public String solver() {
    return row.text("solver");
  }

  /** True if the solver could start from its last answer. */
  public boolean isWarm() {
    return row.text("start").equals("warm");
  }

  /** {@code ok}, or why the cell has no time, such as {@code time_limit}. */
  public String status() {
    return row.text("status");
  }

  /** The number of instances in the cell. */
  public int instances() {
    return (int) row.number("instances");
  }

  /** The number of instances whose answers passed the checks. */
  public int solved() {
    return (int) row.number("solved");
  }

  /** Per solve, or per run for a loop; NaN unless the status is {@code ok}. */
  public double meanMillis() {
    return row.number("mean_ms");
  }

  /** Half the width of the mean's 95 % interval; NaN without two forks. */
  public double ciMillis() {
    return row.number("ci_ms");
  }

  /** Every column of the row by its name, as text. A figure that doesn't exist is empty. */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(row.cells());
  }

  @Override
  public String toString() {
    return String.join(" ", workload(), problem(), solver(), status());
  }
}
