package org.feederbench.internal.benchmarks.store;

import java.util.Set;
import org.feederbench.internal.benchmarks.Machine;
import org.feederbench.internal.benchmarks.timing.CellTiming;

/**
 * A cell's result, and where and how it was taken.
 *
 * @param checksum of its instances together; empty if there are none
 * @param referenceMillis the calibration workload's time, before and after
 */
public record Measurement(
    CellTiming timing,
    String checksum,
    String solverVersion,
    String host,
    Machine machine,
    String commit,
    double referenceMillis) {
  /** For a cell that never got to a solver. */
  public static Measurement none(String status, String reason) {
    return new Measurement(
        CellTiming.unmeasured(status, reason, 0),
        "",
        "",
        "",
        Machine.current(),
        currentCommit(),
        Double.NaN);
  }

  public static String currentCommit() {
    return System.getProperty("feederbench.commit", "unknown");
  }

  /** Ctrl-C looks like a crash, and a solver can be installed, so these are tried again. */
  public boolean stands() {
    return !Set.of(CellTiming.CRASHED, CellTiming.UNAVAILABLE, CellTiming.NOT_RECORDED)
        .contains(timing.status());
  }
}
